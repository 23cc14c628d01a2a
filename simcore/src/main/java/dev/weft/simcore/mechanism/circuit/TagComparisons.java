package dev.weft.simcore.mechanism.circuit;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.Capacity;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.Monitor;
import dev.weft.simcore.pipeline.RegisterAccess;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.Resource;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Uop;
import dev.weft.simcore.power.Design;
import dev.weft.simcore.power.Floorplan;
import dev.weft.simcore.power.Ram;
import dev.weft.simcore.power.Structure;
import dev.weft.simcore.power.Window;
import dev.weft.simcore.setting.Setting;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Compares each broadcast tag with those in the issue queue, and counts how alike they are: all
 * that the energy of either comparator depends on (Kucuk's dissertation, section 5.1). A tag of
 * more than eight bits is compared in blocks of eight.
 */
public final class TagComparisons implements Monitor {
  private static final int BITS = Byte.SIZE;
  private static final int PATTERNS = 1 << BITS;
  private static final int NONE = -1;
  private static final Setting ENABLED =
      Setting.choice(
          "enabled",
          List.of("iq-compare-waiting-only", "iq-compare-all"),
          "Whether only the sources that wait are compared, or both of every entry.");

  public static final Mechanism PULL_DOWN =
      mechanism(
          "iq-pulldown-comparator",
          false,
          "The usual wake-up comparator, which spends energy on a mismatch, costed from the tags that it really compares.");
  public static final Mechanism ON_MATCH =
      mechanism(
          "iq-dissipate-on-match",
          true,
          "A comparator that tests pairs of bits from the low end and stops at the first difference, so that mismatches are cheap.");

  private final RegisterAccess registers;
  private final boolean comparesAll;

  /** By entry and operand. An entry keeps its last tags when it is empty. */
  private final int[] tags;

  private final BitSet waiting = new BitSet();
  private final BitSet taken = new BitSet();
  private final int[] entryOf;

  /** By thread, the comparisons of a block by the bits in which it differed. */
  private final long[][] byDifference;

  private int blocks;

  private TagComparisons(CoreAccess core, RegisterAccess registers, boolean comparesAll) {
    this.registers = registers;
    this.comparesAll = comparesAll;
    Capacity capacity = core.capacity();
    tags = new int[capacity.total(Resource.ISSUE_QUEUE) * Uop.OPERANDS];
    entryOf = new int[core.uopIds()];
    byDifference = new long[core.threads()][PATTERNS];
    blocks =
        blocksOf(capacity.registers(RegisterClass.INT) + capacity.registers(RegisterClass.FP) - 1);
    for (int bits = 0; bits <= BITS; bits++) {
      report(core.statistics(), "equalBits", bits, TagComparisons::equalBits);
      if (bits % 2 == 0) {
        report(core.statistics(), "equalLowBits", bits, TagComparisons::equalLowBits);
      }
    }
  }

  static int equalBits(int difference) {
    return BITS - Integer.bitCount(difference);
  }

  /** Counted in whole pairs. */
  static int equalLowBits(int difference) {
    return Integer.numberOfTrailingZeros(difference | PATTERNS) & ~1;
  }

  /** The coefficient for a comparison in which so many bits count as equal. */
  static String coefficient(boolean onMatch, int bits) {
    return (onMatch ? "compare.onMatch." : "compare.pullDown.") + bits;
  }

  @Override
  public void dispatched(Uop uop) {
    int entry = taken.nextClearBit(0);
    taken.set(entry);
    entryOf[uop.id()] = entry;
    for (int operand = 0; operand < Uop.OPERANDS; operand++) {
      Tag source = uop.source(operand);
      if (source != Tag.ZERO) {
        tags[entry * Uop.OPERANDS + operand] = registers.broadcastOf(source);
        waiting.set(entry * Uop.OPERANDS + operand, !source.isReady());
      }
    }
  }

  @Override
  public void produced(Uop uop) {
    int broadcast = registers.broadcastOf(uop.destination());
    blocks = Math.max(blocks, blocksOf(broadcast));
    long[] counts = byDifference[uop.thread()];
    for (int field = 0; comparesAll && field < tags.length; field++) {
      if (field % Uop.OPERANDS < 2 && !waiting.get(field)) {
        count(counts, tags[field] ^ broadcast);
      }
    }
    for (int field = waiting.nextSetBit(0); field >= 0; field = waiting.nextSetBit(field + 1)) {
      count(counts, tags[field] ^ broadcast);
      waiting.set(field, tags[field] != broadcast);
    }
  }

  @Override
  public void issued(Uop uop) {
    int entry = entryOf[uop.id()];
    if (entry != NONE) {
      taken.clear(entry);
      waiting.clear(entry * Uop.OPERANDS, (entry + 1) * Uop.OPERANDS);
      entryOf[uop.id()] = NONE;
    }
  }

  @Override
  public void squashed(Uop uop) {
    issued(uop);
  }

  private void count(long[] counts, int difference) {
    for (int block = 0; block < blocks; block++) {
      counts[difference >>> block * BITS & PATTERNS - 1]++;
    }
  }

  private void report(
      Statistics statistics, String measure, int bits, IntUnaryOperator ofDifference) {
    statistics.derive(
        "compares." + measure + "." + bits,
        thread ->
            IntStream.range(0, PATTERNS)
                .filter(difference -> ofDifference.applyAsInt(difference) == bits)
                .mapToLong(difference -> byDifference[thread][difference])
                .sum());
  }

  private static int blocksOf(int tag) {
    return (Ram.bitsFor(tag + 1) + BITS - 1) / BITS;
  }

  private static Mechanism mechanism(String id, boolean onMatch, String summary) {
    return new Mechanism(
        id,
        Slot.COMPARATOR,
        1,
        List.of("005"),
        summary,
        List.of(ENABLED),
        new Mechanism.Example(
            "iq-4wide", Map.of(), id, onMatch ? "iq-pulldown-comparator" : "icount"),
        (seams, parameters, capacity) -> {
          QueueCircuits.requireOneQueue(seams, id);
          boolean all = parameters.choice(ENABLED).equals("iq-compare-all");
          return seams.withMonitor((core, registers) -> new TagComparisons(core, registers, all));
        },
        (plan, parameters) -> cost(plan, onMatch));
  }

  /** The printed energies replace the array model's comparisons. The tag's wires stay. */
  private static void cost(Floorplan plan, boolean onMatch) {
    Design design = plan.design();
    Window window = new Window(design);
    Window.Queue queue = window.issueQueue();
    plan.add(
        "iq",
        Structure.NONE.spending(
            -window.tags(queue).comparisons(), "registerWrites.int", "registerWrites.fp"));
    int count =
        queue.entries() * queue.tags() * queue.wakePorts() * blocksOf((1 << design.tagBits()) - 1);
    Structure comparators =
        design
            .logic(
                count
                    * design.coefficient(
                        onMatch ? "compare.onMatch.area" : "compare.pullDown.area"))
            .gated();
    for (int bits = 0; bits <= BITS; bits += onMatch ? 2 : 1) {
      String counter = (onMatch ? "compares.equalLowBits." : "compares.equalBits.") + bits;
      comparators = comparators.spending(design.coefficient(coefficient(onMatch, bits)), counter);
    }
    plan.put("iqComparators", comparators);
  }
}
