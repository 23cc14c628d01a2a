package dev.weft.simcore.pipeline;

import org.jspecify.annotations.Nullable;

/** One thread's loads and stores in program order, with the addresses of those that have issued. */
final class LoadStoreQueue {
  private final Accesses loads;
  private final Accesses stores;

  /** Every store before this position has its address. */
  private long resolvedUpTo;

  /** A ring of loads or of stores. Positions count up for ever, and go back on a squash. */
  private static final class Accesses {
    private static final int FILTER_SIZE = 512;

    private final Uop[] uops;
    private final int[] ids;
    private final long[] addresses;

    /** 0 while the address is unknown. */
    private final int[] sizes;

    /** How many accesses touch each 8-byte word, hashed. It spares most searches. */
    private final short[] filter = new short[FILTER_SIZE];

    private long head;
    private long tail;

    Accesses(Uop[] uops, int entries) {
      this.uops = uops;
      ids = new int[Window.ringSize(entries)];
      addresses = new long[ids.length];
      sizes = new int[ids.length];
    }

    int slot(long position) {
      return (int) position & (ids.length - 1);
    }

    Uop at(long position) {
      return uops[ids[slot(position)]];
    }

    void append(Uop uop) {
      ids[slot(tail++)] = uop.id;
    }

    void resolve(long position, long address, int size) {
      addresses[slot(position)] = address;
      sizes[slot(position)] = size;
      filter[word(address)]++;
      filter[word(address + size - 1)]++;
    }

    void clear(long position) {
      int slot = slot(position);
      if (sizes[slot] != 0) {
        filter[word(addresses[slot])]--;
        filter[word(addresses[slot] + sizes[slot] - 1)]--;
        sizes[slot] = 0;
      }
    }

    boolean isResolved(long position) {
      return sizes[slot(position)] != 0;
    }

    boolean mayOverlap(long address, int size) {
      int touching = filter[word(address)] | filter[word(address + size - 1)];
      for (int between = Long.BYTES; between < size; between += Long.BYTES) {
        touching |= filter[word(address + between)];
      }
      return touching != 0;
    }

    boolean overlaps(long position, long address, int size) {
      int slot = slot(position);
      long offset = address - addresses[slot];
      return offset > -size && offset < sizes[slot] && sizes[slot] != 0;
    }

    private static int word(long address) {
      return (int) (address >>> 3) & (FILTER_SIZE - 1);
    }
  }

  LoadStoreQueue(Uop[] uops, int entries) {
    loads = new Accesses(uops, entries);
    stores = new Accesses(uops, entries);
  }

  /** The stores that have not committed. */
  int stores() {
    return (int) (stores.tail - stores.head);
  }

  void addLoad(Uop load) {
    place(load);
    loads.append(load);
  }

  void addStore(Uop store) {
    place(store);
    stores.append(store);
  }

  /** Records that a load has taken its value. */
  void loadExecuted(Uop load) {
    loads.resolve(load.access.loadPosition, load.access.address, load.instruction.accessSize());
  }

  void storeResolved(Uop store) {
    stores.resolve(
        store.access.storePosition, store.access.address, store.instruction.accessSize());
  }

  void commitLoad() {
    loads.clear(loads.head++);
  }

  void commitStore() {
    stores.clear(stores.head++);
  }

  void squashLoad() {
    loads.clear(--loads.tail);
  }

  void squashStore() {
    stores.clear(--stores.tail);
    resolvedUpTo = Math.min(resolvedUpTo, stores.tail);
  }

  /** The store at a position, if it is still in flight and has no address yet. */
  @Nullable Uop unresolvedStoreAt(long position) {
    return position >= stores.head && !stores.isResolved(position) ? stores.at(position) : null;
  }

  /** The youngest store before the load whose address is unknown. */
  @Nullable Uop youngestUnresolvedBefore(Uop load) {
    resolvedUpTo = Math.max(resolvedUpTo, stores.head);
    while (resolvedUpTo < stores.tail && stores.isResolved(resolvedUpTo)) {
      resolvedUpTo++;
    }
    for (long position = load.access.storePosition - 1; position >= resolvedUpTo; position--) {
      if (!stores.isResolved(position)) {
        return stores.at(position);
      }
    }
    return null;
  }

  /** The youngest store before the load that is known to write any of its bytes. */
  @Nullable Uop youngestWriterBefore(Uop load) {
    int size = load.instruction.accessSize();
    if (stores.mayOverlap(load.access.address, size)) {
      for (long position = load.access.storePosition - 1; position >= stores.head; position--) {
        if (stores.overlaps(position, load.access.address, size)) {
          return stores.at(position);
        }
      }
    }
    return null;
  }

  /**
   * The oldest load after the store that has already read from somewhere older any granule that the
   * store touches.
   */
  @Nullable Uop oldestViolator(Uop store, int granule) {
    long address = store.access.address & -granule;
    int size =
        (int)
            ((store.access.address + store.instruction.accessSize() + granule - 1 & -granule)
                - address);
    if (loads.mayOverlap(address, size)) {
      for (long position = store.access.loadPosition; position < loads.tail; position++) {
        if (loads.overlaps(position, address, size)
            && loads.at(position).access.forwardedFrom < store.access.storePosition) {
          return loads.at(position);
        }
      }
    }
    return null;
  }

  private void place(Uop uop) {
    uop.access.loadPosition = loads.tail;
    uop.access.storePosition = stores.tail;
  }
}
