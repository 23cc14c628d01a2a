package dev.weft.simcore.mechanism.gate;

import java.util.Arrays;

/** Learns from one thread's committed loads which will be long, and how far others overlap them. */
final class MlpPredictor {
  private final int reach;
  private final int[] distances;

  // For each load, its hits since it was last long, and how many came before that time.
  private final int[] hitsSinceMiss;
  private final int[] hitsBetweenMisses;

  // The shift register of the last instructions, as the sequence numbers and table entries of its
  // ones, oldest first.
  private final long[] longSequences;
  private final int[] longEntries;
  private int oldest;
  private int ones;

  /** With a shift register of {@code reach} instructions, and tables of a power-of-two size. */
  MlpPredictor(int reach, int entries) {
    this.reach = reach;
    distances = new int[entries];
    hitsSinceMiss = new int[entries];
    hitsBetweenMisses = new int[entries];
    Arrays.fill(hitsBetweenMisses, -1);
    longSequences = new long[reach + 1];
    longEntries = new int[reach + 1];
  }

  /** How many instructions after this load the last long one that can overlap it came last time. */
  int distance(long pc) {
    return distances[entry(pc)];
  }

  boolean expectsLong(long pc) {
    return hitsSinceMiss[entry(pc)] == hitsBetweenMisses[entry(pc)];
  }

  void committed(long sequence, long pc, boolean wasLong) {
    while (ones > 0 && sequence - longSequences[oldest] > reach) {
      distances[longEntries[oldest]] =
          (int) (longSequences[slot(ones - 1)] - longSequences[oldest]);
      oldest = slot(1);
      ones--;
    }
    int entry = entry(pc);
    if (wasLong) {
      longSequences[slot(ones)] = sequence;
      longEntries[slot(ones++)] = entry;
      hitsBetweenMisses[entry] = hitsSinceMiss[entry];
      hitsSinceMiss[entry] = 0;
    } else if (hitsSinceMiss[entry] < Integer.MAX_VALUE) {
      hitsSinceMiss[entry]++;
    }
  }

  private int slot(int place) {
    return (oldest + place) % longSequences.length;
  }

  private int entry(long pc) {
    return (int) (pc >>> 1) & distances.length - 1;
  }
}
