package dev.weft.simcore.pipeline;

import org.jspecify.annotations.Nullable;

/** One thread's loads and stores in flight, and the searches among them. */
final class LoadStoreQueue {
  final AccessQueue loads;
  final AccessQueue stores;

  private final Window window;
  private final int checkBytes;

  /** Every store before this position has its address. */
  private long resolvedUpTo;

  LoadStoreQueue(Window window, int entries, int checkBytes) {
    this.window = window;
    this.checkBytes = checkBytes;
    loads = new AccessQueue(entries, checkBytes);
    stores = new AccessQueue(entries, Long.BYTES);
  }

  /** Appends a load to {@link #loads} or a store to {@link #stores}. */
  void add(Uop uop, AccessQueue queue) {
    long loadPosition = loads.tail;
    long storePosition = stores.tail;
    Access access = queue.append();
    access.sequence = uop.sequence;
    access.loadPosition = loadPosition;
    access.storePosition = storePosition;
    uop.access = access;
  }

  /** Removes the instructions from {@code sequence} on. */
  void squash(long sequence, MemoryOrdering ordering) {
    Access removed;
    do {
      removed = loads.removeYoungestFrom(sequence);
    } while (removed != null);
    while ((removed = stores.removeYoungestFrom(sequence)) != null) {
      ordering.squashed(window.at(removed.sequence));
    }
    resolvedUpTo = Math.min(resolvedUpTo, stores.tail);
  }

  /** The store at a position, if it is still in flight and has no address yet. */
  @Nullable Uop unresolvedStoreAt(long position) {
    return position >= stores.head && !stores.at(position).isResolved() ? store(position) : null;
  }

  /** The youngest store before the load whose address is unknown. */
  @Nullable Uop youngestUnresolvedBefore(Uop load) {
    passResolvedStores();
    for (long position = load.access.storePosition - 1; position >= resolvedUpTo; position--) {
      if (!stores.at(position).isResolved()) {
        return store(position);
      }
    }
    return null;
  }

  /** False only if no store is known to write any of the bytes. */
  boolean mayHaveWriterBefore(long address, int size) {
    return stores.mayOverlap(address, size, stores.head);
  }

  /** The youngest store before the load that is known to write any of its bytes. */
  @Nullable Uop youngestWriterBefore(Access load, int size) {
    for (long position = load.storePosition - 1; position >= stores.head; position--) {
      if (stores.at(position).overlaps(load.address, size)) {
        return store(position);
      }
    }
    return null;
  }

  /**
   * The oldest load after the store that has already read from somewhere older any granule that the
   * store touches.
   */
  @Nullable Uop oldestViolator(Access store) {
    if (loads.mayOverlap(store.address, store.size, store.loadPosition)) {
      long address = store.address & -checkBytes;
      int size = (int) ((store.address + store.size + checkBytes - 1 & -checkBytes) - address);
      for (long position = store.loadPosition; position < loads.tail; position++) {
        Access load = loads.at(position);
        if (load.overlaps(address, size) && load.forwardedFrom < store.storePosition) {
          return window.at(load.sequence);
        }
      }
    }
    return null;
  }

  /** The sequence number of the oldest store whose address is unknown, or more than any. */
  long oldestUnresolvedStore() {
    passResolvedStores();
    return resolvedUpTo < stores.tail ? stores.at(resolvedUpTo).sequence : Long.MAX_VALUE;
  }

  private void passResolvedStores() {
    resolvedUpTo = Math.max(resolvedUpTo, stores.head);
    while (resolvedUpTo < stores.tail && stores.at(resolvedUpTo).isResolved()) {
      resolvedUpTo++;
    }
  }

  private Uop store(long position) {
    return window.at(stores.at(position).sequence);
  }
}
