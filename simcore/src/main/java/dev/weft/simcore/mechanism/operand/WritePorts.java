package dev.weft.simcore.mechanism.operand;

import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.Freeze;
import dev.weft.simcore.pipeline.Uop;
import java.util.Arrays;

/** The write ports of up to 64 banks, booked for the cycles in which results will come. */
public final class WritePorts {
  private static final long UNBOOKED = -1;

  private final CoreAccess core;
  private final Freeze time;
  private final Bookings bookings;

  // By instruction. A booking that has passed is as good as none.
  private final long[] bookedFor;
  private final int[] bookedIn;

  public WritePorts(CoreAccess core, int banks, int ports) {
    this.core = core;
    time = core.freeze();
    bookings = new Bookings(banks, ports);
    bookedFor = new long[core.uopIds()];
    Arrays.fill(bookedFor, UNBOOKED);
    bookedIn = new int[core.uopIds()];
  }

  /** Whether a bank has a port left so many cycles from now. */
  public boolean isFree(int bank, int cycles) {
    return (fullBanks(cycles) >>> bank & 1) == 0;
  }

  /** A bit for each bank that has none. */
  public long fullBanks(int cycles) {
    return bookings.fullIn(time.tick() + cycles);
  }

  /** Takes a port that {@link #isFree}, in place of any that the instruction has. */
  public void book(Uop uop, int bank, int cycles) {
    cancel(uop);
    bookedFor[uop.id()] = time.tick() + cycles;
    bookedIn[uop.id()] = bank;
    bookings.book(bank, time.tick() + cycles, time.tick() - 1);
  }

  /** Gives the first cycle from {@code earliest} on in which the instruction has or gets a port. */
  public long settle(Uop uop, int bank, long earliest) {
    long lag = core.now() - time.tick();
    if (bookedFor[uop.id()] != earliest - lag) {
      cancel(uop);
      bookedFor[uop.id()] = bookFrom(bank, earliest) - lag;
      bookedIn[uop.id()] = bank;
    }
    return bookedFor[uop.id()] + lag;
  }

  /** The same for a write that belongs to no instruction. */
  public long bookFrom(int bank, long earliest) {
    long lag = core.now() - time.tick();
    return bookings.bookFrom(bank, earliest - lag, time.tick() - 1) + lag;
  }

  public void cancel(Uop uop) {
    if (bookedFor[uop.id()] > time.tick()) {
      bookings.cancel(bookedIn[uop.id()], bookedFor[uop.id()]);
    }
    bookedFor[uop.id()] = UNBOOKED;
  }
}
