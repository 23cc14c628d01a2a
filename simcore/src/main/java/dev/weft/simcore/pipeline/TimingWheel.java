package dev.weft.simcore.pipeline;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Instructions that wait for a given cycle, in a bucket for each of the cycles to come. An
 * instruction waits for one at a time.
 */
final class TimingWheel {
  private static final int BUCKETS = 1024;

  private final Clock clock;
  private final Uop[] uops;
  private final int[] firstInBucket = new int[BUCKETS];

  /** A bit for each bucket that may hold something. */
  private final long[] occupied = new long[BUCKETS / Long.SIZE];

  TimingWheel(Clock clock, Uop[] uops) {
    this.clock = clock;
    this.uops = uops;
    Arrays.fill(firstInBucket, Uop.NONE);
  }

  /** A cycle beyond the wheel's reach goes in the last bucket, and round again from there. */
  void schedule(Uop uop, long cycle) {
    int bucket = bucketOf(Math.min(cycle, clock.now() + BUCKETS - 1));
    uop.eventAt = cycle;
    uop.eventBucket = (short) bucket;
    uop.nextInBucket = firstInBucket[bucket];
    firstInBucket[bucket] = uop.id;
    occupied[bucket >> 6] |= 1L << bucket;
  }

  /** Removes and gives an instruction whose cycle this is, or null if there are no more. */
  @Nullable Uop nextDue() {
    int bucket = bucketOf(clock.now());
    while (firstInBucket[bucket] != Uop.NONE) {
      Uop uop = uops[firstInBucket[bucket]];
      firstInBucket[bucket] = uop.nextInBucket;
      if (uop.eventAt == clock.now()) {
        uop.eventBucket = Uop.NONE;
        return uop;
      }
      schedule(uop, uop.eventAt);
    }
    occupied[bucket >> 6] &= ~(1L << bucket);
    return null;
  }

  void cancel(Uop uop) {
    int bucket = uop.eventBucket;
    if (bucket == Uop.NONE) {
      return;
    }
    uop.eventBucket = Uop.NONE;
    if (firstInBucket[bucket] == uop.id) {
      firstInBucket[bucket] = uop.nextInBucket;
      return;
    }
    Uop before = uops[firstInBucket[bucket]];
    while (before.nextInBucket != uop.id) {
      before = uops[before.nextInBucket];
    }
    before.nextInBucket = uop.nextInBucket;
  }

  /** The next cycle whose bucket must be looked at. */
  long nextOccupiedCycle() {
    for (long cycle = clock.now() + 1;
        cycle < clock.now() + BUCKETS;
        cycle = (cycle | Long.SIZE - 1) + 1) {
      long ahead = occupied[bucketOf(cycle) >> 6] >>> cycle;
      if (ahead != 0) {
        return cycle + Long.numberOfTrailingZeros(ahead);
      }
    }
    return Clock.NEVER;
  }

  private static int bucketOf(long cycle) {
    return (int) cycle & (BUCKETS - 1);
  }
}
