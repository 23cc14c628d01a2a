package dev.weft.simcore.pipeline;

import dev.weft.simcore.cache.MemoryHierarchy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows the loads that miss, for the policies that act on them. It tells the fetch gate of long
 * ones, and keeps each thread's count of pending misses. It is off unless a policy needs it.
 */
final class LoadWatch {
  /** How long before its result a load is known to be returning. */
  private static final int NOTICE = 2;

  /** How much longer than an L2 hit a load may take before it is declared long. */
  private static final int PATIENCE = 5;

  private final Clock clock;
  private final int l2HitCycles;
  private final Case[] byId;
  private final List<Case> open = new ArrayList<>();
  private @Nullable FetchGate gate;
  private boolean on;
  private long nextEventAt = Clock.NEVER;
  private long periodEndsAt = Clock.NEVER;

  /** What is known of the load in one place of the window. */
  private static final class Case {
    private final Uop load;
    private boolean isOpen;
    private boolean missing;

    /** Whether the gate is waiting to hear that it has ended. */
    private boolean awaited;

    private long longAt;
    private long resultAt;

    /** The age of the last load here that was long. */
    private long longAge = Uop.NONE;

    Case(Uop load) {
      this.load = load;
    }

    long nextEventAt() {
      return Math.min(longAt, awaited ? resultAt - NOTICE : resultAt);
    }
  }

  LoadWatch(Clock clock, Uop[] uops, MemoryHierarchy memory) {
    this.clock = clock;
    l2HitCycles = memory.l2HitCycles();
    byId = Arrays.stream(uops).map(Case::new).toArray(Case[]::new);
  }

  void turnOn() {
    on = true;
  }

  void inform(FetchGate listener) {
    on = true;
    gate = listener;
    periodEndsAt = listener.periodCycles() == 0 ? Clock.NEVER : listener.periodCycles();
  }

  /** Whether the stages should report to it. */
  boolean isOn() {
    return on;
  }

  void run() {
    if (clock.reached(nextEventAt)) {
      for (Case due = nextDue(); due != null; due = nextDue()) {
        advance(due);
      }
      clock.progress();
    }
    if (gate != null && clock.reached(periodEndsAt)) {
      gate.endPeriod();
      periodEndsAt += gate.periodCycles();
      clock.progress();
    }
  }

  /** The instructions from {@code first} on have just been fetched. */
  void fetched(Window window, long first) {
    for (long sequence = first; gate != null && sequence < window.tail; sequence++) {
      Uop uop = window.at(sequence);
      if (uop.isLoad() && gate.follows(uop)) {
        open(uop).awaited = true;
      }
    }
  }

  void missedTlb(Uop load) {
    expectLong(open(load), 1);
  }

  /** The load has missed in the data cache, and has a miss register or waits for one. */
  void missed(Uop load, boolean fromMemory) {
    Case miss = open(load);
    load.context.pendingMisses += miss.missing ? 0 : 1;
    miss.missing = true;
    if (gate != null && fromMemory) {
      gate.wentToMemory(load);
    }
    expectLong(miss, fromMemory ? l2HitCycles + 1 : l2HitCycles + PATIENCE);
  }

  void finishesAt(Uop load, long cycle) {
    Case known = byId[load.id];
    if (known.isOpen) {
      known.resultAt = cycle;
      known.longAt = known.longAt < cycle - NOTICE ? known.longAt : Clock.NEVER;
      nextEventAt = Math.min(nextEventAt, known.nextEventAt());
    }
  }

  void committed(Uop load) {
    if (gate != null && load.sequence >= load.context.rolledBackFrom) {
      gate.committed(load, byId[load.id].longAge == load.age);
    }
  }

  /** Forgets a thread's loads from {@code sequence} on. */
  void squash(ThreadContext thread, long sequence) {
    for (int index = open.size() - 1; index >= 0; index--) {
      Case each = open.get(index);
      if (each.load.context == thread && each.load.sequence >= sequence) {
        close(each);
      }
    }
  }

  void threadLeft(int thread) {
    if (gate != null) {
      gate.threadLeft(thread);
    }
  }

  private void expectLong(Case miss, int cycles) {
    if (gate != null && miss.longAge != miss.load.age) {
      miss.longAt = Math.min(miss.longAt, clock.now() + cycles);
      nextEventAt = Math.min(nextEventAt, miss.longAt);
    }
  }

  /** The oldest with an event due, so that a flush comes from as early a load as it can. */
  private @Nullable Case nextDue() {
    Case due = null;
    nextEventAt = Clock.NEVER;
    for (int index = 0; index < open.size(); index++) {
      Case each = open.get(index);
      if (each.nextEventAt() > clock.now()) {
        nextEventAt = Math.min(nextEventAt, each.nextEventAt());
      } else if (due == null || each.load.age < due.load.age) {
        due = each;
      }
    }
    return due;
  }

  private void advance(Case due) {
    if (gate != null && due.longAt <= clock.now()) {
      due.longAt = Clock.NEVER;
      due.longAge = due.load.age;
      due.awaited = true;
      due.load.context.statistics.longLoads++;
      gate.turnedLong(due.load);
    } else if (due.awaited) {
      announceEnd(due);
    } else {
      close(due);
    }
  }

  private Case open(Uop load) {
    Case each = byId[load.id];
    if (!each.isOpen) {
      each.isOpen = true;
      each.longAt = Clock.NEVER;
      each.resultAt = Clock.NEVER;
      open.add(each);
    }
    return each;
  }

  private void close(Case each) {
    open.remove(each);
    each.isOpen = false;
    each.load.context.pendingMisses -= each.missing ? 1 : 0;
    each.missing = false;
    announceEnd(each);
  }

  private void announceEnd(Case each) {
    if (gate != null && each.awaited) {
      each.awaited = false;
      gate.ended(each.load);
    }
  }
}
