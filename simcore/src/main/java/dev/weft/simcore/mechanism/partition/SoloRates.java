package dev.weft.simcore.mechanism.partition;

import dev.weft.simcore.pipeline.EpochCounts;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * What each thread commits in an epoch with the core to itself, which hill-climbing's weighted
 * scores are relative to. Each is measured at the start, and then one in turn every so many epochs.
 */
final class SoloRates {
  static final int NOBODY = -1;

  private final int period;

  /** 0 until measured. */
  private final long[] committed;

  private int alone = NOBODY;
  private int lastAlone = NOBODY;
  private int sharedEpochs;

  SoloRates(int threads, int period) {
    this.period = period;
    committed = new long[threads];
  }

  /** The thread that has this epoch to itself. */
  int alone() {
    return alone;
  }

  double relative(int thread, EpochCounts epoch) {
    return (double) Math.max(1, epoch.committed(thread)) / committed[thread];
  }

  void endEpoch(EpochCounts epoch) {
    if (alone == NOBODY) {
      sharedEpochs++;
    } else {
      committed[alone] = Math.max(1, epoch.committed(alone));
      lastAlone = alone;
      sharedEpochs = 0;
    }
  }

  /** Decides whether the next epoch is one thread's alone. */
  void plan(int[] running) {
    OptionalInt unmeasured = IntStream.of(running).filter(each -> committed[each] == 0).findFirst();
    if (running.length == 1 || (unmeasured.isEmpty() && sharedEpochs < period)) {
      alone = NOBODY;
    } else {
      int inTurn =
          IntStream.of(running).filter(each -> each > lastAlone).findFirst().orElse(running[0]);
      alone = unmeasured.orElse(inTurn);
    }
  }
}
