package dev.weft.simcore.cache;

import java.util.Arrays;

/**
 * The data cache's lines that have been written since their thread's checkpoint. They may not leave
 * the cache, since the level below holds what a rollback returns to.
 */
public final class VolatileLines {
  private final Cache cache;
  private final int ways;
  private final int lineShift;

  /** For each set, its volatile line numbers. They may be on their way into the cache. */
  private final long[] lines;

  private final int[] used;

  /** For each thread, its line numbers. */
  private final long[][] owned = new long[AddressSpaces.MOST_THREADS][16];

  private final int[] ownedCounts = new int[AddressSpaces.MOST_THREADS];

  VolatileLines(Cache cache, Cache.Geometry geometry) {
    this.cache = cache;
    ways = geometry.ways();
    lineShift = Integer.numberOfTrailingZeros(geometry.lineBytes());
    lines = new long[geometry.lines()];
    used = new int[geometry.lines() / ways];
  }

  /** Whether the sets of a store's lines have room for them. */
  public boolean canMark(int thread, long address, int size) {
    long first = lineOf(thread, address);
    long last = lineOf(thread, address + size - 1);
    int forFirst = contains(first) ? 0 : 1;
    int forLast = last == first || contains(last) ? 0 : 1;
    return used[setOf(first)] + forFirst <= ways
        && used[setOf(last)] + forLast + (setOf(last) == setOf(first) ? forFirst : 0) <= ways;
  }

  /** Marks the lines of a store that is about to write them. Dirty ones are written back first. */
  public void mark(int thread, long address, int size, long cycle) {
    mark(thread, lineOf(thread, address), cycle);
    mark(thread, lineOf(thread, address + size - 1), cycle);
  }

  /** Makes the thread's lines ordinary ones. */
  public void keep(int thread) {
    for (; ownedCounts[thread] > 0; ownedCounts[thread]--) {
      long line = owned[thread][ownedCounts[thread] - 1];
      int set = setOf(line);
      int place = find(line);
      lines[place] = lines[set * ways + --used[set]];
    }
  }

  /** Drops the thread's lines from the cache. */
  public void discard(int thread) {
    for (int index = 0; index < ownedCounts[thread]; index++) {
      cache.invalidate(owned[thread][index]);
    }
    keep(thread);
  }

  boolean contains(long line) {
    return find(line) >= 0;
  }

  private void mark(int thread, long line, long cycle) {
    if (contains(line)) {
      return;
    }
    cache.clean(line, cycle);
    lines[setOf(line) * ways + used[setOf(line)]++] = line;
    if (ownedCounts[thread] == owned[thread].length) {
      owned[thread] = Arrays.copyOf(owned[thread], 2 * ownedCounts[thread]);
    }
    owned[thread][ownedCounts[thread]++] = line;
  }

  private int find(long line) {
    int set = setOf(line);
    for (int place = set * ways; place < set * ways + used[set]; place++) {
      if (lines[place] == line) {
        return place;
      }
    }
    return -1;
  }

  private long lineOf(int thread, long address) {
    return AddressSpaces.physical(thread, address) >>> lineShift;
  }

  private int setOf(long line) {
    return (int) line & used.length - 1;
  }
}
