package dev.weft.experiment.report;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.weft.experiment.plan.Plan;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A report's row in brief, with what it takes to tell it from the rows of other experiments.
 *
 * @param experiment the id of its experiment
 * @param row its index in the report
 * @param programs the hash of each thread's program
 * @param machine the preset
 * @param changes the settings that are not the preset's, and the parameters that are not defaults
 */
public record ResultRow(
    String experiment,
    String experimentName,
    String group,
    int row,
    String modelVersion,
    String mix,
    @JsonProperty("class") @Nullable String mixClass,
    List<String> workloads,
    List<String> programs,
    String machine,
    SortedMap<String, String> changes,
    String policy,
    List<String> mechanisms,
    Map<String, Object> sweep,
    double coverage,
    boolean starved,
    Map<String, Double> metrics) {

  /** Returns the rows of a report that was built from the plan. */
  public static List<ResultRow> of(String experiment, String group, Plan plan, Report report) {
    Map<Plan.Variant, SortedMap<String, String>> changes = new IdentityHashMap<>();
    List<ResultRow> rows = new ArrayList<>();
    for (Plan.Cell cell : plan.showing(report.policies()).cells()) {
      Report.Row row = report.rows().get(rows.size());
      Plan.Variant variant = cell.variant();
      List<String> threads = cell.mix().threads();
      rows.add(
          new ResultRow(
              experiment,
              plan.name(),
              group,
              rows.size(),
              plan.modelVersion(),
              row.mix(),
              row.mixClass(),
              threads,
              threads.stream().map(name -> plan.workload(name).program()).toList(),
              variant.preset(),
              changes.computeIfAbsent(variant, it -> it.core().changesTo(it.preset())),
              row.policy(),
              List.copyOf(variant.core().mechanisms().keySet()),
              row.sweep(),
              row.coverage(),
              row.starved(),
              row.metrics()));
    }
    return rows;
  }

  /** Returns a line for each row, with the given metrics. */
  public static Sheet sheet(List<ResultRow> rows, List<String> metrics) {
    Map<String, Function<ResultRow, @Nullable Object>> columns = new LinkedHashMap<>();
    columns.put("experiment", ResultRow::experimentName);
    columns.put("machine", ResultRow::machine);
    columns.put("changes", row -> String.join(" ", row.changedSettings()));
    columns.put("mix", ResultRow::mix);
    columns.put("policy", ResultRow::policy);
    metrics.forEach(metric -> columns.put(metric, row -> row.metrics().get(metric)));
    columns.put("coverage", ResultRow::coverage);
    columns.put("starved", ResultRow::starved);
    columns.put("modelVersion", ResultRow::modelVersion);
    columns.put("id", ResultRow::experiment);
    columns.put("row", ResultRow::row);
    return new Sheet(rows, columns);
  }

  /** Returns the changes, each as {@code key=value}. */
  public List<String> changedSettings() {
    return changes.entrySet().stream().map(it -> it.getKey() + "=" + it.getValue()).toList();
  }
}
