package dev.weft.simcore.cache;

import dev.weft.simcore.setting.Problem;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The settings of the memory hierarchy, all of which the threads share. */
public final class CacheSettings {
  private static final long KIB = 1024;

  static final Setting LINE =
      Setting.bytes(
              "cache.line",
              64,
              16,
              256,
              "Line size of every cache, and the most that a thread fetches in a cycle.")
          .inPowersOfTwo();
  static final Shape L1I = Shape.of("l1i", "the instruction cache", 128 * KIB, 4, 8);
  static final Shape L1D = Shape.of("l1d", "the data cache", 128 * KIB, 4, 32);
  static final Setting L1D_LATENCY =
      Setting.count(
          "l1d.latency",
          1,
          1,
          100,
          "cycles",
          "Access time of the data cache. Load-to-use is one cycle more, for the address.");
  static final Shape L2 = Shape.of("l2", "the second-level cache", 1024 * KIB, 4, 32);
  static final Setting L2_LATENCY =
      Setting.count("l2.latency", 20, 1, 1000, "cycles", "Time that a first-level miss adds.");
  static final Shape L3 = Shape.of("l3", "the third-level cache", 0, 16, 64);
  static final Setting L3_LATENCY =
      Setting.count(
          "l3.latency",
          30,
          1,
          1000,
          "cycles",
          "Time that a second-level miss adds, if there is a third level.");
  static final Setting PREFETCH_DEGREE =
      Setting.count(
          "prefetch.degree",
          0,
          0,
          16,
          "lines",
          "Lines that the stride prefetcher asks for at a time; 0 leaves it out. It never waits for a miss register.");
  static final Setting PREFETCH_DISTANCE =
      Setting.count(
          "prefetch.distance",
          8,
          1,
          256,
          "strides",
          "How far ahead the first of those lines lies. A stride within a line counts as a line.");
  static final Setting PREFETCH_ENTRIES =
      Setting.count(
              "prefetch.entries",
              256,
              1,
              1 << 16,
              "entries",
              "Loads and stores whose strides the prefetcher follows, by PC.")
          .inPowersOfTwo();
  static final Setting PREFETCH_INTO =
      Setting.choice("prefetch.into", List.of("l1d", "l2"), "The cache that the prefetcher fills.");
  static final Setting MEMORY_LATENCY =
      Setting.count(
          "memory.latency",
          300,
          1,
          10_000,
          "cycles",
          "Time that a last-level miss adds while the bus is idle.");
  static final Setting MEMORY_BANDWIDTH =
      Setting.count(
          "memory.bytesPerCycle",
          8,
          1,
          256,
          "bytes",
          "Bandwidth of the memory bus, which fills and write-backs share.");
  static final Setting ITLB_ENTRIES =
      Setting.count(
          "itlb.entries",
          64,
          1,
          1 << 16,
          "entries",
          "Size of the instruction TLB. Pages are 4 KiB.");
  static final Setting DTLB_ENTRIES =
      Setting.count("dtlb.entries", 512, 1, 1 << 16, "entries", "Size of the data TLB.");
  static final Setting TLB_WAYS =
      Setting.count("tlb.ways", 4, 1, 64, "ways", "Associativity of both TLBs.");
  static final Setting TLB_MISS_LATENCY =
      Setting.count(
          "tlb.missLatency",
          30,
          0,
          10_000,
          "cycles",
          "Time of a page-table walk; 0 leaves the TLBs out.");
  static final Setting TLB_WALKERS =
      Setting.count("tlb.walkers", 4, 1, 64, "walks", "Walks that each TLB can have under way.");
  public static final Setting WRITE_BUFFER =
      Setting.count(
          "writeBuffer.entries",
          32,
          1,
          1024,
          "entries",
          "Committed stores that can wait for the data cache, one an entry.");

  static final Setting IN_ORDER_WRITES =
      Setting.flag(
          "writeBuffer.inOrder",
          false,
          "Whether a finished entry is held until its thread's older ones have finished too.");

  public static final List<Setting> ALL =
      Stream.of(
              List.of(WRITE_BUFFER, IN_ORDER_WRITES, LINE),
              L1I.all(),
              L1D.all(),
              List.of(L1D_LATENCY),
              L2.all(),
              List.of(L2_LATENCY),
              L3.all(),
              List.of(
                  L3_LATENCY,
                  PREFETCH_DEGREE,
                  PREFETCH_DISTANCE,
                  PREFETCH_ENTRIES,
                  PREFETCH_INTO,
                  MEMORY_LATENCY,
                  MEMORY_BANDWIDTH,
                  ITLB_ENTRIES,
                  DTLB_ENTRIES,
                  TLB_WAYS,
                  TLB_MISS_LATENCY,
                  TLB_WALKERS))
          .flatMap(List::stream)
          .toList();

  private CacheSettings() {}

  /** The settings that every cache has. */
  record Shape(Setting size, Setting ways, Setting missRegisters, Setting perfect) {
    static Shape of(String key, String name, long size, int ways, int missRegisters) {
      return new Shape(
          Setting.bytes(
              key + ".size",
              size,
              size == 0 ? 0 : 256,
              256 * KIB * KIB,
              "Capacity of " + name + (size == 0 ? "; 0 leaves it out." : ".")),
          Setting.count(
              key + ".ways",
              ways,
              1,
              64,
              "ways",
              "Associativity of " + name + ", with LRU replacement."),
          Setting.count(
              key + ".missRegisters",
              missRegisters,
              1,
              1024,
              "lines",
              "Misses that " + name + " can have under way."),
          Setting.flag(key + ".perfect", false, "Whether every access to " + name + " hits."));
    }

    List<Setting> all() {
      return List.of(size, ways, missRegisters, perfect);
    }
  }

  /** Sizes that do not divide into sets. */
  public static List<Problem> problems(Values values) {
    List<Problem> problems = new ArrayList<>();
    for (Shape shape : List.of(L1I, L1D, L2, L3)) {
      checkSets(
          values,
          shape.size(),
          (long) values.number(shape.ways()) * values.number(LINE),
          shape.ways(),
          problems);
    }
    for (Setting tlb : List.of(ITLB_ENTRIES, DTLB_ENTRIES)) {
      checkSets(values, tlb, values.number(TLB_WAYS), TLB_WAYS, problems);
    }
    if (values.flag(L3.perfect()) && values.number(L3.size()) == 0) {
      problems.add(
          new Problem(
              L3.perfect().key(),
              "this machine has no third level; give l3.size too, or use l2.perfect."));
    }
    return problems;
  }

  /** The lines that the data cache has room for. */
  public static int dataLines(Values values) {
    return values.number(L1D.size()) / values.number(LINE);
  }

  private static void checkSets(
      Values values, Setting capacity, long setSize, Setting ways, List<Problem> problems) {
    long total = values.number(capacity);
    if (total % setSize != 0 || Long.bitCount(total / setSize) > 1) {
      long below = setSize * Long.highestOneBit(Math.max(1, total / setSize));
      problems.add(
          new Problem(
              capacity.key(),
              "%s with %s %s does not give a power-of-two number of sets; use %s or %s."
                  .formatted(
                      capacity.format(total),
                      ways.key(),
                      values.number(ways),
                      capacity.format(below),
                      capacity.format(2 * below))));
    }
  }
}
