package dev.weft.simcore.cache;

import java.util.Arrays;

/** One thread's entries in the {@link WriteBuffer}. */
final class PendingWrites {
  static final long UNSENT = Long.MAX_VALUE;

  final int thread;

  /** The entries that its instructions hold. */
  int held;

  /** The cycles in which those were freed, less those in which they were taken. */
  long timeBalance;

  /** None of its entries can be freed before this cycle. */
  long nextFinishAt = UNSENT;

  private final Entry[] ring;

  // The entries in use lie from one position up to the other. The positions wrap round.
  private int first;
  private int end;

  /** One write. */
  static final class Entry {
    final PendingWrites owner;
    long finishAt;
    long address;
    int size;
    int source;

    /** False for a write that no instruction made, which no thread holds or waits for. */
    boolean isHeld;

    private Entry(PendingWrites owner) {
      this.owner = owner;
    }
  }

  PendingWrites(int thread, int capacity) {
    this.thread = thread;
    ring = new Entry[Integer.highestOneBit(2 * capacity - 1)];
    Arrays.setAll(ring, slot -> new Entry(this));
  }

  int size() {
    return end - first;
  }

  /** Counted from the first. They are in the order of their adding while only that is removed. */
  Entry at(int index) {
    return ring[slotOf(index)];
  }

  Entry add(long address, int size, boolean isHeld) {
    Entry entry = at(size());
    end++;
    entry.address = address;
    entry.size = size;
    entry.isHeld = isHeld;
    entry.finishAt = UNSENT;
    return entry;
  }

  /** Removes one, and the first takes its place. */
  void remove(int index) {
    if (index > 0) {
      Entry removed = at(index);
      ring[slotOf(index)] = at(0);
      ring[slotOf(0)] = removed;
    }
    first++;
  }

  /** Whether one of them holds all the bytes of a load. */
  boolean covers(long address, int size) {
    for (int index = 0; index != size(); index++) {
      long offset = address - at(index).address;
      if (offset >= 0 && offset + size <= at(index).size) {
        return true;
      }
    }
    return false;
  }

  private int slotOf(int index) {
    return first + index & ring.length - 1;
  }
}
