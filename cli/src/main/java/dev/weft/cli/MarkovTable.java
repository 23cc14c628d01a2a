package dev.weft.cli;

import dev.weft.experiment.markov.MarkovReport;
import dev.weft.experiment.markov.MarkovReport.CapFigures;
import dev.weft.experiment.markov.MarkovReport.CapRow;
import dev.weft.experiment.markov.MarkovReport.MarkovCase;
import dev.weft.experiment.markov.MarkovReport.ThreadRates;
import dev.weft.experiment.report.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;

/** The model's predictions, for a terminal. */
final class MarkovTable {
  private MarkovTable() {}

  static String of(MarkovReport report) {
    return report.cases().stream()
        .map(it -> String.join("\n", heading(it, report), rates(it), caps(it), advice(it)))
        .collect(Collectors.joining("\n"));
  }

  private static String heading(MarkovCase shown, MarkovReport report) {
    StringBuilder name = new StringBuilder();
    if (shown.mix() != null) {
      name.append(shown.mix()).append(" under ").append(shown.policy());
      shown.sweep().forEach((key, value) -> name.append(", ").append(key + "=" + value));
      name.append(": ");
    }
    return "%spool %s, width %s, variant %s\n"
        .formatted(name, shown.pool(), shown.width(), report.variant());
  }

  private static String rates(MarkovCase shown) {
    TextTable table = new TextTable("thread", "arrival", "release");
    for (int i = 0; i < shown.threads().size(); i++) {
      ThreadRates thread = shown.threads().get(i);
      table.add(
          i + " " + Objects.toString(thread.workload(), ""),
          format("%.4g", thread.arrival()),
          format("%.4g", thread.release()));
    }
    return table.toString();
  }

  private static String caps(MarkovCase shown) {
    List<String> headings = new ArrayList<>(List.of("cap", "occupancy", "throughput"));
    if (shown.mix() != null) {
      headings.add("IPC");
    }
    if (shown.caps().stream().anyMatch(row -> row.simulated() != null)) {
      headings.addAll(List.of("simulated occupancy", "throughput", "IPC"));
    }
    TextTable table = new TextTable(headings.toArray(String[]::new));
    for (CapRow row : shown.caps()) {
      List<String> cells = new ArrayList<>(List.of(name(row.cap(), shown)));
      addCells(row.model(), cells);
      if (row.simulated() != null) {
        addCells(row.simulated(), cells);
      }
      table.add(cells.toArray(String[]::new));
    }
    return table.toString();
  }

  private static void addCells(CapFigures figures, List<String> cells) {
    cells.add(
        String.join(" ", figures.occupancy().stream().map(it -> format("%5.2f", it)).toList()));
    cells.add(format("%.3f", figures.totalThroughput()));
    if (figures.totalIpc() != null) {
      cells.add(format("%.3f", figures.totalIpc()));
    }
  }

  private static String advice(MarkovCase shown) {
    Integer simulated = shown.bestSimulatedCap();
    return "Recommended cap: "
        + name(shown.recommendedCap(), shown)
        + (shown.gain() > 0 ? format(", %.1f%% better than none.", 100 * shown.gain()) : ".")
        + (simulated == null ? "" : " Best simulated: " + name(simulated, shown) + ".")
        + "\n";
  }

  private static String name(int cap, MarkovCase shown) {
    return cap + (cap >= shown.pool() ? " (none)" : "");
  }

  private static String format(String format, double value) {
    return String.format(Locale.ROOT, format, value);
  }
}
