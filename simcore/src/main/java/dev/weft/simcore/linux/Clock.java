package dev.weft.simcore.linux;

/** Guest time: each instruction takes a nanosecond, and sleeping moves the clock on at once. */
final class Clock {
  static final long SECOND = 1_000_000_000L;
  static final long TICKS_PER_SECOND = 100;

  /** The start of 2024 in UTC, in nanoseconds. */
  static final long BOOT_TIME = 1_704_067_200L * SECOND;

  /** A century: longer sleeps are cut to this, so that the clock cannot wrap round. */
  private static final long MAX_SLEPT = 100L * 365 * 24 * 3600 * SECOND;

  private static final int REALTIME = 0;
  private static final int MONOTONIC = 1;
  private static final int TIMER_ABSTIME = 1;

  private long slept;

  Clock(long slept) {
    this.slept = slept;
  }

  long slept() {
    return slept;
  }

  long now(Call call) {
    return read(call, REALTIME);
  }

  long uptime(Call call) {
    return read(call, MONOTONIC);
  }

  long getTime(Call call) {
    return call.give(1, new Struct(16).addTime(read(call, call.intArg(0))));
  }

  long getResolution(Call call) {
    read(call, call.intArg(0));
    return call.giveIfAsked(1, Struct.ofLongs(0, 1));
  }

  long getTimeOfDay(Call call) {
    call.giveIfAsked(1, new Struct(8));
    return call.giveIfAsked(0, addTimeval(new Struct(16), now(call)));
  }

  long times(Call call) {
    long tick = SECOND / TICKS_PER_SECOND;
    call.giveIfAsked(0, Struct.ofLongs(call.hart().instructions() / tick, 0, 0, 0));
    return uptime(call) / tick;
  }

  long getResourceUsage(Call call) {
    Struct usage = new Struct(144);
    boolean children = call.intArg(0) == -1;
    if (!children) {
      addTimeval(usage, call.hart().instructions());
      usage.at(32).addLong(call.memory().residentBytes() >> 10);
    }
    return call.give(1, usage);
  }

  long clockSleep(Call call) {
    return sleep(call, call.arg(2), call.intArg(0), (call.arg(1) & TIMER_ABSTIME) != 0);
  }

  /** Sleeps for the {@code timespec} at an address. */
  long sleepFor(Call call, long timespec) {
    return sleep(call, timespec, MONOTONIC, false);
  }

  /** Sleeps until a clock reads the {@code timespec} at an address. */
  long sleepUntil(Call call, long timespec, boolean realTime) {
    return sleep(call, timespec, realTime ? REALTIME : MONOTONIC, true);
  }

  /** The nanoseconds in the {@code timespec} at an address. */
  static long readTimespec(Call call, long address) {
    long seconds = call.readLong(address);
    long nanoseconds = call.readLong(address + Long.BYTES);
    Errno.EINVAL.failIf(seconds < 0 || nanoseconds < 0 || nanoseconds >= SECOND);
    return Math.min(seconds, (BOOT_TIME + MAX_SLEPT) / SECOND) * SECOND + nanoseconds;
  }

  private long sleep(Call call, long timespec, int clock, boolean absolute) {
    long duration = readTimespec(call, timespec) - (absolute ? read(call, clock) : 0);
    slept = Math.min(slept + Math.max(duration, 0), MAX_SLEPT);
    return 0;
  }

  private long read(Call call, int clock) {
    long running = call.hart().instructions();
    return switch (clock) {
      // Also the coarse, alarm and atomic-time forms of the real-time clock.
      case REALTIME, 5, 8, 11 -> BOOT_TIME + running + slept;
      // Also the raw, coarse and since-boot forms of the monotonic one.
      case MONOTONIC, 4, 6, 7, 9 -> running + slept;
      // The CPU time of the process or thread; a negative number names one by its id.
      default -> {
        Errno.EINVAL.failIf(clock > 3);
        yield running;
      }
    };
  }

  private static Struct addTimeval(Struct struct, long nanoseconds) {
    return struct.addLong(nanoseconds / SECOND).addLong(nanoseconds % SECOND / 1000);
  }
}
