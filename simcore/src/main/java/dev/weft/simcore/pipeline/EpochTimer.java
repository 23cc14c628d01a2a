package dev.weft.simcore.pipeline;

import org.jspecify.annotations.Nullable;

/**
 * Ends each epoch: records it, lets the partitioner decide, and stops the core for as long as that
 * takes.
 */
final class EpochTimer {
  /** The timeline's epoch when the policy has none. */
  private static final int DEFAULT_CYCLES = 32 * 1024;

  final Timeline timeline;

  private final Clock clock;
  private final @Nullable Partitioner partitioner;
  private final ThreadLimits limits;
  private final EpochTally tally;
  private final int epochCycles;
  private long endsAt;
  private long decidedAt;

  EpochTimer(Structures core, Seams seams) {
    clock = core.clock;
    partitioner = seams.partitioner();
    limits = new ThreadLimits(core);
    tally = new EpochTally(core);
    timeline = new Timeline(core.threads, partitioner);
    epochCycles =
        partitioner == null || partitioner.epochCycles() == 0
            ? DEFAULT_CYCLES
            : partitioner.epochCycles();
    endsAt = epochCycles;
    seams.limiters().forEach(limiter -> limiter.impose(limits));
    if (partitioner != null) {
      partitioner.impose(limits);
    }
  }

  /** Ends the epoch if it is time, and says whether the core may work in this cycle. */
  boolean letsCoreRun() {
    if (clock.now() >= endsAt) {
      endEpoch();
    }
    return clock.reached(decidedAt);
  }

  long endsAt() {
    return endsAt;
  }

  void threadLeft(int thread) {
    limits.threadLeft(thread);
    if (partitioner != null && limits.running() > 0) {
      partitioner.threadLeft(thread);
      partitioner.impose(limits);
    }
  }

  private void endEpoch() {
    timeline.endEpoch(clock.now());
    if (partitioner != null && partitioner.epochCycles() > 0 && limits.running() > 1) {
      partitioner.endEpoch(tally);
      partitioner.impose(limits);
      decidedAt = clock.now() + partitioner.decisionCycles();
    }
    tally.restart();
    // The next epoch starts once the decision is made, so that all epochs hold equal working time.
    endsAt = Math.max(clock.now(), decidedAt) + epochCycles;
    clock.progress();
  }
}
