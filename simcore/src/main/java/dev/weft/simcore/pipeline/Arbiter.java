package dev.weft.simcore.pipeline;

import org.jspecify.annotations.Nullable;

/**
 * An order of threads in which the one served least recently comes first, so that none starves.
 *
 * <p>A queue of threads is a {@code long}, with a byte for each from the lowest on. That holds one
 * more than the thread's id, so an empty queue is 0.
 */
final class Arbiter {
  private static final long ONES = 0x0101_0101_0101_0101L;

  private final ThreadContext[] threads;
  private final int lastShift;
  private long queue;

  Arbiter(ThreadContext[] threads) {
    this.threads = threads;
    lastShift = Byte.SIZE * (threads.length - 1);
    for (ThreadContext thread : threads) {
      queue |= thread.id + 1L << Byte.SIZE * thread.id;
    }
  }

  /** The thread, if it has no other to take turns with. */
  @Nullable ThreadContext only() {
    return threads.length == 1 ? threads[0] : null;
  }

  /** All of them, in their present order. */
  long queue() {
    return queue;
  }

  ThreadContext firstOf(long waiting) {
    return threads[((int) waiting & 0xFF) - 1];
  }

  static long rest(long waiting) {
    return waiting >>> Byte.SIZE;
  }

  /**
   * Adds the first of {@code waiting} to the end of a queue, if {@code ifWanted} is all ones and
   * not if it is 0. Picking threads out in this way spares the host a misprediction for each.
   */
  static long append(long picked, long waiting, long ifWanted) {
    int length = Long.SIZE + Byte.SIZE - 1 - Long.numberOfLeadingZeros(picked) & -Byte.SIZE;
    return picked | (waiting & 0xFF & ifWanted) << length;
  }

  void moveToBack(ThreadContext served) {
    long entry = served.id + 1;
    // Only its own byte is 0 here, and so the first to borrow.
    long others = queue ^ entry * ONES;
    long ahead = Long.lowestOneBit(others - ONES & ONES << Byte.SIZE - 1) - 1 >>> Byte.SIZE - 1;
    queue = queue & ahead | rest(queue) & ~ahead | entry << lastShift;
  }

  /** Turns the order until a thread is first. */
  void rotateTo(int thread) {
    while (firstOf(queue).id != thread) {
      moveToBack(firstOf(queue));
    }
  }
}
