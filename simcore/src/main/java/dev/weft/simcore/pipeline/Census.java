package dev.weft.simcore.pipeline;

import dev.weft.simcore.cache.Arrival;
import dev.weft.simcore.cache.WriteBuffer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Counts, as each cycle ends, what the threads did in it and the state that they share. */
final class Census {
  /** The share of the rename pool that Do and Lin take for one thread's dominance. */
  private static final double MOST = 0.65;

  private static final int BLOCKED = Condition.HIT_BLOCKED.bit | Condition.MISS_BLOCKED.bit;
  private static final int ROB_REFUSED = 1 << Resource.ROB.ordinal();
  private static final int POLICY = CycleUse.POLICY.ordinal();

  long robFullCycles;

  private final ThreadContext[] threads;
  private final @Nullable ThreadContext only;
  private final WriteBuffer writeBuffer;
  private final int mostRegisters;
  private final long[] cyclesByReadyThreads;
  private final long[] inFullBufferBySource = new long[Arrival.MEMORY + 1];
  private long bufferFullCycles;
  private long storeBlockedCycles;

  Census(Capacity capacity, ThreadContext[] threads, WriteBuffer writeBuffer) {
    this.threads = threads;
    only = threads.length == 1 ? threads[0] : null;
    this.writeBuffer = writeBuffer;
    mostRegisters = (int) Math.ceil(MOST * capacity.total(Resource.INT_REGISTERS));
    cyclesByReadyThreads = new long[threads.length + 1];
  }

  /** Counts {@code cycles} cycles that all went as this one did. */
  void endCycle(long cycles) {
    if (writeBuffer.isFull()) {
      countFullBuffer(cycles);
    }
    if (only != null) {
      only.statistics.endCycle(only.window, cycles);
    } else {
      endSharedCycle(cycles);
    }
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
      counters.put("cycles.atBound", thread.statistics.atBoundCycles);
      counters.put("cycles.holdingMostRegisters", thread.statistics.dominantCycles);
    }
  }

  /** In arithmetic, as the host could not predict branches on these. */
  private void endSharedCycle(long cycles) {
    int ready = 0;
    int refusals = 0;
    for (ThreadContext thread = threads[0]; thread != null; thread = thread.next) {
      ready += thread.statistics.wasReady();
      refusals |= 1 << thread.statistics.refused;
      endCycleOf(thread, cycles);
    }
    cyclesByReadyThreads[ready] += cycles;
    if ((refusals & ROB_REFUSED) != 0 && isAnyRobFull()) {
      robFullCycles += cycles;
    }
  }

  private void endCycleOf(ThreadContext thread, long cycles) {
    ThreadStatistics statistics = thread.statistics;
    if (statistics.commitOutcome != POLICY) {
      statistics.atBoundCycles += cycles & Unbranched.ifNegative(thread.inFlightMargin());
    }
    if (thread.intRegisters.held() >= mostRegisters) {
      statistics.dominantCycles += cycles;
    }
    statistics.endCycle(thread.window, cycles);
  }

  private boolean isAnyRobFull() {
    for (ThreadContext thread : threads) {
      if (thread.rob.isPoolEmpty()) {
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
      conditions |= thread.statistics.conditions;
    }
    storeBlockedCycles += (conditions & BLOCKED) != 0 ? cycles : 0;
  }
}
