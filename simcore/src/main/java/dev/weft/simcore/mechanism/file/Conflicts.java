package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.pipeline.Statistics;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Counts the cycles in which a file had a conflict, beside what a formula expects of them. */
final class Conflicts {
  private long seen;
  private double expected;

  Conflicts(Statistics statistics) {
    statistics.share("cycles.conflict", () -> seen);
    statistics.share("cycles.conflictByModel", () -> Math.round(expected));
  }

  /** A formula of the number of accesses, remembered for each. */
  static IntToDoubleFunction remembered(IntToDoubleFunction formula) {
    double[] known = new double[256];
    Arrays.fill(known, Double.NaN);
    return accesses -> {
      int bounded = Math.min(accesses, known.length - 1);
      if (Double.isNaN(known[bounded])) {
        known[bounded] = formula.applyAsDouble(bounded);
      }
      return known[bounded];
    };
  }

  /** Notes a cycle, given the chances of a conflict in each of two independent parts. */
  void note(boolean happened, double first, double second) {
    seen += happened ? 1 : 0;
    expected += first + second - first * second;
  }
}
