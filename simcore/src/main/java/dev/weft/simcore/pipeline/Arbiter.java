package dev.weft.simcore.pipeline;

import org.jspecify.annotations.Nullable;

/**
 * An order of threads in which the one served least recently comes first, so that none starves.
 *
 * <p>A set of threads is the sum of their {@link ThreadContext#bit}s. A line of threads is a {@code
 * long} with a byte for each place, the first lowest, which holds the bit of any thread there.
 */
final class Arbiter {
  /** A {@link #placeOf} is less than two to this power. */
  static final int PLACE_BITS = 6;

  private static final long ONES = 0x0101_0101_0101_0101L;
  private static final long BY_ID = 0x8040_2010_0804_0201L;

  private final ThreadContext[] threads;
  private final int lastPlace;
  private long line;

  Arbiter(ThreadContext[] threads) {
    this.threads = threads;
    lastPlace = Byte.SIZE * (threads.length - 1);
    line = BY_ID & ((1L << threads.length) - 1) * ONES;
  }

  /** The thread, if it has no other to take turns with. */
  @Nullable ThreadContext only() {
    return threads.length == 1 ? threads[0] : null;
  }

  /** The line of a set's threads, which is 0 if there are none. */
  long lineUp(int set) {
    return line & set * ONES;
  }

  /** Of a line that is not empty. */
  ThreadContext firstOf(long waiting) {
    return at(Long.numberOfTrailingZeros(waiting));
  }

  static long withoutFirst(long waiting) {
    return waiting & waiting - 1;
  }

  /** A number that is greater for a thread further back. */
  int placeOf(ThreadContext thread) {
    return Long.numberOfTrailingZeros(lineUp(thread.bit));
  }

  /** The thread whose {@link #placeOf} is in the low bits of a number. */
  ThreadContext at(long place) {
    return threads[(int) place & Byte.SIZE - 1];
  }

  void moveToBack(ThreadContext served) {
    long ahead = (lineUp(served.bit) >>> served.id) - 1;
    line = line & ahead | line >>> Byte.SIZE & ~ahead | (long) served.bit << lastPlace;
  }

  /** Turns the order until a thread is first. */
  void rotateTo(int thread) {
    while (firstOf(line).id != thread) {
      moveToBack(firstOf(line));
    }
  }
}
