package dev.weft.experiment.study;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * A {@code study.yaml}, as docs/study-format.md describes it.
 *
 * @param specs by the name of its file, the keys of each spec that the quick size replaces
 * @param define formulas that later ones can use by name
 */
record Definition(
    String title,
    String paper,
    String about,
    Map<String, Map<String, JsonNode>> specs,
    Map<String, String> define,
    List<Figure> figures,
    List<Claim> claims,
    List<Table> tables) {

  Definition {
    require(title, "title");
    require(paper, "paper");
    require(specs, "specs");
    about = Objects.requireNonNullElse(about, "");
    define = Objects.requireNonNullElse(define, Map.of());
    figures = entries(figures, "figures");
    claims = entries(claims, "claims");
    tables = entries(tables, "tables");
    if (claims.stream().map(Claim::id).distinct().count() < claims.size()) {
      throw new InvalidStudyException("two claims have the same id; rename one.");
    }
  }

  /**
   * A published figure and the formula for ours.
   *
   * @param in where it stands in the paper
   */
  record Figure(String what, String paper, String in, @Nullable String where, String ours) {
    Figure {
      require(what, "what");
      require(paper, "paper");
      require(in, "in");
      require(ours, "ours");
    }
  }

  /** A claim, which holds if every comparison in {@code holdsIf} does. */
  record Claim(String id, String says, @Nullable String where, List<String> holdsIf) {
    Claim {
      require(id, "id");
      require(says, "says");
      if (entries(holdsIf, "holdsIf").isEmpty()) {
        throw new InvalidStudyException("holdsIf needs a comparison, or the claim could not fail.");
      }
    }
  }

  /** A line for each combination of the values of {@code over}, and a formula for each column. */
  record Table(
      String title, @Nullable String where, List<String> over, Map<String, String> columns) {
    Table {
      require(title, "title");
      require(columns, "columns");
      over = entries(over, "over");
    }
  }

  private static void require(@Nullable Object value, String key) {
    if (value == null) {
      throw new InvalidStudyException(key + " is required; add it.");
    }
  }

  private static <T> List<T> entries(@Nullable List<T> list, String key) {
    if (list != null && list.stream().anyMatch(Objects::isNull)) {
      throw new InvalidStudyException(key + " has an empty entry; remove it.");
    }
    return Objects.requireNonNullElse(list, List.of());
  }
}
