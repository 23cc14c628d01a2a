package dev.weft.experiment.report;

import dev.weft.experiment.report.Report.Energy;
import dev.weft.experiment.report.Report.Row;
import dev.weft.experiment.report.Report.Summary;
import dev.weft.experiment.report.Report.ThreadRow;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a report for a terminal: a table for each mix, then the summary, trade-offs, search and
 * warnings.
 */
final class TableFormat {
  private static final List<Metric> SHOWN =
      List.of(Metric.THROUGHPUT, Metric.WEIGHTED_IPC, Metric.HMEAN_WEIGHTED_IPC, Metric.FAIRNESS);
  private static final List<Metric> SUMMARISED = SHOWN.subList(0, 3);
  private static final MathContext ENERGY_DIGITS = new MathContext(4);
  private static final int LARGEST_SHOWN = 3;

  private TableFormat() {}

  static String render(Report report) {
    List<String> parts = new ArrayList<>();
    parts.add(report.name() + " (model " + report.modelVersion() + ")\n");
    boolean claimed = StatedClock.isClaimedIn(report.rows());
    groups(report.rows(), row -> List.of(row.sweep(), row.mix()))
        .map(rows -> mix(rows, claimed))
        .forEach(parts::add);
    if (claimed) {
      parts.add(StatedClock.MEANING);
    }
    if (WindowFigures.areIn(report.rows())) {
      parts.add(WindowFigures.MEANING + "\n");
    }
    groups(report.summary(), Summary::sweep)
        .map(summaries -> summary(summaries, report.baseline()))
        .forEach(parts::add);
    if (TradeOffTable.suits(report)) {
      parts.add(TradeOffTable.render(report));
    }
    if (report.search() != null) {
      parts.add(SearchTable.render(report.search(), report.baseline()));
    }
    if (!report.warnings().isEmpty()) {
      parts.add("Warnings\n- " + String.join("\n- ", report.warnings()) + "\n");
    }
    return String.join("\n", parts);
  }

  static String label(Row row) {
    return "mix " + row.mix() + " under " + row.policy() + Report.sweepLabel(row.sweep());
  }

  private static TextTable figures(List<Row> rows, boolean claimed) {
    String[] headings = cells("policy", SHOWN, metric -> metric.key, "IPC (alone) by thread");
    TextTable table = new TextTable(withClaim(claimed, headings, StatedClock.KEY, "statedClock"));
    for (Row row : rows) {
      String[] line =
          cells(
              row.policy(), SHOWN, metric -> figure(metric.valueIn(row)), threads(row), note(row));
      table.add(
          withClaim(
              claimed,
              line,
              figure(StatedClock.timePerInstruction(row)),
              figure(row.statedClock())));
    }
    List<Row> spread = rows.stream().filter(row -> row.spread() != null).toList();
    if (!spread.isEmpty()) {
      table.add("range over tuples");
    }
    for (Row row : spread) {
      String[] line =
          cells(
              "  " + row.policy(),
              SHOWN,
              metric -> range(metric.spreadIn(row).orElse(null)),
              ipcRanges(row));
      table.add(withClaim(claimed, line, "", ""));
    }
    return table;
  }

  /** A paper's claim goes beside the throughput, which follows the policy's name. */
  private static String[] withClaim(boolean claimed, String[] line, String time, String clock) {
    List<String> cells = new ArrayList<>(List.of(line));
    if (claimed) {
      cells.addAll(2, List.of(time, clock));
    }
    return cells.toArray(String[]::new);
  }

  private static String mix(List<Row> rows, boolean claimed) {
    Row first = rows.get(0);
    String workloads =
        rows.stream()
            .map(row -> row.threads().stream().map(ThreadRow::workload).toList())
            .filter(names -> !names.isEmpty() && !String.join("+", names).equals(first.mix()))
            .findFirst()
            .map(names -> ": " + String.join(", ", names))
            .orElse("");
    String mixClass = first.mixClass() == null ? "" : " [" + first.mixClass() + "]";
    return "Mix "
        + first.mix()
        + mixClass
        + Report.sweepLabel(first.sweep())
        + workloads
        + "\n"
        + figures(rows, claimed)
        + WindowFigures.table(rows)
        + energy(rows);
  }

