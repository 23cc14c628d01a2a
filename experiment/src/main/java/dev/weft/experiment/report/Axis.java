package dev.weft.experiment.report;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A scale from one round number to another, in multiples of {@code step}. */
record Axis(BigDecimal step, long first, long last) {
  private static final int STEPS = 6;
  private static final double PADDING = 0.08;

  /** Figures closer than this part of their size are drawn as one. */
  private static final double RESOLUTION = 1e-4;

  /** Returns an axis with room around some figures, none of which is negative. */
  static Axis around(DoubleSummaryStatistics figures) {
    double size = figures.getMax() > 0 ? figures.getMax() : 1;
    double range = figures.getMax() - figures.getMin();
    double room = PADDING * (range > RESOLUTION * size ? range : size);
    double low = Math.max(0, figures.getMin() - room);
    double high = figures.getMax() + room;
    BigDecimal step = roundAtLeast((high - low) / STEPS);
    return new Axis(
        step,
        (long) Math.floor(low / step.doubleValue()),
        (long) Math.ceil(high / step.doubleValue()));
  }

  List<BigDecimal> ticks() {
    return LongStream.rangeClosed(first, last)
        .mapToObj(n -> step.multiply(BigDecimal.valueOf(n)))
        .toList();
  }

  /** Returns how far along a figure is, from 0 to 1. */
  double fraction(double figure) {
    return (figure / step.doubleValue() - first) / (last - first);
  }

  private static BigDecimal roundAtLeast(double least) {
    int power = (int) Math.floor(StrictMath.log10(least));
    return Stream.of(1, 2, 5)
        .map(digit -> BigDecimal.valueOf(digit, -power))
        .filter(step -> step.doubleValue() >= least)
        .findFirst()
        .orElse(BigDecimal.valueOf(1, -power - 1));
  }
}
