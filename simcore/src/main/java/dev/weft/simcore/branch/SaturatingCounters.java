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
    return counters[(int) index & (counters.length - 1)] >= 2;
  }

  void learn(long index, boolean outcome) {
    int at = (int) index & (counters.length - 1);
    counters[at] = (byte) Math.max(0, Math.min(3, counters[at] + (outcome ? 1 : -1)));
  }
}
