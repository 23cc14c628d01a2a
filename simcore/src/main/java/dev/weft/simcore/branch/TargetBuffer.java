package dev.weft.simcore.branch;

import java.util.Arrays;

/**
 * A set-associative table of jump targets. A set keeps its ways in the order they were last
 * written.
 */
final class TargetBuffer {
  /** No instruction lies at an odd address. */
  static final long MISSING = -1;

  private final long[] keysAndTargets;
  private final int setMask;
  private final int setLength;

  TargetBuffer(int entries, int ways) {
    keysAndTargets = new long[2 * entries];
    Arrays.fill(keysAndTargets, MISSING);
    setMask = entries / ways - 1;
    setLength = 2 * ways;
  }

  long lookUp(long key) {
    int first = ((int) key & setMask) * setLength;
    return keysAndTargets[first] == key ? keysAndTargets[first + 1] : lookUpInOtherWays(first, key);
  }

  void record(long key, long target) {
    int first = ((int) key & setMask) * setLength;
    if (keysAndTargets[first] != key) {
      makeRoom(first, key);
    }
    keysAndTargets[first + 1] = target;
  }

  private long lookUpInOtherWays(int first, long key) {
    for (int way = first + 2; way < first + setLength; way += 2) {
      if (keysAndTargets[way] == key) {
        return keysAndTargets[way + 1];
      }
    }
    return MISSING;
  }

  /** Gives the set's first way to the key, in place of its own way or the last. */
  private void makeRoom(int first, long key) {
    int way = first;
    while (keysAndTargets[way] != key && way < first + setLength - 2) {
      way += 2;
    }
    System.arraycopy(keysAndTargets, first, keysAndTargets, first + 2, way - first);
    keysAndTargets[first] = key;
  }
}