  private static String energy(List<Row> rows) {
    List<Row> known = rows.stream().filter(row -> !row.energy().isEmpty()).toList();
    TextTable table =
        new TextTable(
            "energy",
            "pJ/instruction",
            "pJ/cycle",
            "edp (pJ*cycles)",
            "pJ/weightedIpc",
            "mm2",
            "most in");
    for (Row row : known) {
      String area = rounded(row.area().values().stream().reduce(0.0, Double::sum));
      table.add(
          cells(
              "  " + row.policy(),
              Metric.OF_ENERGY,
              metric -> withRange(row, metric),
              area,
              largestUsers(row)));
    }
    return known.isEmpty() ? "" : table.toString();
  }

  private static String withRange(Row row, Metric metric) {
    return rounded(row.metrics().getOrDefault(metric.key, 0.0))
        + metric
            .spreadIn(row)
            .map(spread -> " (" + rounded(spread.min()) + "-" + rounded(spread.max()) + ")")
            .orElse("");
  }

  private static String largestUsers(Row row) {
    double total = row.metrics().getOrDefault(Metric.ENERGY_PER_INSTRUCTION.key, 0.0);
    return row.energy().entrySet().stream()
        .filter(part -> part.getValue().total() > 0)
        .sorted(Map.Entry.comparingByValue(Comparator.comparingDouble(Energy::total).reversed()))
        .limit(LARGEST_SHOWN)
        .map(part -> format("%s %.0f%%", part.getKey(), 100 * part.getValue().total() / total))
        .collect(Collectors.joining(", "));
  }

  /** To significant digits, since technologies differ by orders of magnitude. */
  private static String rounded(double value) {
    return new BigDecimal(value, ENERGY_DIGITS).toPlainString();
  }

  private static String figure(@Nullable Double value) {
    return value == null ? "-" : format("%.3f", value);
  }

  private static String threads(Row row) {
    return row.threads().stream()
        .map(thread -> format("%.3f (%.3f)", thread.ipc(), thread.aloneIpc()))
        .collect(Collectors.joining("  "));
  }

  private static String ipcRanges(Row row) {
    return row.threads().stream()
        .map(thread -> format("%-13s", range(thread.ipcSpread())))
        .collect(Collectors.joining("  "));
  }

  private static String range(Report.@Nullable Spread spread) {
    return spread == null ? "-" : format("%.3f-%.3f", spread.min(), spread.max());
  }

  private static String note(Row row) {
    String partial = row.partial() ? format("partial: %d%% ", (int) (100 * row.coverage())) : "";
    return partial + (row.starved() ? "starved" : "");
  }

  private static String summary(List<Summary> summaries, String baseline) {
    boolean hasEnergy = summaries.stream().anyMatch(each -> each.metric().equals(Metric.EDP.key));
    return "Against "
        + baseline
        + Report.sweepLabel(summaries.get(0).sweep())
        + ": geometric mean [95% interval] wins-losses\n"
        + changes(summaries, SUMMARISED)
        + (hasEnergy ? changes(summaries, Metric.OF_ENERGY) : "");
  }

  private static TextTable changes(List<Summary> summaries, List<Metric> metrics) {
    TextTable table = new TextTable(cells("policy", metrics, metric -> metric.key, "mixes"));
    int allMixes = 0;
    for (List<Summary> group :
        groups(summaries, each -> Arrays.asList(each.policy(), each.mixClass())).toList()) {
      Summary first = group.get(0);
      boolean overall = first.mixClass() == null;
      allMixes = overall ? first.mixes() : allMixes;
      // A class that holds every mix would only repeat the line above it.
      if (overall || first.mixes() < allMixes) {
        String name = overall ? first.policy() : "  " + first.mixClass();
        table.add(cells(name, metrics, metric -> change(group, metric), "" + first.mixes()));
      }
    }
    return table;
  }

  private static String change(List<Summary> group, Metric metric) {
    Summary summary =
        group.stream().filter(each -> each.metric().equals(metric.key)).findFirst().orElse(null);
    if (summary == null) {
      return "-";
    }
    String interval =
        summary.low() == null || summary.high() == null
            ? ""
            : format(" [%+.1f, %+.1f]", percent(summary.low()), percent(summary.high()));
    return format(
        "%+.1f%%%s %d-%d", percent(summary.ratio()), interval, summary.wins(), summary.losses());
  }

  private static double percent(double ratio) {
    return 100 * (ratio - 1);
  }

  private static String[] cells(
      String first, List<Metric> metrics, Function<Metric, String> cell, String... last) {
    return Stream.of(Stream.of(first), metrics.stream().map(cell), Stream.of(last))
        .flatMap(part -> part)
        .toArray(String[]::new);
  }

  private static <T> Stream<List<T>> groups(List<T> items, Function<T, Object> key) {
    return items.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream();
  }

  private static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
