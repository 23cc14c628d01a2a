package dev.weft.simcore.pipeline;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One thread's loads, or its stores, in program order. Positions count up for ever, and go back on
 * a squash.
 */
final class AccessQueue {
  private static final int FILTER_SIZE = 512;

  long head;
  long tail;

  private final Access[] ring;
  private final int granuleShift;

  /**
   * For each granule of memory, hashed: a position past every resolved access that touches it. It
   * spares most searches, and an entry that is out of date only costs one.
   */
  private final long[] touchedBefore = new long[FILTER_SIZE];

  /** No access or search may span more than two granules, which are at least a word each. */
  AccessQueue(int entries, int granuleBytes) {
    ring = new Access[Window.ringSize(entries)];
    Arrays.setAll(ring, slot -> new Access());
    granuleShift = Integer.numberOfTrailingZeros(Math.max(Long.BYTES, granuleBytes));
  }

  int size() {
    return (int) (tail - head);
  }

  Access at(long position) {
    return ring[(int) position & (ring.length - 1)];
  }

  Access append() {
    Access access = at(tail++);
    access.size = 0;
    return access;
  }

  void resolve(Access access, long position, int size) {
    access.size = size;
    long first = access.address >>> granuleShift;
    long last = access.address + size - 1 >>> granuleShift;
    touch(first, position);
    if (last != first) {
      touch(last, position);
    }
  }

  /** Removes the oldest, which has committed. */
  void removeOldest() {
    head++;
  }

  /** Removes the youngest if it is from {@code sequence} on, and gives it. */
  @Nullable Access removeYoungestFrom(long sequence) {
    Access youngest = at(tail - 1);
    if (tail == head || youngest.sequence < sequence) {
      return null;
    }
    tail--;
    return youngest;
  }

  /** False only if no resolved access from a position on touches a granule of the bytes. */
  boolean mayOverlap(long address, int size, long from) {
    long first = address >>> granuleShift;
    long last = address + size - 1 >>> granuleShift;
    return touchedBefore[slotOf(first)] > from
        || last != first && touchedBefore[slotOf(last)] > from;
  }

  private void touch(long granule, long position) {
    touchedBefore[slotOf(granule)] = Unbranched.max(touchedBefore[slotOf(granule)], position + 1);
  }

  private static int slotOf(long granule) {
    return (int) granule & (FILTER_SIZE - 1);
  }
}
