package dev.weft.simcore.cache;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A non-blocking, write-back, write-allocate cache with LRU replacement. A missing line takes its
 * way at once, stamped with its arrival, so later accesses to it wait for the same fill. A TLB is
 * one of these whose lines are pages.
 */
final class Cache implements Level {
  private static final long EMPTY = -2;
  private static final long DIRTY = 1;
  private static final int ABSENT = -1;

  /**
   * For each way, most recently used first: its line number above a dirty bit, then its arrival.
   */
  private final long[] ways;

  private final int setMask;
  private final int setLength;
  private final int lineShift;
  private final int latency;
  private final int source;
  private final boolean perfect;
  private final MissRegisters missRegisters;
  private final Level below;
  private final Geometry geometry;
  private @Nullable VolatileLines volatileLines;
  private final long[] accesses = new long[AddressSpaces.MOST_THREADS];
  private final long[] misses = new long[AddressSpaces.MOST_THREADS];

  private final long[] writeBacks = new long[AddressSpaces.MOST_THREADS];
  private final long[] prefetches = new long[AddressSpaces.MOST_THREADS];

  /** How a cache is laid out. */
  record Geometry(int lines, int ways, int lineBytes, int missRegisters, boolean perfect) {}

  /** A cache whose hits take {@code latency} cycles and count as coming from {@code source}. */
  Cache(Geometry geometry, int latency, int source, Level below) {
    ways = new long[2 * geometry.lines()];
    for (int way = 0; way < ways.length; way += 2) {
      ways[way] = EMPTY;
    }
    setMask = geometry.lines() / geometry.ways() - 1;
    setLength = 2 * geometry.ways();
    lineShift = Integer.numberOfTrailingZeros(geometry.lineBytes());
    missRegisters = new MissRegisters(geometry.missRegisters());
    perfect = geometry.perfect();
    this.geometry = geometry;
    this.latency = latency;
    this.source = source;
    this.below = below;
  }

  /** A miss that finds no miss register free waits its turn for one. */
  @Override
  public long read(long address, long cycle) {
    return access(address, cycle, false, true);
  }

  /**
   * The line's {@link Arrival}. A miss that finds no miss register free and may not queue changes
   * nothing and gives {@link Arrival#BLOCKED}.
   */
  long access(long address, long cycle, boolean write, boolean mayQueue) {
    long line = address >>> lineShift;
    int set = setOf(line);
    return ways[set] >> 1 == line
        ? use(set, address, cycle, write)
        : search(set, address, cycle, write, mayQueue);
  }

  private long search(int set, long address, long cycle, boolean write, boolean mayQueue) {
    return promote(set, address >>> lineShift)
        ? use(set, address, cycle, write)
        : miss(set, address, cycle, write, mayQueue);
  }

  private long miss(int set, long address, long cycle, boolean write, boolean mayQueue) {
    if (perfect) {
      accesses[AddressSpaces.threadOf(address)]++;
      return Arrival.of(cycle + latency, source);
    }
    if (!mayQueue && missRegisters.firstFreeAt() > cycle) {
      return Arrival.BLOCKED;
    }
    misses[AddressSpaces.threadOf(address)]++;
    if (victimIn(set) == ABSENT) {
      return passBy(address, cycle, write);
    }
    fill(set, address, cycle);
    return use(set, address, cycle, write);
  }

  /** Serves an access from below, as its set has nothing to give up. */
  private long passBy(long address, long cycle, boolean write) {
    accesses[AddressSpaces.threadOf(address)]++;
    long sent = Math.max(cycle, missRegisters.firstFreeAt()) + latency;
    long arrival = below.read(address, sent);
    missRegisters.holdUntil(Arrival.cycle(arrival));
    if (write) {
      sendDown(address >>> lineShift, sent);
    }
    return arrival;
  }

  /** Reads or writes the set's most recent line. */
  private long use(int set, long address, long cycle, boolean write) {
    accesses[AddressSpaces.threadOf(address)]++;
    if (write) {
      ways[set] |= DIRTY;
    }
    long filled = ways[set + 1];
    return Arrival.cycle(filled) > cycle + latency ? filled : Arrival.of(cycle + latency, source);
  }

  /** The first cycle in which an access would hit, as things stand. Changes nothing. */
  long hitsFrom(long address) {
    long line = address >>> lineShift;
    int way = find(setOf(line), line);
    if (way == ABSENT) {
      return perfect ? 0 : Long.MAX_VALUE;
    }
    return Arrival.cycle(ways[way + 1]) - latency;
  }

  /** Starts a fill, unless the line is here or on its way, or no miss register is free. */
  void prefetch(long address, long cycle) {
    long line = address >>> lineShift;
    if (!perfect
        && missRegisters.firstFreeAt() <= cycle
        && find(setOf(line), line) == ABSENT
        && victimIn(setOf(line)) != ABSENT) {
      prefetches[AddressSpaces.threadOf(address)]++;
      fill(setOf(line), address, cycle);
    }
  }

