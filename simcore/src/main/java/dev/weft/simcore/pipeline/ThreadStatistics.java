package dev.weft.simcore.pipeline;

import java.util.Map;

/** One thread's counters. */
final class ThreadStatistics {
  private static final int READY_OUTCOMES =
      1 << CycleUse.COMMITTED.ordinal()
          | 1 << CycleUse.COMMIT_WIDTH.ordinal()
          | 1 << CycleUse.WRITE_BUFFER.ordinal();
  private static final int DEFERRED = Condition.STORE_DEFERRED.bit;
  private static final int[] LONG_WAITS = {1000, 10_000};

  long fetched;
  long dispatched;
  long loads;
  long stores;
  long forwardedLoads;
  long replayedLoads;
  long orderViolations;
  long branches;
  long jumps;
  long mispredictions;
  long decodeRedirects;
  long longLoads;
  long flushes;
  long flushed;
  long atBoundCycles;
  long dominantCycles;

  // What the stages found in this cycle, for the accounting at its end.
  int commitOutcome = Uop.NONE;
  int refused = Uop.NONE;
  int conditions;

  // The sequence numbers of the first instruction after the last squash, and after the last
  // instruction miss.
  long afterSquash = Uop.NONE;
  long afterInstructionMiss = Uop.NONE;

  private final long[] cyclesByUse = new long[CycleUse.values().length];

  /** Starts with the cycles in which nothing was refused. */
  private final long[] cyclesRefused = new long[1 + Resource.values().length];

  private final long[] cyclesByCondition = new long[Condition.values().length];
  private long deferredCommits;
  private long putOffSince = Clock.NEVER;
  private final long[] storesByWait = new long[LONG_WAITS.length];
  private int waitsPassed;

  /** 1 if its oldest instruction had finished when its turn to commit came, otherwise 0. */
  int wasReady() {
    return READY_OUTCOMES >>> commitOutcome & 1;
  }

  void note(Condition condition) {
    conditions |= condition.bit;
  }

  boolean isStoreDeferred() {
    return (conditions & DEFERRED) != 0;
  }

  /** Notes that the admission policy has put off the thread's oldest store. */
  void storePutOff(Condition how, Clock clock) {
    note(how);
    putOffSince = Math.min(putOffSince, clock.now());
    while (waitsPassed < LONG_WAITS.length
        && clock.reached(putOffSince + LONG_WAITS[waitsPassed])) {
      storesByWait[waitsPassed++]++;
    }
  }

  void storeAdmitted() {
    putOffSince = Clock.NEVER;
    waitsPassed = 0;
    deferredCommits += isStoreDeferred() ? 1 : 0;
  }

  long refusedCycles(Resource resource) {
    return cyclesRefused[1 + resource.ordinal()];
  }

  /** Counts {@code cycles} cycles that all went as this one did. */
  void endCycle(Window window, long cycles) {
    int ifNoOutcome = (int) Unbranched.ifNegative(commitOutcome);
    cyclesByUse[commitOutcome & ~ifNoOutcome | whyNoCommit(window) & ifNoOutcome] += cycles;
    cyclesRefused[1 + refused] += cycles;
    for (; conditions != 0; conditions &= conditions - 1) {
      cyclesByCondition[Integer.numberOfTrailingZeros(conditions)] += cycles;
    }
    commitOutcome = Uop.NONE;
    refused = Uop.NONE;
  }

  void report(ThreadContext thread, Map<String, Long> counters) {
    counters.put("fetched", fetched);
    counters.put("dispatched", dispatched);
    counters.put("loads", loads);
    counters.put("stores", stores);
    counters.put("forwardedLoads", forwardedLoads);
    counters.put("replayedLoads", replayedLoads);
    counters.put("orderViolations", orderViolations);
    counters.put("branches", branches);
    counters.put("jumps", jumps);
    counters.put("mispredictions", mispredictions);
    counters.put("decodeRedirects", decodeRedirects);
    counters.put("longLoads", longLoads);
    counters.put("flushes", flushes);
    counters.put("flushed", flushed);
    counters.put("deferredStores", deferredCommits);
    for (int wait = 0; wait < LONG_WAITS.length; wait++) {
      counters.put("storeWaits." + LONG_WAITS[wait], storesByWait[wait]);
    }
    counters.put("cycles.fetchStopped", thread.stopped.entryCycles());
    for (Condition condition : Condition.values()) {
      counters.put(condition.key(), cyclesByCondition[condition.ordinal()]);
    }
    for (CycleUse use : CycleUse.values()) {
      counters.put(use.key(), cyclesByUse[use.ordinal()]);
    }
    for (Resource resource : Resource.values()) {
      counters.put("occupancy." + resource.key(), thread.holding(resource).entryCycles());
      if (resource != Resource.FRONT_END) {
        counters.put("refused." + resource.key(), cyclesRefused[1 + resource.ordinal()]);
      }
    }
  }

  private int whyNoCommit(Window window) {
    if (!window.isRobEmpty()) {
      return window.oldest.delay;
    }
    if (refused != Uop.NONE) {
      return CycleUse.CROWDED_OUT.ordinal();
    }
    if (window.head == afterInstructionMiss) {
      return CycleUse.INSTRUCTION_MISS.ordinal();
    }
    return (window.head == afterSquash ? CycleUse.RECOVERY : CycleUse.FRONT_END).ordinal();
  }
}
