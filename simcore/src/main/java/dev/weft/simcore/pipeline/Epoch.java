package dev.weft.simcore.pipeline;

import java.util.ArrayList;
import java.util.List;

/**
 * One stretch of a run's timeline. In a long run it stands for several of the policy's epochs.
 *
 * @param startCycle counted from the start of measurement
 * @param threads one for each thread
 */
public record Epoch(long startCycle, long cycles, List<Epoch.Part> threads) {
  /**
   * One thread's part in an epoch.
   *
   * @param share its fraction of the partitioned resources; 1 when nothing is partitioned
   * @param inFlight the mean number of its instructions between fetch and commit
   */
  public record Part(long committed, double ipc, double share, double inFlight) {}

  /** This epoch and the next as one. */
  Epoch join(Epoch next) {
    long total = cycles + next.cycles;
    List<Part> joined = new ArrayList<>();
    for (int thread = 0; thread < threads.size(); thread++) {
      Part first = threads.get(thread);
      Part second = next.threads.get(thread);
      long committed = first.committed + second.committed;
      joined.add(
          new Part(
              committed,
              (double) committed / total,
              (first.share * cycles + second.share * next.cycles) / total,
              (first.inFlight * cycles + second.inFlight * next.cycles) / total));
    }
    return new Epoch(startCycle, total, List.copyOf(joined));
  }
}