  @Override
  public void writeBack(long address, long cycle) {
    if (perfect) {
      return;
    }
    long line = address >>> lineShift;
    int set = setOf(line);
    if (!promote(set, line)) {
      replace(set, line, 0, cycle);
    }
    ways[set] |= DIRTY;
  }

  @Override
  public void quiesce() {
    for (int way = 0; way < ways.length; way += 2) {
      ways[way + 1] = 0;
    }
    missRegisters.clear();
    Arrays.fill(accesses, 0);
    Arrays.fill(misses, 0);
    Arrays.fill(writeBacks, 0);
    Arrays.fill(prefetches, 0);
    below.quiesce();
  }

  /** The thread's line numbers, in order. */
  long[] linesOf(int thread) {
    return IntStream.range(0, ways.length / 2)
        .filter(way -> belongs(2 * way, thread))
        .mapToLong(way -> ways[2 * way] >> 1)
        .sorted()
        .toArray();
  }

  /** Drops the thread's lines but for those in {@code kept}, which is in order. */
  void retain(int thread, long[] kept) {
    for (int set = 0; set < ways.length; set += setLength) {
      for (int way = set + setLength - 2; way >= set; way -= 2) {
        if (belongs(way, thread) && Arrays.binarySearch(kept, ways[way] >> 1) < 0) {
          empty(set, way);
        }
      }
    }
  }

  VolatileLines volatileLines() {
    if (volatileLines == null) {
      volatileLines = new VolatileLines(this, geometry);
    }
    return volatileLines;
  }

  /** Writes a line back if it is here and dirty, and keeps it. */
  void clean(long line, long cycle) {
    int way = find(setOf(line), line);
    if (way != ABSENT && (ways[way] & DIRTY) != 0) {
      ways[way] &= ~DIRTY;
      sendDown(line, cycle);
    }
  }

  /** Drops a line without writing it back. */
  void invalidate(long line) {
    int way = find(setOf(line), line);
    if (way != ABSENT) {
      empty(setOf(line), way);
    }
  }

  long missRegisterFreeAt() {
    return missRegisters.firstFreeAt();
  }

  long accesses(int thread) {
    return accesses[thread];
  }

  /**
   * Lines fetched on demand. An access to a line that is already on its way is not another miss.
   */
  long misses(int thread) {
    return misses[thread];
  }

  /** The thread's dirty lines that were evicted. */
  long writeBacks(int thread) {
    return writeBacks[thread];
  }

  long prefetches(int thread) {
    return prefetches[thread];
  }

  private boolean belongs(int way, int thread) {
    return ways[way] != EMPTY && AddressSpaces.threadOf(ways[way] >> 1 << lineShift) == thread;
  }

  private int setOf(long line) {
    return ((int) line & setMask) * setLength;
  }

  private int find(int set, long line) {
    for (int way = set; way < set + setLength; way += 2) {
      if (ways[way] >> 1 == line) {
        return way;
      }
    }
    return ABSENT;
  }

  /** Makes the line the most recently used of its set, if it is there. */
  private boolean promote(int set, long line) {
    int way = find(set, line);
    if (way == ABSENT) {
      return false;
    }
    moveToFront(set, way, ways[way], ways[way + 1]);
    return true;
  }

  private void fill(int set, long address, long cycle) {
    long sent = Math.max(cycle, missRegisters.firstFreeAt()) + latency;
    long arrival = below.read(address, sent);
    missRegisters.holdUntil(Arrival.cycle(arrival));
    replace(set, address >>> lineShift, arrival, sent);
  }

  private void replace(int set, long line, long arrival, long cycle) {
    int way = victimIn(set);
    long victim = ways[way];
    moveToFront(set, way, line << 1, arrival);
    if ((victim & DIRTY) != 0) {
      sendDown(victim >> 1, cycle);
    }
  }

  /** The least recently used way that may be replaced. */
  private int victimIn(int set) {
    int way = set + setLength - 2;
    while (volatileLines != null && way >= set && volatileLines.contains(ways[way] >> 1)) {
      way -= 2;
    }
    return way < set ? ABSENT : way;
  }

  private void sendDown(long line, long cycle) {
    writeBacks[AddressSpaces.threadOf(line << lineShift)]++;
    below.writeBack(line << lineShift, cycle);
  }

  private void empty(int set, int way) {
    int last = set + setLength - 2;
    System.arraycopy(ways, way + 2, ways, way, last - way);
    ways[last] = EMPTY;
  }

  private void moveToFront(int set, int way, long tag, long arrival) {
    for (int later = way; later != set; later -= 2) {
      ways[later] = ways[later - 2];
      ways[later + 1] = ways[later - 1];
    }
    ways[set] = tag;
    ways[set + 1] = arrival;
  }
}
