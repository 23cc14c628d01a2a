package dev.weft.simcore.cache;

import dev.weft.simcore.cache.PendingWrites.Entry;
import dev.weft.simcore.setting.Values;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Committed stores on their way into the data cache, shared by the threads. An entry is held until
 * its line is in the cache; entries are never merged.
 */
public final class WriteBuffer {
  private final MemoryHierarchy memory;
  private final int capacity;
  private final boolean inOrder;
  private final PendingWrites[] byThread;

  /** The stores that have found no miss register free, oldest first. */
  private final ArrayDeque<Entry> waiting;

  private final int[] bySource = new int[Arrival.MEMORY + 1];
  private int used;
  private long nextFinishAt = PendingWrites.UNSENT;

  public WriteBuffer(Values values, MemoryHierarchy memory, int threads) {
    this.memory = memory;
    capacity = values.number(CacheSettings.WRITE_BUFFER);
    inOrder = values.flag(CacheSettings.IN_ORDER_WRITES);
    byThread = new PendingWrites[threads];
    Arrays.setAll(byThread, thread -> new PendingWrites(thread, capacity));
    waiting = new ArrayDeque<>(capacity);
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
    return byThread[thread].held;
  }

  /** The thread's entries, summed over the cycles before this one. */
  public long entryCycles(int thread, long cycle) {
    return byThread[thread].timeBalance + byThread[thread].held * cycle;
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
    PendingWrites writes = byThread[thread];
    writes.held++;
    writes.timeBalance -= cycle;
    used++;
    Entry entry = writes.add(address, size, true);
    boolean isSent = trySend(entry, cycle);
    if (!isSent) {
      waiting.add(entry);
    }
    return isSent;
  }

  /**
   * Takes a write that no instruction made. It waits for a miss register outside the stores' queue.
   */
  public void addUnowned(int thread, long address, int size, long cycle) {
    used++;
    sent(
        byThread[thread].add(address, size, false),
        memory.access(thread, address, size, true, cycle));
  }

  /** Tries again the oldest store that found no miss register free. */
  public boolean sendOldestWaiting(long cycle) {
    boolean isSent = trySend(waiting.getFirst(), cycle);
    if (isSent) {
      waiting.removeFirst();
    }
    return isSent;
  }

  /** Frees the entries that have finished, and tells {@code written} the thread of each. */
  public void reclaim(long cycle, IntConsumer written) {
    long next = PendingWrites.UNSENT;
    for (int thread = 0; thread != byThread.length; thread++) {
      PendingWrites writes = byThread[thread];
      if (writes.nextFinishAt <= cycle) {
        reclaim(writes, cycle, written);
      }
      next = Math.min(next, writes.nextFinishAt);
    }
    nextFinishAt = next;
  }

  /** Whether one of the thread's buffered stores holds all the bytes of a load. */
  public boolean covers(int thread, long address, int size) {
    return byThread[thread].covers(address, size);
  }

  private void reclaim(PendingWrites writes, long cycle, IntConsumer written) {
    writes.nextFinishAt = PendingWrites.UNSENT;
    for (int kept = 0; kept != writes.size(); ) {
      Entry entry = writes.at(kept);
      if (entry.finishAt <= cycle) {
        writes.remove(kept);
        free(entry, cycle, written);
      } else {
        writes.nextFinishAt = Math.min(writes.nextFinishAt, entry.finishAt);
        kept = inOrder ? writes.size() : kept + 1;
      }
    }
  }

  private void free(Entry entry, long cycle, IntConsumer written) {
    used--;
    bySource[entry.source]--;
    if (entry.isHeld) {
      entry.owner.held--;
      entry.owner.timeBalance += cycle;
      written.accept(entry.owner.thread);
    }
  }

  private boolean trySend(Entry entry, long cycle) {
    long arrival = memory.tryAccess(entry.owner.thread, entry.address, entry.size, true, cycle);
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
    PendingWrites writes = entry.owner;
    if (!inOrder || entry == writes.at(0)) {
      writes.nextFinishAt = Math.min(writes.nextFinishAt, entry.finishAt);
      nextFinishAt = Math.min(nextFinishAt, entry.finishAt);
    }
  }
}
