package dev.weft.simcore.pipeline;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thread's part of the front end or the ROB, whose entries come and go in groups. */
final class WindowHolding implements Holding {
  private final int size;

  /** Null while the thread has all the entries to itself. */
  private @Nullable Pool pool;

  private int held;

  /** The lesser of the size and a policy's cap. */
  private int reach;

  private int fetchGate = Limits.NONE;
  private long entryCycles;

  WindowHolding(int size) {
    this.size = size;
    reach = size;
  }

  /** Makes some that hold nothing yet draw on one new pool. */
  static Pool pool(List<WindowHolding> users) {
    Pool pool = new Pool(users.get(0).size);
    users.forEach(user -> user.pool = pool);
    return pool;
  }

  /** Whether no entry is free, to any thread. */
  boolean isExhausted() {
    return pool == null ? held == size : pool.isEmpty();
  }

  @Override
  public int held() {
    return held;
  }

  @Override
  public int room() {
    return pool == null ? reach - held : Math.min(pool.free(), reach - held);
  }

  /** Negative if it has no room. */
  int margin() {
    return pool == null ? reach - 1 - held : pool.free() - 1 | reach - 1 - held;
  }

  /** Negative if it holds too much for its thread to fetch. */
  int gateMargin() {
    return fetchGate - 1 - held;
  }

  void take(int entries) {
    release(-entries);
  }

  void release(int entries) {
    held -= entries;
    if (pool != null) {
      pool.release(entries);
    }
  }

  @Override
  public void cap(int entries) {
    reach = Math.min(size, entries);
  }

  @Override
  public void gateFetchAt(int entries) {
    fetchGate = entries;
  }

  /** Counts this cycle, and as many more as make {@code cycles}, which all go the same way. */
  void endCycle(long cycles) {
    entryCycles += held * cycles;
  }

  @Override
  public long entryCycles() {
    return entryCycles;
  }
}
