package dev.weft.simcore.cache;

import dev.weft.simcore.setting.Values;

/**
 * Committed stores on their way into the data cache, shared by the threads. An entry is held until
 * its line is in the cache; entries are never merged.
 */
public final class WriteBuffer {
  private static final long UNSENT = Long.MAX_VALUE;

  private final MemoryHierarchy memory;
  private final boolean inOrder;

  // The entries in use come first, oldest first.
  private final long[] finishAt;
  private final long[] addresses;
  private final int[] sizes;
  private final int[] threads;
  private int used;

  private final int[] held = new int[AddressSpaces.MOST_THREADS];
  private long nextFinishAt = UNSENT;

  public WriteBuffer(Values values, MemoryHierarchy memory) {
    int entries = values.number(CacheSettings.WRITE_BUFFER);
    finishAt = new long[entries];
    addresses = new long[entries];
    sizes = new int[entries];
    threads = new int[entries];
    this.memory = memory;
    inOrder = values.flag(CacheSettings.IN_ORDER_WRITES);
  }

  public int capacity() {
    return finishAt.length;
  }

  public boolean isFull() {
    return used == finishAt.length;
  }

  public int heldBy(int thread) {
    return held[thread];
  }

  /** The first cycle at which {@link #reclaim} may free an entry. */
  public long nextFinishAt() {
    return nextFinishAt;
  }

  /**
   * Takes a store. Gives false if it must wait for a miss register, and so for {@link
   * #sendOldestWaiting}.
   */
  public boolean add(int thread, long address, int size, long cycle) {
    int entry = used++;
    held[thread]++;
    addresses[entry] = address;
    sizes[entry] = size;
    threads[entry] = thread;
    finishAt[entry] = UNSENT;
    return send(entry, cycle);
  }

  /** Tries again the oldest store that found no miss register free. */
  public boolean sendOldestWaiting(long cycle) {
    int entry = 0;
    while (finishAt[entry] != UNSENT) {
      entry++;
    }
    return send(entry, cycle);
  }

  /** Frees the entries that have finished. */
  public void reclaim(long cycle) {
    int kept = 0;
    nextFinishAt = UNSENT;
    int heldBack = 0;
    for (int entry = 0; entry < used; entry++) {
      boolean free = (heldBack >> threads[entry] & 1) == 0;
      if (free && finishAt[entry] <= cycle) {
        held[threads[entry]]--;
      } else {
        heldBack |= inOrder ? 1 << threads[entry] : 0;
        nextFinishAt = Math.min(nextFinishAt, free ? finishAt[entry] : UNSENT);
        finishAt[kept] = finishAt[entry];
        addresses[kept] = addresses[entry];
        sizes[kept] = sizes[entry];
        threads[kept++] = threads[entry];
      }
    }
    used = kept;
  }

  /** Whether one of the thread's buffered stores holds all the bytes of a load. */
  public boolean covers(int thread, long address, int size) {
    for (int entry = 0; entry < used; entry++) {
      long offset = address - addresses[entry];
      if (offset >= 0 && offset + size <= sizes[entry] && threads[entry] == thread) {
        return true;
      }
    }
    return false;
  }

  private boolean send(int entry, long cycle) {
    long arrival = memory.tryAccess(threads[entry], addresses[entry], sizes[entry], true, cycle);
    if (arrival == Arrival.BLOCKED) {
      return false;
    }
    finishAt[entry] = Arrival.cycle(arrival);
    nextFinishAt = Math.min(nextFinishAt, finishAt[entry]);
    return true;
  }
}
