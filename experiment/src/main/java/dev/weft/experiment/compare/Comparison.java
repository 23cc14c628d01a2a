package dev.weft.experiment.compare;

import dev.weft.experiment.job.Core;
import dev.weft.experiment.report.Report;
import dev.weft.experiment.report.Sheet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Experiments against a baseline experiment.
 *
 * @param baseline its id
 * @param entries one for each policy at each sweep point of each other experiment
 */
public record Comparison(String baseline, String baselineName, List<Contrast> entries) {
  /**
   * One policy against its counterpart in the baseline experiment.
   *
   * @param experiment the id of the experiment that it is in
   * @param baselinePolicy absent if there is no counterpart
   * @param differences the settings in which the two differ
   * @param ratios by metric, the geometric mean over the mixes that could be compared
   * @param mixesCompared how many those are
   * @param reasons all that keeps some mix or metric from being compared
   */
  public record Contrast(
      String experiment,
      String experimentName,
      String policy,
      Map<String, Object> sweep,
      @Nullable String baselinePolicy,
      Map<String, Object> baselineSweep,
      List<Core.Difference> differences,
      Map<String, Double> ratios,
      int mixesCompared,
      List<String> reasons,
      List<MixRatios> mixes) {}

  /**
   * One mix of a contrast.
   *
   * @param comparable whether model versions, workloads, regions, stop rule and alone reference all
   *     agree
   * @param ratios its metrics over the baseline's, leaving out any that the reasons would distort
   */
  public record MixRatios(
      String mix, boolean comparable, Map<String, Double> ratios, List<String> reasons) {}

  /** Returns a line for each entry, with the ratios of the given metrics. */
  public Sheet sheet(List<String> metrics) {
    Map<String, Function<Contrast, @Nullable Object>> columns = new LinkedHashMap<>();
    columns.put("experiment", Contrast::experimentName);
    columns.put("policy", entry -> entry.policy() + Report.sweepLabel(entry.sweep()));
    columns.put(
        "against",
        entry ->
            Objects.toString(entry.baselinePolicy(), "")
                + Report.sweepLabel(entry.baselineSweep()));
    columns.put("mixes", Contrast::mixesCompared);
    metrics.forEach(metric -> columns.put(metric, entry -> entry.ratios().get(metric)));
    columns.put("differences", entry -> joined(entry.differences()));
    columns.put("reasons", entry -> joined(entry.reasons()));
    return new Sheet(entries, columns);
  }

  private static String joined(List<?> items) {
    return items.stream().map(Object::toString).collect(Collectors.joining("; "));
  }
}
