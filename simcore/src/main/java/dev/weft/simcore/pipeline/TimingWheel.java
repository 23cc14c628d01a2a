package dev.weft.simcore.pipeline;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Instructions that wait for a given cycle, in a bucket for each of the cycles to come. An
 * instruction waits for one at a time.
 */
final class TimingWheel {
  private static final int BUCKETS = 1024;

  private final Clock clock;
  private final Bucket[] buckets =
      Stream.generate(Bucket::new).limit(BUCKETS).toArray(Bucket[]::new);

  /** A bit for each bucket that may hold something. */
  private final long[] occupied = new long[BUCKETS / Long.SIZE];

  // Those that are yet to be put in their bucket, and which that is.
  private final Uop beforeWaiting;
  private Uop lastWaiting;
  private int awaitedBucket;

  /** The instructions of one cycle, the latest to come first. */
  static final class Bucket {
    private @Nullable Uop first;

    /** Removes and gives the first, or null if there is none. */
    @Nullable Uop take() {
      Uop uop = first;
      if (uop != null) {
        first = uop.nextInBucket;
        uop.eventBucket = Uop.NONE;
      }
      return uop;
    }
  }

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
    Bucket bucket = buckets[index];
    uop.eventAt = cycle;
    uop.eventBucket = (short) index;
    uop.nextInBucket = bucket.first;
    bucket.first = uop;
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
    Bucket bucket = buckets[awaitedBucket];
    lastWaiting.nextInBucket = bucket.first;
    bucket.first = beforeWaiting.nextInBucket;
    lastWaiting = beforeWaiting;
  }

  /** This cycle's. */
  Bucket due() {
    return buckets[bucketOf(clock.now())];
  }

  /** Empties the wheel, and gives the first instruction, which leads to the others. */
  @Nullable Uop takeAll() {
    Uop first = null;
    for (int word = 0; word < occupied.length; word++) {
      for (; occupied[word] != 0; occupied[word] &= occupied[word] - 1) {
        Bucket bucket = buckets[word * Long.SIZE + Long.numberOfTrailingZeros(occupied[word])];
        for (Uop uop = bucket.take(); uop != null; uop = bucket.take()) {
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
    if (buckets[bucket].first == uop) {
      buckets[bucket].first = uop.nextInBucket;
      return;
    }
    for (Uop before = buckets[bucket].first; before != null; before = before.nextInBucket) {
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
      if (buckets[bucketOf(cycle)].first != null) {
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
