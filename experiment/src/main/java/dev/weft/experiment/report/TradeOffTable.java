package dev.weft.experiment.report;

import dev.weft.experiment.report.Report.TradeOff;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes a report's trade-offs for a terminal. */
final class TradeOffTable {
  private TradeOffTable() {}

  /** Designs of one size have nothing to trade for area. */
  static boolean suits(Report report) {
    return report.tradeOffs().stream()
            .map(TradeOff::area)
            .filter(Objects::nonNull)
            .distinct()
            .count()
        > 1;
  }

  static String render(Report report) {
    TextTable table = new TextTable("policy", "throughput", "mm2", "pJ/instruction");
    for (TradeOff point : report.tradeOffs()) {
      table.add(
          point.policy() + Report.sweepLabel(point.sweep()),
          cell(point.throughput(), false),
          cell(point.area(), point.onAreaFront()),
          cell(point.energyPerInstruction(), point.onEnergyFront()),
          (point.partial() ? "partial " : "") + (point.starved() ? "starved" : ""));
    }
    return "Trade-offs: "
        + TradeOffs.scope(report)
        + "\n"
        + table
        + "* on the Pareto front of throughput against that cost\n";
  }

  private static String cell(@Nullable Double figure, boolean onFront) {
    return figure == null ? "-" : Sheet.shown(figure) + (onFront ? " *" : "");
  }
}
