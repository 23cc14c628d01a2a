package dev.weft.simcore.pipeline;

import java.util.function.ToLongFunction;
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
   * The queue of those for which a test gives all ones and not 0, with gaps where the others stood.
   * Picking threads out in this way spares the host a misprediction for each.
   */
  long pick(ToLongFunction<ThreadContext> ifWanted) {
    long wanted = 0;
    long place = 0xFF;
    for (long waiting = queue; waiting != 0; waiting = rest(waiting)) {
      wanted |= place & ifWanted.applyAsLong(firstOf(waiting));
      place <<= Byte.SIZE;
    }
    return skipGaps(queue & wanted);
  }

  /** The rest of a queue that has gaps. */
  static long restOfPicked(long picked) {
    return skipGaps(rest(picked));
  }

  private static long skipGaps(long picked) {
    return picked >>> (Long.numberOfTrailingZeros(picked) & -Byte.SIZE);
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
