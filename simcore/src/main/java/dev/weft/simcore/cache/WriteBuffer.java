package dev.weft.simcore.cache;

import dev.weft.simcore.setting.Values;
import java.util.function.IntConsumer;

/**
 * Committed stores on their way into the data cache, shared by the threads. An entry is held until
 * its line is in the cache; entries are never merged.
 */
public final class WriteBuffer {
  private static final long UNSENT = Long.MAX_VALUE;

  private final MemoryHierarchy memory;
  private final int capacity;
  private final boolean inOrder;

  /** Leads to the entries in use, oldest first, and those after {@link #youngest} are free. */
  private final Entry anchor = new Entry();

  private Entry youngest = anchor;
  private int used;

  private final int[] held = new int[AddressSpaces.MOST_THREADS];

  /** By thread: the cycles in which its entries were freed, less those in which they were taken. */
  private final long[] timeBalance = new long[AddressSpaces.MOST_THREADS];

  private final int[] bySource = new int[Arrival.MEMORY + 1];
  private long nextFinishAt = UNSENT;

  private static final class Entry {
    private long finishAt;
    private long address;
    private int size;
    private int thread;
    private int source;

    /** False for a write that no instruction made, which no thread holds or waits for. */
    private boolean owned;

    private Entry next = this;
  }

  public WriteBuffer(Values values, MemoryHierarchy memory) {
    this.memory = memory;
    capacity = values.number(CacheSettings.WRITE_BUFFER);
    inOrder = values.flag(CacheSettings.IN_ORDER_WRITES);
    for (int entry = 0; entry < capacity; entry++) {
      free(new Entry());
    }
  }

  public int capacity() {
    return capacity;
  }

  public boolean isFull() {
    return used == capacity;
  }

  public int free() {
    return capacity - used;
  }

  /**
   * The entries whose lines come from an {@link Arrival#source}. One that has yet to get a miss
   * register counts as from memory.
   */
  public int servedBy(int source) {
    return source == Arrival.MEMORY
        ? used - bySource[Arrival.HIT] - bySource[Arrival.OUTER_CACHE]
        : bySource[source];
  }

  public int heldBy(int thread) {
    return held[thread];
  }

  /** The thread's entries, summed over the cycles before this one. */
  public long entryCycles(int thread, long cycle) {
    return timeBalance[thread] + held[thread] * cycle;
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
    held[thread]++;
    timeBalance[thread] -= cycle;
    return send(take(thread, address, size, true), cycle);
  }

  /**
   * Takes a write that no instruction made. It waits for a miss register outside the stores' queue.
   */
  public void addUnowned(int thread, long address, int size, long cycle) {
    sent(take(thread, address, size, false), memory.access(thread, address, size, true, cycle));
  }

  /** Tries again the oldest store that found no miss register free. */
  public boolean sendOldestWaiting(long cycle) {
    Entry entry = anchor.next;
    while (entry.finishAt != UNSENT) {
      entry = entry.next;
    }
    return send(entry, cycle);
  }

  /** Frees the entries that have finished, and tells {@code written} the thread of each. */
  public void reclaim(long cycle, IntConsumer written) {
    nextFinishAt = UNSENT;
    int heldBack = 0;
    Entry kept = anchor;
    while (kept != youngest) {
      Entry entry = kept.next;
      if ((heldBack >> entry.thread & 1) != 0) {
        kept = entry;
      } else if (entry.finishAt <= cycle) {
        remove(kept, entry);
        if (entry.owned) {
          held[entry.thread]--;
          timeBalance[entry.thread] += cycle;
          written.accept(entry.thread);
        }
      } else {
        heldBack |= inOrder ? 1 << entry.thread : 0;
        nextFinishAt = Math.min(nextFinishAt, entry.finishAt);
        kept = entry;
      }
    }
  }

  /** Whether one of the thread's buffered stores holds all the bytes of a load. */
  public boolean covers(int thread, long address, int size) {
    for (Entry before = anchor; before != youngest; before = before.next) {
      Entry entry = before.next;
      long offset = address - entry.address;
      if (offset >= 0 && offset + size <= entry.size && entry.thread == thread) {
        return true;
      }
    }
    return false;
  }

  private Entry take(int thread, long address, int size, boolean owned) {
    Entry entry = youngest.next;
    youngest = entry;
    used++;
    entry.address = address;
    entry.size = size;
    entry.thread = thread;
    entry.owned = owned;
    entry.finishAt = UNSENT;
    return entry;
  }

  private void remove(Entry before, Entry entry) {
    used--;
    bySource[entry.source]--;
    if (entry == youngest) {
      youngest = before;
    } else {
      before.next = entry.next;
      free(entry);
    }
  }

  private void free(Entry entry) {
    entry.next = youngest.next;
    youngest.next = entry;
  }

  private boolean send(Entry entry, long cycle) {
    long arrival = memory.tryAccess(entry.thread, entry.address, entry.size, true, cycle);
    if (arrival == Arrival.BLOCKED) {
      return false;
    }
    sent(entry, arrival);
    return true;
  }

  private void sent(Entry entry, long arrival) {
    entry.finishAt = Arrival.cycle(arrival);
    entry.source = Arrival.source(arrival);
    bySource[entry.source]++;
    nextFinishAt = Math.min(nextFinishAt, entry.finishAt);
  }
}
