package dev.weft.simcore.pipeline;

import org.jspecify.annotations.Nullable;

/**
 * An order of threads in which the one served least recently comes first, so that none starves.
 *
 * <p>It is a matrix arbiter in one {@code long}. Each thread has a byte, its row, which is the set
 * of itself and those ahead of it. A set of threads is the sum of their {@link ThreadContext#bit}s.
 */
final class Arbiter {
  private static final long ONES = 0x0101_0101_0101_0101L;
  private static final long DIAGONAL = 0x8040_2010_0804_0201L;
  private static final int ROW = 0xFF;

  private final ThreadContext[] threads;

  /** At first in the order of their ids. Rows and columns beyond the last thread do no harm. */
  private long rows = 0xFF7F_3F1F_0F07_0301L;

  Arbiter(ThreadContext[] threads) {
    this.threads = threads;
  }

  /** The thread, if it has no other to take turns with. */
  @Nullable ThreadContext only() {
    return threads.length == 1 ? threads[0] : null;
  }

  /** Of a set that is not empty. */
  ThreadContext firstOf(int set) {
    // The first finds only itself in its row, which leaves it the one byte that is 0.
    long differences = rows & set * ONES ^ DIAGONAL;
    long zeroBytes = differences - ONES & ~differences & ONES << Byte.SIZE - 1;
    return threads[Long.numberOfTrailingZeros(zeroBytes) >>> 3];
  }

  /** A number below 256 that is greater for a thread further back. */
  int placeOf(ThreadContext thread) {
    return (int) (rows >>> Byte.SIZE * thread.id) & ROW;
  }

  void moveToBack(ThreadContext served) {
    rows = rows & ~(ONES << served.id) | (long) ROW << Byte.SIZE * served.id;
  }

  /** Turns the order until a thread is first. */
  void rotateTo(int thread) {
    int all = (1 << threads.length) - 1;
    while (firstOf(all).id != thread) {
      moveToBack(firstOf(all));
    }
  }
}
