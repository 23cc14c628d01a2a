package dev.weft.simcore.pipeline;

import dev.weft.simcore.cache.CacheSettings;
import dev.weft.simcore.setting.Values;

/** How much of each resource a machine has for a given number of threads. */
public final class Capacity {
  private final Values values;
  private final int threads;

  public Capacity(Values values, int threads) {
    this.values = values;
    this.threads = threads;
  }

  public Values settings() {
    return values;
  }

  public int threads() {
    return threads;
  }

  /** The entries that all threads have between them. For registers, the rename registers. */
  public int total(Resource resource) {
    return perThread(resource) * (isShared(resource) ? 1 : threads);
  }

  /** All of a file's physical registers, the threads' own included. */
  public int registers(RegisterClass file) {
    return total(file.resource()) + threads * RegisterSettings.PER_THREAD;
  }

  /** Whether a load may run ahead of a store and be squashed for it. */
  public boolean speculatesOnLoads() {
    return values.choice(CoreSettings.ORDERING).equals("store-sets");
  }

  /** Fetch-queue and ROB entries together, which is what partitioning papers call the window. */
  public int window() {
    return values.number(CoreSettings.FETCH_QUEUE) * (isShared(Resource.FRONT_END) ? 1 : threads)
        + total(Resource.ROB);
  }

  public int writeBuffer() {
    return values.number(CacheSettings.WRITE_BUFFER);
  }

  /** The most that one thread can hold. */
  public int perThread(Resource resource) {
    return switch (resource) {
      case FRONT_END ->
          values.number(CoreSettings.FETCH_QUEUE)
              + (values.number(CoreSettings.DEPTH) - 1) * values.number(CoreSettings.WIDTH);
      case ROB -> values.number(CoreSettings.ROB);
      case ISSUE_QUEUE -> values.number(CoreSettings.ISSUE_QUEUE);
      case LOAD_STORE_QUEUE -> values.number(CoreSettings.LSQ);
      case INT_REGISTERS -> RegisterSettings.INT.renameRegisters(values, threads);
      case FP_REGISTERS -> RegisterSettings.FP.renameRegisters(values, threads);
    };
  }

  /** Whether the threads draw on one pool of it. */
  public boolean isShared(Resource resource) {
    return switch (resource) {
      case FRONT_END -> values.flag(CoreSettings.FETCH_SHARED);
      case ROB -> values.flag(CoreSettings.ROB_SHARED);
      case LOAD_STORE_QUEUE -> values.flag(CoreSettings.LSQ_SHARED);
      case ISSUE_QUEUE, INT_REGISTERS, FP_REGISTERS -> true;
    };
  }

  /** The load/store queue entries that can hold stores. */
  int storeEntries() {
    int entries = values.number(CoreSettings.LSQ);
    int percent = values.number(CoreSettings.LSQ_STORE_PERCENT);
    return percent == 0 ? entries : Math.max(1, entries * percent / 100);
  }

  /** The load/store queue entries that can hold loads. */
  public int loadEntries() {
    int entries = values.number(CoreSettings.LSQ);
    return values.number(CoreSettings.LSQ_STORE_PERCENT) == 0 ? entries : entries - storeEntries();
  }
}
