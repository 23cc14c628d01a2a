package dev.weft.simcore.pipeline;

import dev.weft.simcore.setting.Values;
import org.jspecify.annotations.Nullable;

/**
 * What is still to happen to issued instructions, and when. An instruction that issues in cycle i
 * with latency L feeds consumers that issue in i + L, through the bypass. With R register-read
 * stages it is written back, and any squash that it causes begins, in i + L + R + 1. It can commit
 * in the cycle after that.
 */
final class Completions {
  // The events that an instruction can wait for.
  static final byte RESULT = 0;
  static final byte TRANSLATION = 1;
  static final byte MISPREDICTION = 2;
  static final byte ORDER_VIOLATION = 3;

  /** A writeback that squashes nothing, which only an {@link Escort} needs to hear of. */
  static final byte WRITEBACK = 4;

  final TimingWheel wheel;

  private final QuietWritebacks quiet;
  private final @Nullable Escort escort;
  private final Clock clock;
  private final int untilWriteback;

  /** The last cycle whose results have come. Without an escort, a quick one counts as it issues. */
  private long deliveredUpTo = Clock.NEVER;

  Completions(Values values, Clock clock, @Nullable Escort escort, Uop[] uops) {
    this.clock = clock;
    this.escort = escort;
    wheel = new TimingWheel(clock, uops[0].context);
    quiet = new QuietWritebacks(uops.length);
    untilWriteback = values.number(CoreSettings.READ_STAGES) + 1;
  }

  /** The instruction finishes, for its consumers' purposes, at {@code cycle}. */
  void resultAt(Uop uop, long cycle) {
    long booked = book(uop, cycle);
    uop.commitAt = commitAfter(booked);
    if (uop.destination == Tag.ZERO) {
      writeBackAfter(uop, booked);
    } else {
      schedule(uop, RESULT, booked);
    }
  }

  /** The first cycle from {@code earliest} on in which the mechanisms let an instruction finish. */
  long book(Uop uop, long earliest) {
    return escort == null ? earliest : escort.interlocks.bookResult(uop, earliest);
  }

  /** Holds everything in the units for this cycle. Accesses that have missed go on. */
  void postpone(long now) {
    quiet.postpone(now);
    for (Uop next = wheel.takeAll(); next != null; ) {
      Uop uop = next;
      next = uop.nextInBucket;
      boolean waitsOutside = uop.event <= TRANSLATION && uop.delay != CycleUse.EXECUTION.ordinal();
      int lost = waitsOutside && uop.eventAt > now ? 0 : 1;
      uop.commitAt += uop.commitAt == Clock.NEVER ? 0 : lost;
      wheel.schedule(uop, uop.eventAt + lost);
    }
  }

  /** Schedules the writeback of an instruction that finishes at {@code cycle}, if it matters. */
  void writeBackAfter(Uop uop, long cycle) {
    if (uop.isControl() && uop.mispredicted) {
      squashAfter(uop, MISPREDICTION, cycle);
    } else if (escort != null) {
      awaitWriteback(uop, cycle + untilWriteback, escort);
    }
  }

  private void awaitWriteback(Uop uop, long cycle, Escort parts) {
    uop.eventAt = cycle;
    if (parts.monitors.followsWriteback(uop)) {
      schedule(uop, WRITEBACK, cycle);
    } else {
      quiet.add(uop);
    }
  }

  /** The same for one that has woken its consumers ahead, for the next cycle. */
  void writeBackAhead(Uop uop, Escort parts) {
    boolean squashes = uop.isControl() && uop.mispredicted;
    if (squashes || parts.monitors.followsWriteback(uop)) {
      uop.event = squashes ? MISPREDICTION : WRITEBACK;
      wheel.scheduleInNextCycle(uop, clock.now() + 1 + untilWriteback);
    }
  }

  /** Starts a cycle's deliveries, in a core that has an escort. */
  void beginCycle() {
    deliveredUpTo = clock.now();
    wheel.admitWaiting();
  }

  boolean hasDelivered(Uop uop) {
    return uop.destination.isReadyBy(deliveredUpTo);
  }

  /** The first cycle in which an instruction that finishes at {@code cycle} can commit. */
  long commitAfter(long cycle) {
    return cycle + untilWriteback + 1;
  }

  /** Schedules a squash for the writeback of an instruction that finishes at {@code cycle}. */
  void squashAfter(Uop uop, byte cause, long cycle) {
    schedule(uop, cause, cycle + untilWriteback);
  }

  void schedule(Uop uop, byte event, long cycle) {
    uop.event = event;
    wheel.schedule(uop, cycle);
  }
}
