package dev.weft.experiment.report;

import dev.weft.experiment.report.Report.TradeOff;
import dev.weft.experiment.report.TradeOffPlot.Cost;
import java.util.List;

/** Draws a report's throughput against area and against energy, side by side. */
final class SvgFormat {
  private static final List<Cost> COSTS =
      List.of(
          new Cost("Area", "mm²", TradeOff::area, TradeOff::onAreaFront),
          new Cost(
              "Energy per instruction",
              "pJ",
              TradeOff::energyPerInstruction,
              TradeOff::onEnergyFront));
  private static final int WIDTH = COSTS.size() * TradeOffPlot.WIDTH;
  private static final int MARGIN = 16;
  private static final int LONGEST_TITLE = 130;
  private static final String GUIDE =
      "Up and to the left is better, and no point beats a ringed one in both."
          + " Hollow points are partial or starved. The axes need not start at zero.";

  private SvgFormat() {}

  static String render(Report report) {
    Svg svg = new Svg();
    String title = report.name() + ": " + TradeOffs.scope(report);
    svg.add(
        "<text x='%s' y='24' font-weight='bold'>%s</text>",
        MARGIN, Svg.shortened(title, LONGEST_TITLE));
    svg.text(MARGIN, 42, "start", GUIDE);
    PolicyMarks marks = new PolicyMarks(report.policies());
    int top = marks.drawKey(svg, MARGIN, 62, WIDTH - 2 * MARGIN) + MARGIN;
    int bottom = top;
    for (int i = 0; i < COSTS.size(); i++) {
      TradeOffPlot plot = new TradeOffPlot(svg, COSTS.get(i), i * TradeOffPlot.WIDTH, top);
      bottom = Math.max(bottom, plot.draw(report.tradeOffs(), marks));
    }
    return svg.document(title, WIDTH, bottom + MARGIN);
  }
}
