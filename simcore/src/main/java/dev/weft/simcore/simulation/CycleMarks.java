package dev.weft.simcore.simulation;

import java.util.List;

/**
 * How long a thread took to get to each point of its region.
 *
 * @param interval the instructions between marks
 * @param cycles when {@code interval}, twice that and so on had committed
 * @param totalInstructions the end, which need not be on a mark
 * @param totalCycles when the end was reached
 */
public record CycleMarks(
    long interval, List<Long> cycles, long totalInstructions, long totalCycles) {
  /** The cycles taken by the first {@code instructions}, interpolated between marks. */
  public double cyclesAt(long instructions) {
    if (instructions < 0 || instructions > totalInstructions) {
      throw new IllegalArgumentException(
          instructions + " is outside a run of " + totalInstructions);
    }
    int passed = (int) Math.min(instructions / interval, cycles.size());
    long fromInstructions = passed * interval;
    long fromCycles = passed == 0 ? 0 : cycles.get(passed - 1);
    if (instructions == fromInstructions) {
      return fromCycles;
    }
    long span = passed < cycles.size() ? interval : totalInstructions - fromInstructions;
    long toCycles = passed < cycles.size() ? cycles.get(passed) : totalCycles;
    return fromCycles + (double) (toCycles - fromCycles) * (instructions - fromInstructions) / span;
  }
}
