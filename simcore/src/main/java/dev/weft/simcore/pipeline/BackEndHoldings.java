package dev.weft.simcore.pipeline;

import java.util.function.LongSupplier;

/**
 * One thread's part of the queues and registers, as {@link Entries}. They change with nearly every
 * instruction, so a change is one addition: what is free is worked out when dispatch asks, and
 * occupancy is added up as each cycle ends.
 */
final class BackEndHoldings {
  final Holding loadStoreQueue =
      new Part(Entries.LOAD_STORE_QUEUE, () -> this.loadStoreQueueCycles);
  final Holding issueQueue = new Part(Entries.ISSUE_QUEUE, () -> this.issueQueueCycles);
  final Holding intRegisters = new Part(Entries.INT_REGISTER, () -> this.intRegisterCycles);
  final Holding fpRegisters = new Part(Entries.FP_REGISTER, () -> this.fpRegisterCycles);

  private final Clock clock;
  private final boolean sharesLoadStoreQueue;

  /** The next in the ring of the core's threads. */
  private BackEndHoldings next = this;

  private long held;
  private long sizes;
  private long caps = Entries.UNLIMITED * Entries.ONE_OF_EACH;

  /** The lesser of those two, which is all that limits a thread that is alone. */
  private long reachAlone;

  /** The most with which the thread may fetch. */
  private long fetchGates = caps;

  // Biased counts, summed over cycles.
  private long loadStoreQueueCycles;
  private long issueQueueCycles;
  private long intRegisterCycles;
  private long fpRegisterCycles;

  /** One of the four, by itself. */
  private final class Part implements Holding {
    private final long one;
    private final LongSupplier biasedCycles;

    Part(long one, LongSupplier biasedCycles) {
      this.one = one;
      this.biasedCycles = biasedCycles;
    }

    @Override
    public int held() {
      return Entries.count(held, one);
    }

    @Override
    public int room() {
      return Entries.count(Entries.unbiased(BackEndHoldings.this.room()), one);
    }

    @Override
    public void cap(int entries) {
      caps = Entries.with(caps, one, entries);
      reachAlone = Entries.least(caps, sizes);
    }

    @Override
    public void gateFetchAt(int entries) {
      fetchGates = Entries.with(fetchGates, one, entries - 1);
    }

    @Override
    public long entryCycles() {
      return biasedCycles.getAsLong() - Entries.BIAS * clock.now();
    }
  }

  BackEndHoldings(Clock clock, Capacity capacity) {
    this.clock = clock;
    sharesLoadStoreQueue = capacity.isShared(Resource.LOAD_STORE_QUEUE);
    sizes =
        capacity.perThread(Resource.LOAD_STORE_QUEUE) * Entries.LOAD_STORE_QUEUE
            + capacity.perThread(Resource.ISSUE_QUEUE) * Entries.ISSUE_QUEUE
            + capacity.perThread(Resource.INT_REGISTERS) * Entries.INT_REGISTER
            + capacity.perThread(Resource.FP_REGISTERS) * Entries.FP_REGISTER;
    reachAlone = sizes;
  }

  /** Makes another thread draw on the same structures as this one. */
  void shareWith(BackEndHoldings newcomer) {
    newcomer.next = next;
    next = newcomer;
  }

  void take(long entries) {
    held += entries;
  }

  void release(long entries) {
    held -= entries;
  }

  /** Adds to what every thread can draw on. */
  void enlargeAll(long entries) {
    BackEndHoldings each = this;
    do {
      each.sizes += entries;
      each.reachAlone = Entries.least(each.caps, each.sizes);
      each = each.next;
    } while (each != this);
  }

  /**
   * What the thread may still take, {@link Entries#biased}. The registers mean something only to a
   * {@link PlainRenamer}, as any other says itself what is to be had.
   */
  long room() {
    long reach = next == this ? reachAlone : Entries.least(caps, sizes - heldByOthers());
    return Entries.biased(reach) - held;
  }

  /** Whether it may take one of a kind. */
  boolean hasRoomFor(long one) {
    return Entries.suffice(room(), one);
  }

  /** What no thread holds, of the kind that {@code one} is. */
  int free(long one) {
    return Entries.count(sizes - heldByOthers() - held, one);
  }

  int held(long one) {
    return Entries.count(held, one);
  }

  boolean isAtCap(long one) {
    return !Entries.suffice(Entries.biased(caps - held), one);
  }

  /** Negative if it holds too much for its thread to fetch. */
  long gateMargin() {
    return Entries.margin(fetchGates - held);
  }

  /** Counts this cycle, and as many more as make {@code cycles}, which all go the same way. */
  void endCycle(long cycles) {
    loadStoreQueueCycles += Entries.biasedCount(held, Entries.LOAD_STORE_QUEUE) * cycles;
    issueQueueCycles += Entries.biasedCount(held, Entries.ISSUE_QUEUE) * cycles;
    intRegisterCycles += Entries.biasedCount(held, Entries.INT_REGISTER) * cycles;
    fpRegisterCycles += Entries.biasedCount(held, Entries.FP_REGISTER) * cycles;
  }

  private long heldByOthers() {
    long all = 0;
    for (BackEndHoldings other = next; other != this; other = other.next) {
      all += sharesLoadStoreQueue ? other.held : Entries.withoutLoadsAndStores(other.held);
    }
    return all;
  }
}
