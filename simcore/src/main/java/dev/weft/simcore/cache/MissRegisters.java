package dev.weft.simcore.cache;

import java.util.Arrays;

/** The misses that a cache has under way, as a heap of the cycles at which they end. */
final class MissRegisters {
  private final long[] freeAt;

  MissRegisters(int count) {
    freeAt = new long[count];
  }

  long firstFreeAt() {
    return freeAt[0];
  }

  /** Holds the register that is free first until {@code cycle}. */
  void holdUntil(long cycle) {
    int at = 0;
    for (int child = 1; child < freeAt.length; child = 2 * at + 1) {
      if (child + 1 < freeAt.length && freeAt[child + 1] < freeAt[child]) {
        child++;
      }
      if (freeAt[child] >= cycle) {
        break;
      }
      freeAt[at] = freeAt[child];
      at = child;
    }
    freeAt[at] = cycle;
  }

  void clear() {
    Arrays.fill(freeAt, 0);
  }
}
