package dev.weft.experiment.report;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes a report's main figures as a table for a paper. */
final class LatexFormat {
  private LatexFormat() {}

  static String render(Report report) {
    Map<String, Function<Report.Row, @Nullable Object>> columns = new LinkedHashMap<>();
    columns.put("mix", Report.Row::mix);
    columns.put("policy", Report.Row::policy);
    for (Report.Row each : report.rows()) {
      each.sweep().keySet().forEach(key -> columns.put(key, row -> row.sweep().get(key)));
    }
    for (String key : Metric.MAIN) {
      columns.put(key, row -> row.metrics().get(key));
      if (key.equals(Metric.THROUGHPUT.key) && StatedClock.isClaimedIn(report.rows())) {
        columns.put(
            "time at the paper's clock (claimed, not measured)", StatedClock::timePerInstruction);
      }
    }
    boolean windowed = WindowFigures.areIn(report.rows());
    if (windowed) {
      WindowFigures.COLUMNS.forEach(column -> columns.put(column.heading(), column::of));
    }
    if (report.rows().stream().anyMatch(Report.Row::partial)) {
      columns.put("coverage", Report.Row::coverage);
    }
    if (report.rows().stream().anyMatch(Report.Row::starved)) {
      columns.put("starved", Report.Row::starved);
    }
    return new Sheet(report.rows(), columns).latex()
        + (windowed ? "% " + WindowFigures.MEANING + "\n" : "");
  }
}
