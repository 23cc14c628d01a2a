package dev.weft.simcore.branch;

import java.util.Arrays;

/** A table of two-bit counters, which start at weakly false. Indexes wrap. */
final class SaturatingCounters {
  private final byte[] counters;

  SaturatingCounters(int entries) {
    counters = new byte[entries];
    Arrays.fill(counters, (byte) 1);
  }

  boolean says(long index) {
    return vote(index) != 0;
  }

  /** What it says, as 0 or 1. */
  int vote(long index) {
    return counters[(int) index & (counters.length - 1)] >> 1;
  }

  void learn(long index, boolean outcome) {
    add(index, outcome ? 1 : -1);
  }

  void add(long index, int step) {
    int at = (int) index & (counters.length - 1);
    counters[at] = (byte) Math.max(0, Math.min(3, counters[at] + step));
  }
}
