package dev.weft.experiment.report;

import dev.weft.experiment.report.Report.Energy;
import dev.weft.experiment.report.Report.Row;
import dev.weft.experiment.report.Report.Spread;
import dev.weft.experiment.report.Report.ThreadRow;
import dev.weft.experiment.report.Report.TupleRun;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes a report's rows as comma-separated values. */
final class CsvFormat {
  private CsvFormat() {}

  static String render(Report report) {
    return new Sheet(report.rows(), columns(report)).csv();
  }

  private static Map<String, Function<Row, @Nullable Object>> columns(Report report) {
    Map<String, Function<Row, @Nullable Object>> columns = new LinkedHashMap<>();
    columns.put("mix", Row::mix);
    columns.put("class", Row::mixClass);
    columns.put("policy", Row::policy);
    for (Row each : report.rows()) {
      each.sweep().keySet().forEach(key -> columns.put(key, row -> row.sweep().get(key)));
    }
    columns.put("coverage", Row::coverage);
    columns.put("starved", Row::starved);
    for (Metric metric : Metric.values()) {
      columns.put(metric.key, row -> row.metrics().get(metric.key));
      if (metric == Metric.THROUGHPUT && StatedClock.isClaimedIn(report.rows())) {
        columns.put(StatedClock.KEY, StatedClock::timePerInstruction);
      }
    }
    int threads = report.rows().stream().mapToInt(row -> row.threads().size()).max().orElse(0);
    for (int i = 0; i < threads; i++) {
      columns.put("thread" + i + ".workload", ofThread(i, ThreadRow::workload));
      columns.put("thread" + i + ".ipc", ofThread(i, ThreadRow::ipc));
      columns.put("thread" + i + ".aloneIpc", ofThread(i, ThreadRow::aloneIpc));
      columns.put("thread" + i + ".regionCovered", ofThread(i, ThreadRow::regionCovered));
    }
    columns.put("tuples", row -> row.tuples().stream().filter(TupleRun::measured).count());
    for (Metric metric : Metric.values()) {
      addSpread(columns, metric.key, metric::spreadIn);
    }
    for (int i = 0; i < threads; i++) {
      addSpread(columns, "thread" + i + ".ipc", ipcSpread(i));
    }
    addStructures(columns, report);
    columns.put("accessTime", Row::accessTime);
    columns.put("statedClock", Row::statedClock);
    if (WindowFigures.areIn(report.rows())) {
      WindowFigures.COLUMNS.forEach(column -> columns.put(column.key(), column::of));
    }
    if (report.search() != null) {
      columns.putAll(SearchColumns.of(report.search()));
    }
    return columns;
  }

  private static void addStructures(
      Map<String, Function<Row, @Nullable Object>> columns, Report report) {
    List<String> names =
        report.rows().stream()
            .flatMap(row -> row.area().keySet().stream())
            .distinct()
            .sorted()
            .toList();
    for (String name : names) {
      columns.put(
          "energy." + name,
          row -> Optional.ofNullable(row.energy().get(name)).map(Energy::total).orElse(null));
    }
    columns.put("area", TradeOffs::area);
    names.forEach(name -> columns.put("area." + name, row -> row.area().get(name)));
  }

  private static void addSpread(
      Map<String, Function<Row, @Nullable Object>> columns,
      String name,
      Function<Row, Optional<Spread>> spread) {
    columns.put(name + ".min", row -> spread.apply(row).map(Spread::min).orElse(null));
    columns.put(name + ".max", row -> spread.apply(row).map(Spread::max).orElse(null));
  }

  private static Function<Row, Optional<Spread>> ipcSpread(int thread) {
    return row -> row.threads().stream().skip(thread).findFirst().map(ThreadRow::ipcSpread);
  }

  private static Function<Row, @Nullable Object> ofThread(
      int i, Function<ThreadRow, Object> figure) {
    return row -> i < row.threads().size() ? figure.apply(row.threads().get(i)) : null;
  }
}
