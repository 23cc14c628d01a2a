package dev.weft.simcore.pipeline;

import dev.weft.simcore.cache.Arrival;
import dev.weft.simcore.cache.WriteBuffer;
import java.util.Map;

/** Counts, as each cycle ends, what the threads did and held in it, and the state they share. */
final class Census {
  private static final int BLOCKED = Condition.HIT_BLOCKED.bit | Condition.MISS_BLOCKED.bit;

  /** The set of threads whose oldest instruction had finished when their turn to commit came. */
  int readyThreads;

  long robFullCycles;

  private final Clock clock;
  private final ThreadContext[] threads;
  private final ThreadContext first;
  private final WriteBuffer writeBuffer;
  private final RollCall rollCall;

  // By set of threads.
  private final long[] cyclesAtBound;
  private final long[] cyclesHoldingMost;

  private final long[] cyclesByReadyThreads;
  private final long[] inFullBufferBySource = new long[Arrival.MEMORY + 1];
  private boolean robRefused;
  private boolean stoppedByPolicy;
  private long bufferFullCycles;
  private long storeBlockedCycles;

  Census(Clock clock, ThreadContext[] threads, WriteBuffer writeBuffer, RollCall rollCall) {
    this.threads = threads;
    first = threads[0];
    this.clock = clock;
    this.writeBuffer = writeBuffer;
    this.rollCall = rollCall;
    cyclesAtBound = new long[1 << threads.length];
    cyclesHoldingMost = new long[1 << threads.length];
    cyclesByReadyThreads = new long[threads.length + 1];
  }

  void noteRobRefused() {
    robRefused = true;
  }

  /** No stage runs in this cycle, as the policy is deciding. */
  void noteStopped() {
    stoppedByPolicy = true;
    for (ThreadContext thread : threads) {
      thread.ledger.settle();
      thread.ledger.spendOn(CycleUse.POLICY);
    }
  }

  /** Counts this cycle, and as many more as make {@code cycles}, which all go the same way. */
  void endCycle(long cycles) {
    if (writeBuffer.isFull()) {
      countFullBuffer(cycles);
    }
    if (first.next != null) {
      endSharedCycle(cycles);
    } else {
      first.endCycle(cycles);
    }
  }

  long atBoundCycles(ThreadContext thread) {
    return cyclesOf(thread, cyclesAtBound);
  }

  void report(Map<String, Long> counters) {
    counters.put("cycles.writeBufferFull", bufferFullCycles);
    counters.put("cycles.storeBlocked", storeBlockedCycles);
    counters.put("occupancy.fullWriteBuffer.hit", inFullBufferBySource[Arrival.HIT]);
    counters.put("occupancy.fullWriteBuffer.outerCache", inFullBufferBySource[Arrival.OUTER_CACHE]);
    counters.put("occupancy.fullWriteBuffer.memory", inFullBufferBySource[Arrival.MEMORY]);
    if (threads.length > 1) {
      counters.put("cycles.robFull", robFullCycles);
      for (int ready = 0; ready <= threads.length; ready++) {
        counters.put("cycles.readyThreads." + ready, cyclesByReadyThreads[ready]);
      }
    }
  }

  /** Adds what is counted only where threads compete. */
  void report(ThreadContext thread, Map<String, Long> counters) {
    if (threads.length > 1) {
      counters.put("cycles.atBound", atBoundCycles(thread));
      counters.put("cycles.holdingMostRegisters", cyclesOf(thread, cyclesHoldingMost));
    }
  }

  private void endSharedCycle(long cycles) {
    for (ThreadContext thread = first; thread != null; thread = thread.next) {
      thread.endCycle(cycles);
    }
    rollCall.take(clock.now() + cycles);
    cyclesAtBound[stoppedByPolicy ? 0 : rollCall.atBound()] += cycles;
    cyclesHoldingMost[rollCall.holdingMostRegisters()] += cycles;
    cyclesByReadyThreads[Integer.bitCount(readyThreads)] += cycles;
    if (robRefused && isAnyRobFull()) {
      robFullCycles += cycles;
    }
    readyThreads = 0;
    robRefused = false;
    stoppedByPolicy = false;
  }

  /** Runs at the end of each epoch, where a stream would allocate. */
  private static long cyclesOf(ThreadContext thread, long[] bySet) {
    long cycles = 0;
    for (int set = 0; set < bySet.length; set++) {
      cycles += (set & thread.bit) == 0 ? 0 : bySet[set];
    }
    return cycles;
  }

  private boolean isAnyRobFull() {
    for (ThreadContext thread : threads) {
      if (thread.rob.isExhausted()) {
        return true;
      }
    }
    return false;
  }

  private void countFullBuffer(long cycles) {
    bufferFullCycles += cycles;
    for (int source = 0; source < inFullBufferBySource.length; source++) {
      inFullBufferBySource[source] += writeBuffer.servedBy(source) * cycles;
    }
    int conditions = 0;
    for (ThreadContext thread : threads) {
      conditions |= thread.ledger.conditionsIn(clock.now());
    }
    storeBlockedCycles += (conditions & BLOCKED) != 0 ? cycles : 0;
  }
}
