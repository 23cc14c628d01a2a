package dev.weft.experiment.job;

import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * The raw counts of one simulation, without settling and warm-up.
 *
 * @param counters those of the core as a whole
 */
public record Measurement(
    long cycles, List<ThreadCounts> threads, SortedMap<String, Long> counters, List<Epoch> epochs) {

  /**
   * What one thread did while it was measured.
   *
   * @param marks its progress over time; kept only when it ran alone
   */
  public record ThreadCounts(
      long instructions, long cycles, SortedMap<String, Long> counters, @Nullable Marks marks) {

    /** Returns cycles per instruction. Committing nothing counts as one instruction. */
    public double cpi() {
      return (double) Math.max(1, cycles) / Math.max(1, instructions);
    }

    /** Returns the CPI of the first instructions only, interpolating between the marks. */
    public double cpiOfFirst(long count) {
      if (marks == null || count >= instructions) {
        return cpi();
      }
      List<Long> at = marks.cycles();
      int passed = (int) Math.min(count / marks.step(), at.size());
      long from = passed * marks.step();
      long to = passed < at.size() ? from + marks.step() : instructions;
      long fromCycle = passed == 0 ? 0 : Math.max(1, at.get(passed - 1));
      long toCycle = Math.max(1, passed < at.size() ? at.get(passed) : cycles);
      return (fromCycle + (double) (toCycle - fromCycle) * (count - from) / (to - from)) / count;
    }
  }

  /** The cycle at which each further {@code step} instructions had committed. */
  public record Marks(long step, List<Long> cycles) {}

  /**
   * One stretch of the timeline, with a value for each thread.
   *
   * @param share its fraction of the partitioned resources; 1 when nothing is partitioned
   * @param inFlight the mean number of its instructions between fetch and commit
   */
  public record Epoch(long endCycle, List<Double> ipc, List<Double> share, List<Double> inFlight) {}
}
