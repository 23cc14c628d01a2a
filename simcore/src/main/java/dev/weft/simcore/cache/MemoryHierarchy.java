package dev.weft.simcore.cache;

import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.Values;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The TLBs, caches and memory, as the pipeline sees them. Addresses are a thread's virtual ones.
 */
public final class MemoryHierarchy {
  private final int lineBytes;
  private final int hitLatency;
  private final int l2Latency;
  private final int memoryLatency;
  private final boolean translates;
  private final Cache itlb;
  private final Cache dtlb;
  private final Cache l1i;
  private final Cache l1d;
  private final Cache l2;
  private final Map<String, Cache> byName = new TreeMap<>();
  private final @Nullable StridePrefetcher prefetcher;
  private final long slowestAccess;

  public MemoryHierarchy(Values values) {
    lineBytes = values.number(CacheSettings.LINE);
    hitLatency = values.number(CacheSettings.L1D_LATENCY);
    memoryLatency = values.number(CacheSettings.MEMORY_LATENCY);
    l2Latency = values.number(CacheSettings.L2_LATENCY);
    int walk = values.number(CacheSettings.TLB_MISS_LATENCY);
    Level behindL2 =
        new MainMemory(memoryLatency, lineBytes, values.number(CacheSettings.MEMORY_BANDWIDTH));
    int l3Latency = values.number(CacheSettings.L3_LATENCY);
    if (values.number(CacheSettings.L3.size()) > 0) {
      Cache l3 =
          new Cache(geometry(values, CacheSettings.L3), l3Latency, Arrival.OUTER_CACHE, behindL2);
      byName.put("l3", l3);
      behindL2 = l3;
    }
    l2 = new Cache(geometry(values, CacheSettings.L2), l2Latency, Arrival.OUTER_CACHE, behindL2);
    // The instruction cache's hit time is part of the front end's depth.
    l1i = new Cache(geometry(values, CacheSettings.L1I), 0, Arrival.HIT, l2);
    l1d = new Cache(geometry(values, CacheSettings.L1D), hitLatency, Arrival.HIT, l2);
    Cache prefetched = values.choice(CacheSettings.PREFETCH_INTO).equals("l2") ? l2 : l1d;
    prefetcher =
        values.number(CacheSettings.PREFETCH_DEGREE) == 0
            ? null
            : new StridePrefetcher(values, prefetched);
    translates = walk > 0;
    itlb = tlb(values, CacheSettings.ITLB_ENTRIES, walk);
    dtlb = tlb(values, CacheSettings.DTLB_ENTRIES, walk);
    byName.putAll(Map.of("l1i", l1i, "l1d", l1d, "l2", l2, "itlb", itlb, "dtlb", dtlb));
    slowestAccess =
        (long) walk + hitLatency + l2Latency + l3Latency + memoryLatency + 2L * lineBytes;
  }

  public int lineBytes() {
    return lineBytes;
  }

  public int hitLatency() {
    return hitLatency;
  }

  /** The time that an access takes if it misses in the data cache and hits in the L2. */
  public int l2HitCycles() {
    return hitLatency + l2Latency;
  }

  /**
   * The first cycle in which the data cache would have the bytes at hand, as things stand. Asking
   * starts no fill and makes no line more recent.
   */
  public long hitsFrom(int thread, long address, int size) {
    long physical = AddressSpaces.physical(thread, address);
    return Math.max(l1d.hitsFrom(physical), l1d.hitsFrom(physical + size - 1));
  }

  /** A bound on the cycles that one access takes when it has the hierarchy to itself. */
  public long slowestAccess() {
    return slowestAccess;
  }

  /** The cycle at which the line of instructions at {@code pc} can be fetched from. */
  public long fetch(int thread, long pc, long cycle) {
    long physical = AddressSpaces.physical(thread, pc);
    long translated = translates ? Arrival.cycle(itlb.read(physical, cycle)) : cycle;
    return Arrival.cycle(l1i.read(physical, translated));
  }

  /** The cycle at which a data address has been translated. */
  public long translate(int thread, long address, long cycle) {
    return translates
        ? Arrival.cycle(dtlb.read(AddressSpaces.physical(thread, address), cycle))
        : cycle;
  }

  /**
   * The data's {@link Arrival}, or {@link Arrival#BLOCKED} if it needs a miss register and none is
   * free.
   */
  public long tryAccess(int thread, long address, int size, boolean write, long cycle) {
    return accessLines(AddressSpaces.physical(thread, address), size, write, cycle, false);
  }

  /**
   * The data's {@link Arrival}, for an access that can no longer be squashed and so may book a miss
   * register ahead.
   */
  public long access(int thread, long address, int size, boolean write, long cycle) {
    return accessLines(AddressSpaces.physical(thread, address), size, write, cycle, true);
  }

  /** Shows the prefetcher a load or store that has just executed. */
  public void observe(int thread, long pc, long address, long cycle) {
    if (prefetcher != null) {
      prefetcher.observe(thread, pc, address, cycle);
    }
  }

  /** The first cycle at which the data cache has a miss register free. */
  public long missRegisterFreeAt() {
    return l1d.missRegisterFreeAt();
  }

  /** The time that the thread's accesses to memory would have taken, one after another. */
  public long memoryCycles(int thread) {
    return byName.getOrDefault("l3", l2).misses(thread) * memoryLatency;
  }

  public VolatileLines volatileLines() {
    return l1d.volatileLines();
  }

  public Footprint footprint(int thread) {
    return new Footprint(thread, byName.values());
  }

  /** Ends a warm-up: what is cached stays; fills under way and counts are forgotten. */
  public void quiesce() {
    List.of(itlb, dtlb, l1i, l1d).forEach(Cache::quiesce);
  }

  /** Adds one thread's accesses and misses, wrong-path ones included, to {@code counters}. */
  public void report(int thread, Map<String, Long> counters) {
    counters.put(
        "prefetches", byName.values().stream().mapToLong(cache -> cache.prefetches(thread)).sum());
    byName.forEach(
        (name, cache) -> {
          counters.put(name + ".accesses", cache.accesses(thread));
          counters.put(name + ".misses", cache.misses(thread));
          if (cache != l1i && cache != itlb && cache != dtlb) {
            counters.put(name + ".writeBacks", cache.writeBacks(thread));
          }
        });
  }

  private long accessLines(long physical, int size, boolean write, long cycle, boolean mayQueue) {
    long arrival = l1d.access(physical, cycle, write, mayQueue);
    long lastByte = physical + size - 1;
    if ((physical ^ lastByte) >= lineBytes && arrival != Arrival.BLOCKED) {
      return Math.max(arrival, l1d.access(lastByte, cycle + 1, write, true));
    }
    return arrival;
  }

  private static Cache.Geometry geometry(Values values, CacheSettings.Shape shape) {
    int line = values.number(CacheSettings.LINE);
    return new Cache.Geometry(
        values.number(shape.size()) / line,
        values.number(shape.ways()),
        line,
        values.number(shape.missRegisters()),
        values.flag(shape.perfect()));
  }

  private static Cache tlb(Values values, Setting entries, int walk) {
    Cache.Geometry geometry =
        new Cache.Geometry(
            values.number(entries),
            values.number(CacheSettings.TLB_WAYS),
            AddressSpaces.PAGE_BYTES,
            values.number(CacheSettings.TLB_WALKERS),
            false);
    return new Cache(
        geometry, 0, Arrival.HIT, (address, cycle) -> Arrival.of(cycle + walk, Arrival.MEMORY));
  }
}
