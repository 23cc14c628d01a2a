package dev.weft.simcore.pipeline;

import java.util.Map;

/** One thread's counters. */
final class ThreadStatistics {
  long fetched;
  long dispatched;
  long issued;
  long loads;
  long stores;
  long forwardedLoads;
  long replayedLoads;
  long orderViolations;
  long branches;
  long jumps;
  long mispredictions;
  long decodeRedirects;

  // What the stages found in this cycle, for the accounting at its end.
  int commitOutcome = Uop.NONE;
  int refused = Uop.NONE;

  // The sequence numbers of the first instruction after the last squash, and after the last
  // instruction miss.
  long afterSquash = Uop.NONE;
  long afterInstructionMiss = Uop.NONE;

  private final long[] cyclesByUse = new long[CycleUse.values().length];
  private final long[] cyclesRefused = new long[Resource.values().length];
  private long writeBufferEntryCycles;

  /** Counts {@code cycles} cycles that all went as this one did. */
  void endCycle(ThreadContext thread, int writeBufferEntries, long cycles) {
    cyclesByUse[commitOutcome != Uop.NONE ? commitOutcome : whyNoCommit(thread.window)] += cycles;
    if (refused != Uop.NONE) {
      cyclesRefused[refused] += cycles;
    }
    commitOutcome = Uop.NONE;
    refused = Uop.NONE;
    writeBufferEntryCycles += writeBufferEntries * cycles;
  }

  void report(ThreadContext thread, Map<String, Long> counters) {
    counters.put("fetched", fetched);
    counters.put("dispatched", dispatched);
    counters.put("issued", issued);
    counters.put("loads", loads);
    counters.put("stores", stores);
    counters.put("forwardedLoads", forwardedLoads);
    counters.put("replayedLoads", replayedLoads);
    counters.put("orderViolations", orderViolations);
    counters.put("branches", branches);
    counters.put("jumps", jumps);
    counters.put("mispredictions", mispredictions);
    counters.put("decodeRedirects", decodeRedirects);
    counters.put("occupancy.writeBuffer", writeBufferEntryCycles);
    for (CycleUse use : CycleUse.values()) {
      counters.put(use.key(), cyclesByUse[use.ordinal()]);
    }
    for (Resource resource : Resource.values()) {
      counters.put("occupancy." + resource.key(), thread.holding(resource).entryCycles());
      if (resource != Resource.FRONT_END) {
        counters.put("refused." + resource.key(), cyclesRefused[resource.ordinal()]);
      }
    }
  }

  private int whyNoCommit(Window window) {
    if (!window.isRobEmpty()) {
      return window.at(window.head).delay;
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
