package dev.weft.simcore.pipeline;

import org.jspecify.annotations.Nullable;

/**
 * Ends each epoch: records it, lets the partitioner decide, and stops the core for as long as that
 * takes.
 */
final class EpochTimer implements EpochCounts, Limits {
  /** The timeline's epoch when the policy has none. */
  private static final int DEFAULT_CYCLES = 32 * 1024;

  final Timeline timeline;

  private final Clock clock;
  private final ThreadContext[] threads;
  private final @Nullable Partitioner partitioner;
  private final int epochCycles;
  private final long[] committedBefore;
  private int running;
  private long endsAt;
  private long decidedAt;

  EpochTimer(Structures core, @Nullable Partitioner partitioner) {
    clock = core.clock;
    threads = core.threads;
    this.partitioner = partitioner;
    timeline = new Timeline(threads, partitioner);
    epochCycles =
        partitioner == null || partitioner.epochCycles() == 0
            ? DEFAULT_CYCLES
            : partitioner.epochCycles();
    committedBefore = new long[threads.length];
    running = threads.length;
    endsAt = epochCycles;
    if (partitioner != null) {
      partitioner.impose(this);
    }
  }

  /** Ends the epoch if it is time, and says whether the core may work in this cycle. */
  boolean letsCoreRun() {
    if (clock.reached(endsAt)) {
      endEpoch();
    }
    return clock.reached(decidedAt);
  }

  void threadLeft(int thread) {
    running--;
    if (partitioner != null && running > 0) {
      partitioner.threadLeft(thread);
      partitioner.impose(this);
    }
  }

  @Override
  public long committed(int thread) {
    return threads[thread].window.head - committedBefore[thread];
  }

  @Override
  public void gateFetch(int thread, Resource resource, int entries) {
    threads[thread].holding(resource).gateFetchAt(entries);
    threads[thread].hasFetchGates = true;
  }

  @Override
  public void boundInFlight(int thread, int instructions) {
    threads[thread].inFlightBound = instructions;
  }

  @Override
  public void cap(int thread, Resource resource, int entries) {
    threads[thread].holding(resource).cap(entries);
  }

  private void endEpoch() {
    timeline.endEpoch(clock.now());
    if (partitioner != null && partitioner.epochCycles() > 0 && running > 1) {
      partitioner.endEpoch(this);
      partitioner.impose(this);
      decidedAt = clock.now() + partitioner.decisionCycles();
    }
    for (ThreadContext thread : threads) {
      committedBefore[thread.id] = thread.window.head;
    }
    // The next epoch starts once the decision is made, so that all epochs hold equal working time.
    endsAt = Math.max(clock.now(), decidedAt) + epochCycles;
    clock.progress();
  }
}
