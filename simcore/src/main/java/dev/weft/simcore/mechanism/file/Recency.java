package dev.weft.simcore.mechanism.file;

import java.util.stream.IntStream;

/** Entries in the order of their last use, at first by number. */
final class Recency {
  // A ring, in which the newest comes before the oldest.
  private final int[] newer;
  private final int[] older;
  private int oldest;

  Recency(int entries) {
    newer = IntStream.range(0, entries).map(entry -> (entry + 1) % entries).toArray();
    older = IntStream.range(0, entries).map(entry -> (entry + entries - 1) % entries).toArray();
  }

  /** Gives the oldest, and makes it the newest. */
  int reuseOldest() {
    int entry = oldest;
    oldest = newer[entry];
    return entry;
  }

  void use(int entry) {
    if (entry == oldest) {
      reuseOldest();
      return;
    }
    newer[older[entry]] = newer[entry];
    older[newer[entry]] = older[entry];
    older[entry] = older[oldest];
    newer[entry] = oldest;
    newer[older[entry]] = entry;
    older[oldest] = entry;
  }
}
