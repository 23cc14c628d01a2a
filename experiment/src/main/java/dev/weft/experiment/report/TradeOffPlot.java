package dev.weft.experiment.report;

import dev.weft.experiment.report.Report.TradeOff;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Throughput against one cost, with the Pareto front ringed, numbered and listed beneath. */
final class TradeOffPlot {
  static final int WIDTH = 500;

  private static final int LEFT = 70;
  private static final int ACROSS = 405;
  private static final int DOWN = 280;
  private static final int LINE = 16;
  private static final int LONGEST_NAME = 66;

  /** What a design pays for its throughput. */
  record Cost(
      String name,
      String unit,
      Function<TradeOff, @Nullable Double> of,
      Predicate<TradeOff> best) {}

  private record Dot(TradeOff point, double cost, double gain) {
    String name() {
      return point.policy() + Report.sweepLabel(point.sweep());
    }
  }

  private final Svg svg;
  private final Cost cost;
  private final int left;
  private final int top;

  TradeOffPlot(Svg svg, Cost cost, int left, int top) {
    this.svg = svg;
    this.cost = cost;
    this.left = left + LEFT;
    this.top = top;
  }

  /** Draws the points that have both figures, and returns where the plot ends. */
  int draw(List<TradeOff> points, PolicyMarks marks) {
    List<Dot> dots = dots(points);
    if (dots.isEmpty()) {
      svg.text(left, top + LINE, "start", cost.name() + ": no point has a result.");
      return top + LINE;
    }
    Frame frame =
        new Frame(
            Axis.around(dots.stream().mapToDouble(Dot::cost).summaryStatistics()),
            Axis.around(dots.stream().mapToDouble(Dot::gain).summaryStatistics()));
    List<Dot> front =
        dots.stream()
            .filter(dot -> cost.best().test(dot.point()))
            .sorted(Comparator.comparingDouble(Dot::cost))
            .toList();
    frame.drawAxes();
    frame.drawFront(front);
    for (Dot dot : dots) {
      boolean unsound = dot.point().partial() || dot.point().starved();
      marks.draw(
          svg,
          dot.point().policy(),
          frame.across(dot.cost()),
          frame.up(dot.gain()),
          unsound,
          describe(dot));
    }
    return drawNotes(front, points.size() - dots.size());
  }

  private List<Dot> dots(List<TradeOff> points) {
    List<Dot> dots = new ArrayList<>();
    for (TradeOff point : points) {
      Double paid = cost.of().apply(point);
      Double throughput = point.throughput();
      if (paid != null && throughput != null) {
        dots.add(new Dot(point, paid, throughput));
      }
    }
    return dots;
  }

  private String describe(Dot dot) {
    return "%s: %s IPC, %s %s"
        .formatted(dot.name(), Sheet.shown(dot.gain()), Sheet.shown(dot.cost()), cost.unit());
  }

  private int drawNotes(List<Dot> front, int absent) {
    List<String> notes = new ArrayList<>();
    notes.add(front.isEmpty() ? "No point is on the Pareto front." : "On the Pareto front:");
    for (int i = 0; i < front.size(); i++) {
      notes.add("(" + (i + 1) + ") " + Svg.shortened(front.get(i).name(), LONGEST_NAME));
    }
    if (absent > 0) {
      notes.add("Points without a result, not drawn: " + absent + ".");
    }
    int y = top + DOWN + 3 * LINE;
    for (String note : notes) {
      y += LINE;
      svg.text(left, y, "start", note);
    }
    return y;
  }

  /** The area within the axes. */
  private final class Frame {
    private final Axis costs;
    private final Axis gains;

    Frame(Axis costs, Axis gains) {
      this.costs = costs;
      this.gains = gains;
    }

    double across(double paid) {
      return left + ACROSS * costs.fraction(paid);
    }

    double up(double gain) {
      return top + DOWN * (1 - gains.fraction(gain));
    }

    void drawAxes() {
      int bottom = top + DOWN;
      for (BigDecimal tick : costs.ticks()) {
        double x = across(tick.doubleValue());
        svg.line(x, top, x, bottom, Svg.RULE);
        svg.text(x, bottom + LINE, "middle", tick.toPlainString());
      }
      for (BigDecimal tick : gains.ticks()) {
        double y = up(tick.doubleValue());
        svg.line(left, y, left + ACROSS, y, Svg.RULE);
        svg.text(left - 6, y + 4, "end", tick.toPlainString());
      }
      svg.line(left, top, left, bottom, Svg.MUTED);
      svg.line(left, bottom, left + ACROSS, bottom, Svg.MUTED);
      svg.text(left + ACROSS / 2.0, bottom + 36, "middle", cost.name() + " (" + cost.unit() + ")");
      svg.add(
          "<text transform='translate(%s %s) rotate(-90)' text-anchor='middle'>%s</text>",
          left - 52, top + DOWN / 2, "Throughput (instructions per cycle)");
    }

    /** In steps, since a slope would claim designs between those that were measured. */
    void drawFront(List<Dot> front) {
      for (int i = 0; i < front.size(); i++) {
        double x = across(front.get(i).cost());
        double y = up(front.get(i).gain());
        if (i > 0) {
          Dot before = front.get(i - 1);
          svg.add(
              "<path d='M%s %sH%sV%s' fill='none' stroke='%s' stroke-dasharray='4 3'/>",
              across(before.cost()), up(before.gain()), x, y, Svg.MUTED);
        }
        svg.add("<circle cx='%s' cy='%s' r='10' fill='none' stroke='%s'/>", x, y, Svg.MUTED);
        svg.text(x, y - 14, "middle", String.valueOf(i + 1));
      }
    }
  }
}
