package dev.weft.simcore.pipeline;

import org.jspecify.annotations.Nullable;

/**
 * Instructions that wait for a given cycle, in a bucket for each of the cycles to come. An
 * instruction waits for one at a time.
 */
final class TimingWheel {
  private static final int BUCKETS = 1024;

  private final Clock clock;
  private final @Nullable Uop[] firstInBucket = new Uop[BUCKETS];

  /** A bit for each bucket that may hold something. */
  private final long[] occupied = new long[BUCKETS / Long.SIZE];

  TimingWheel(Clock clock) {
    this.clock = clock;
  }

  /** A cycle beyond the wheel's reach goes in the last bucket, and round again from there. */
  void schedule(Uop uop, long cycle) {
    int bucket = bucketOf(Math.min(cycle, clock.now() + BUCKETS - 1));
    uop.eventAt = cycle;
    uop.eventBucket = (short) bucket;
    uop.nextInBucket = firstInBucket[bucket];
    firstInBucket[bucket] = uop;
    occupied[bucket >> 6] |= 1L << bucket;
  }

  /** Removes and gives an instruction whose cycle this is, or null if there are no more. */
  @Nullable Uop nextDue() {
    int bucket = bucketOf(clock.now());
    for (Uop uop = firstInBucket[bucket]; uop != null; uop = firstInBucket[bucket]) {
      firstInBucket[bucket] = uop.nextInBucket;
      if (uop.eventAt == clock.now()) {
        uop.eventBucket = Uop.NONE;
        return uop;
      }
      schedule(uop, uop.eventAt);
    }
    return null;
  }

  /** Empties the wheel, and gives the first instruction, which leads to the others. */
  @Nullable Uop takeAll() {
    Uop first = null;
    for (int word = 0; word < occupied.length; word++) {
      for (; occupied[word] != 0; occupied[word] &= occupied[word] - 1) {
        int bucket = word * Long.SIZE + Long.numberOfTrailingZeros(occupied[word]);
        for (Uop uop = firstInBucket[bucket]; uop != null; uop = firstInBucket[bucket]) {
          firstInBucket[bucket] = uop.nextInBucket;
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
    uop.eventBucket = Uop.NONE;
    if (firstInBucket[bucket] == uop) {
      firstInBucket[bucket] = uop.nextInBucket;
      return;
    }
    for (Uop before = firstInBucket[bucket]; before != null; before = before.nextInBucket) {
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
      if (firstInBucket[bucketOf(cycle)] != null) {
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
