package dev.weft.simcore.pipeline;

import org.jspecify.annotations.Nullable;

/**
 * Instructions that wait for a given cycle, in a bucket for each of the cycles to come. An
 * instruction waits for one at a time.
 */
final class TimingWheel {
  private static final int BUCKETS = 1024;

  private final Clock clock;

  /** The instruction that came last to each bucket, which leads to the others. */
  private final @Nullable Uop[] buckets = new Uop[BUCKETS];

  /** A bit for each bucket that may hold something. */
  private final long[] occupied = new long[BUCKETS / Long.SIZE];

  // Those that are yet to be put in their bucket, and which that is.
  private final Uop beforeWaiting;
  private Uop lastWaiting;
  private int awaitedBucket;

  TimingWheel(Clock clock, ThreadContext anyThread) {
    this.clock = clock;
    beforeWaiting = new Uop(Uop.NONE, anyThread);
    lastWaiting = beforeWaiting;
  }

  /**
   * A cycle beyond the wheel's reach goes in the last bucket, and is to go round again from there.
   */
  void schedule(Uop uop, long cycle) {
    int index = bucketOf(Math.min(cycle, clock.now() + BUCKETS - 1));
    uop.eventAt = cycle;
    uop.eventBucket = (short) index;
    uop.nextInBucket = buckets[index];
    buckets[index] = uop;
    occupied[index >> 6] |= 1L << index;
  }

  /**
   * Schedules as if at the start of the next cycle's deliveries, but with the earliest to come
   * first. All of one cycle's must be for the same cycle, which is within reach.
   */
  void scheduleInNextCycle(Uop uop, long cycle) {
    awaitedBucket = bucketOf(cycle);
    uop.eventAt = cycle;
    uop.eventBucket = (short) awaitedBucket;
    lastWaiting.nextInBucket = uop;
    lastWaiting = uop;
    occupied[awaitedBucket >> 6] |= 1L << awaitedBucket;
  }

  /** Puts those in their bucket. */
  void admitWaiting() {
    lastWaiting.nextInBucket = buckets[awaitedBucket];
    buckets[awaitedBucket] = beforeWaiting.nextInBucket;
    lastWaiting = beforeWaiting;
  }

  /** Removes and gives the latest to have come to a cycle's bucket, or null if it is empty. */
  @Nullable Uop take(long cycle) {
    Uop uop = buckets[bucketOf(cycle)];
    if (uop != null) {
      buckets[bucketOf(cycle)] = uop.nextInBucket;
      uop.eventBucket = Uop.NONE;
    }
    return uop;
  }

  /** Empties the wheel, and gives the first instruction, which leads to the others. */
  @Nullable Uop takeAll() {
    Uop first = null;
    for (int word = 0; word < occupied.length; word++) {
      for (; occupied[word] != 0; occupied[word] &= occupied[word] - 1) {
        int bucket = word * Long.SIZE + Long.numberOfTrailingZeros(occupied[word]);
        for (Uop uop = take(bucket); uop != null; uop = take(bucket)) {
          uop.nextInBucket = first;
          first = uop;
        }
      }
    }
    return first;
  }

  void cancel(Uop uop) {
    int bucket = uop.eventBucket;
    if (bucket == Uop.NONE) {
      return;
    }
    if (lastWaiting != beforeWaiting) {
      admitWaiting();
    }
    uop.eventBucket = Uop.NONE;
    if (buckets[bucket] == uop) {
      buckets[bucket] = uop.nextInBucket;
      return;
    }
    for (Uop before = buckets[bucket]; before != null; before = before.nextInBucket) {
      if (before.nextInBucket == uop) {
        before.nextInBucket = uop.nextInBucket;
        return;
      }
    }
  }

  /** The next cycle whose bucket holds something. Clears the bits of the empty ones on the way. */
  long nextOccupiedCycle() {
    long cycle = clock.now() + 1;
    while (cycle < clock.now() + BUCKETS) {
      long ahead = occupied[bucketOf(cycle) >> 6] >>> cycle;
      if (ahead == 0) {
        cycle = (cycle | Long.SIZE - 1) + 1;
        continue;
      }
      cycle += Long.numberOfTrailingZeros(ahead);
      if (buckets[bucketOf(cycle)] != null) {
        return cycle;
      }
      occupied[bucketOf(cycle) >> 6] &= ~(1L << cycle);
    }
    return Clock.NEVER;
  }

  private static int bucketOf(long cycle) {
    return (int) cycle & (BUCKETS - 1);
  }
}
