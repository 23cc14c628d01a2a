package dev.weft.simcore.pipeline;

import java.util.Map;

/** One thread's counters. */
final class ThreadStatistics {
  private static final int[] LONG_WAITS = {1000, 10_000};

  long fetched;
  long dispatched;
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

  private long deferredCommits;
  private long putOffSince = Clock.NEVER;
  private final long[] storesByWait = new long[LONG_WAITS.length];
  private int waitsPassed;

  /** Notes that the admission policy has put off the thread's oldest store. */
  void storePutOff(Clock clock) {
    putOffSince = Math.min(putOffSince, clock.now());
    while (waitsPassed < LONG_WAITS.length
        && clock.reached(putOffSince + LONG_WAITS[waitsPassed])) {
      storesByWait[waitsPassed++]++;
    }
  }

  void storeAdmitted(boolean wasDeferred) {
    putOffSince = Clock.NEVER;
    waitsPassed = 0;
    deferredCommits += wasDeferred ? 1 : 0;
  }

  void report(ThreadContext thread, Map<String, Long> counters) {
    counters.put("fetched", fetched);
    counters.put("dispatched", dispatched);
    counters.put("loads", thread.memoryQueue.loads.head);
    counters.put("stores", thread.memoryQueue.stores.head);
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
    counters.put("cycles.fetchStopped", thread.stopped.summedOverCycles());
    for (Resource resource : Resource.values()) {
      counters.put("occupancy." + resource.key(), thread.holding(resource).entryCycles());
    }
  }
}
