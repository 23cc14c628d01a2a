package dev.weft.experiment.study;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a study gave. Like a report, it holds no time or host. A value is absent if any row behind
 * it is partial or lacks a field, and {@code notes} then says why.
 *
 * @param fingerprint of the specs and formulas from which it came
 * @param partial whether any row of any experiment is
 * @param warnings of each experiment's report
 */
public record StudyResult(
    String study,
    String title,
    String size,
    String modelVersion,
    String fingerprint,
    boolean partial,
    List<Figure> figures,
    List<Claim> claims,
    List<Table> tables,
    Map<String, List<String>> warnings) {

  /**
   * A published figure beside ours.
   *
   * @param in where it stands in the paper
   * @param ours with gains averaged arithmetically, as the papers do
   * @param geometric the same with geometric means, as reports have them; absent if it is no
   *     different
   */
  public record Figure(
      String what,
      String paper,
      String in,
      @Nullable Double ours,
      @Nullable Double geometric,
      List<String> notes) {}

  /** A claim and the comparisons that decide it. */
  public record Claim(
      String id,
      String says,
      @Nullable String where,
      Verdict verdict,
      List<Check> checks,
      List<String> notes) {}

  /** One comparison, with the value of each side. */
  public record Check(
      String criterion,
      @Nullable Double left,
      String relation,
      @Nullable Double right,
      Verdict verdict) {}

  /** Values at each point of a sweep, or for each mix. */
  public record Table(
      String title,
      List<String> over,
      List<String> columns,
      List<Line> lines,
      List<String> notes) {}

  /** One line of a table: a value for each key of {@code over}, then one for each column. */
  public record Line(List<String> at, List<@Nullable Double> values) {}

  /** The outcome of a claim or a comparison. */
  public enum Verdict {
    @JsonProperty("holds")
    HOLDS("holds"),
    @JsonProperty("fails")
    FAILS("does not hold"),
    @JsonProperty("undecided")
    UNDECIDED("undecided");

    private final String words;

    Verdict(String words) {
      this.words = words;
    }

    String words() {
      return words;
    }
  }
}
