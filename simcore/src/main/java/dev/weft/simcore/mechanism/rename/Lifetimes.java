package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Unbranched;
import java.util.function.IntFunction;

/**
 * How one thread's registers of one class spend their time: empty until written, live until last
 * read, and then dead.
 */
class Lifetimes {

  private long empty;
  private long unissued;
  private long live;
  private long dead;
  private long idle;

  /** Declares the counters of a pool, whose lifetimes up to now a function gives by thread. */
  static void report(Statistics statistics, RegisterClass file, IntFunction<Lifetimes> soFar) {
    String key = "." + file.key();

    statistics.derive("occupancy.empty" + key, thread -> soFar.apply(thread).empty);
    statistics.derive("occupancy.unissued" + key, thread -> soFar.apply(thread).unissued);
    statistics.derive("occupancy.live" + key, thread -> soFar.apply(thread).live);
    statistics.derive("occupancy.dead" + key, thread -> soFar.apply(thread).dead);
    statistics.derive("occupancy.idle" + key, thread -> soFar.apply(thread).idle);
  }

  /** Adds a tenure, as if it ended now. */
  final void add(Register register, long now) {
    long writtenAt = Math.min(register.writtenAt, now);
    long usedAt = register.writtenAt == Register.NEVER ? now : register.usedAt;

    empty += writtenAt - register.takenAt;
    unissued += Math.min(register.issuedAt, writtenAt) - register.takenAt;
    live += usedAt - writtenAt;
    dead += now - usedAt;
    idle +=
        now - register.useCommittedAt & ~Unbranched.ifNegative(register.useCommittedAt - usedAt);
  }

  final Lifetimes copy() {
    Lifetimes copy = new Lifetimes();

    copy.empty = empty;
    copy.unissued = unissued;
    copy.live = live;
    copy.dead = dead;
    copy.idle = idle;
    return copy;
  }
}
