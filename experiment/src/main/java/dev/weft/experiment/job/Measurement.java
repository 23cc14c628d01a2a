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
      long instructions, long cycles, SortedMap<String, Long> counters, @Nullable Marks marks) {}

  /** The cycle at which each further {@code step} instructions had committed. */
  public record Marks(long step, List<Long> cycles) {}

  /**
   * One stretch of the timeline, with a value for each thread.
   *
   * @param share the entries that the policy allowed each thread
   */
  public record Epoch(long endCycle, List<Double> ipc, List<Integer> share) {}
}
