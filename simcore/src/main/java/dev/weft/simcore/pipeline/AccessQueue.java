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

  /** How many resolved accesses touch each 8-byte word, hashed. It spares most searches. */
  private final short[] filter = new short[FILTER_SIZE];

  AccessQueue(int entries) {
    ring = new Access[Window.ringSize(entries)];
    Arrays.setAll(ring, slot -> new Access());
  }

  int size() {
    return (int) (tail - head);
  }

  Access at(long position) {
    return ring[(int) position & (ring.length - 1)];
  }

  Access append() {
    return at(tail++);
  }

  void resolve(Access access, int size) {
    access.size = size;
    count(access, 1);
  }

  /** Removes the oldest, which has committed. */
  void removeOldest(Access oldest) {
    head++;
    clear(oldest);
  }

  /** Removes the youngest if it is from {@code sequence} on, and gives it. */
  @Nullable Access removeYoungestFrom(long sequence) {
    Access youngest = at(tail - 1);
    if (tail == head || youngest.sequence < sequence) {
      return null;
    }
    tail--;
    clear(youngest);
    return youngest;
  }

  /** False only if no resolved access overlaps the bytes. */
  boolean mayOverlap(long address, int size) {
    int touching = filter[word(address)] | filter[word(address + size - 1)];
    for (int between = size - 1 - Long.BYTES; between > 0; between -= Long.BYTES) {
      touching |= filter[word(address + between)];
    }
    return touching != 0;
  }

  private void clear(Access access) {
    if (access.isResolved()) {
      count(access, -1);
      access.size = 0;
    }
  }

  private void count(Access access, int change) {
    int first = word(access.address);
    int last = word(access.address + access.size - 1);
    filter[first] += (short) change;
    if (last != first) {
      filter[last] += (short) change;
    }
  }

  private static int word(long address) {
    return (int) (address >>> 3) & (FILTER_SIZE - 1);
  }
}
