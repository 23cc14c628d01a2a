package dev.weft.simcore.simulation;

import java.util.Arrays;

/**
 * Records {@link CycleMarks} for a region of any length, by doubling their interval whenever they
 * grow too many.
 */
final class MarkRecorder {
  private static final int MOST_MARKS = 2048;

  private final long[] cycles = new long[MOST_MARKS];
  private int count;
  private long interval = 125;

  /** The instructions at which the next mark falls. */
  long next() {
    return (count + 1) * interval;
  }

  void observe(long instructions, long cycle) {
    while (instructions >= next()) {
      cycles[count++] = cycle;
      if (count == MOST_MARKS) {
        count /= 2;
        interval *= 2;
        for (int mark = 0; mark < count; mark++) {
          cycles[mark] = cycles[2 * mark + 1];
        }
      }
    }
  }

  CycleMarks finish(long instructions, long cycle) {
    return new CycleMarks(
        interval, Arrays.stream(cycles, 0, count).boxed().toList(), instructions, cycle);
  }
}
