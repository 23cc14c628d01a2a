package dev.weft.simcore.pipeline;

import org.jspecify.annotations.Nullable;

/** One thread's part of one resource. */
sealed class Holding implements HeldRegisters permits RegisterHolding {
  static final int UNLIMITED = Limits.NONE;

  /** The next of its thread's holdings that have a fetch gate. */
  @Nullable Holding nextGated;

  final Clock clock;
  private final Pool pool;
  private int held;
  private int cap = UNLIMITED;
  private int fetchGate = UNLIMITED;

  /** The cycles in which entries were released, less those in which they were taken. */
  private long timeBalance;

  /** The free entries of a structure, whichever threads draw on it. */
  static final class Pool {
    private int free;

    Pool(int entries) {
      free = entries;
    }

    boolean isEmpty() {
      return free == 0;
    }

    int free() {
      return free;
    }

    void take() {
      free--;
    }

    void release(int entries) {
      free += entries;
    }

    /** Adds entries that have gained power, or takes away free ones that have lost it. */
    void resize(int change) {
      free += change;
    }
  }

  Holding(Clock clock, Pool pool) {
    this.clock = clock;
    this.pool = pool;
  }

  /** One that draws on no pool, and so only adds a quantity up over time. */
  static Holding gauge(Clock clock) {
    return new Holding(clock, new Pool(UNLIMITED));
  }

  Pool pool() {
    return pool;
  }

  boolean isPoolEmpty() {
    return pool.free == 0;
  }

  int held() {
    return held;
  }

  int room() {
    return Math.min(pool.free, cap - held);
  }

  /** Negative if it has no room. */
  int margin() {
    return pool.free - 1 | cap - 1 - held;
  }

  boolean isFull() {
    return pool.free == 0 || held >= cap;
  }

  boolean isAtCap() {
    return held >= cap;
  }

  /**
   * Counts entries taken, or given back if negative, of a resource whose pool is kept elsewhere.
   */
  @Override
  public void count(int entries) {
    timeBalance -= entries * clock.now();
    held += entries;
  }

  /** Negative if it holds too much for its thread to fetch. */
  int gateMargin() {
    return fetchGate - 1 - held;
  }

  void take(int entries) {
    pool.free -= entries;
    count(entries);
  }

  void release(int entries) {
    pool.free += entries;
    timeBalance += entries * clock.now();
    held -= entries;
  }

  void cap(int entries) {
    cap = entries;
  }

  void gateFetchAt(int entries) {
    fetchGate = entries;
  }

  /** Entries held, summed over cycles. */
  long entryCycles() {
    return timeBalance + held * clock.now();
  }
}
