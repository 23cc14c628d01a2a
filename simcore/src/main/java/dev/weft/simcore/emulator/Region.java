package dev.weft.simcore.emulator;

import dev.weft.simcore.isa.FloatUnit;
import dev.weft.simcore.isa.Semantics;
import org.jspecify.annotations.Nullable;

/**
 * Hot guest code, translated into one JVM method that keeps guest registers in its locals. Like
 * {@link BlockInterpreter} it stops before any access that the page tables do not allow outright,
 * so it never faults and never changes code. The static and final methods here are what translated
 * code calls; they are kept small enough for both JIT compilers to inline.
 */
abstract class Region {
  private static final long BOX = -1L << Integer.SIZE;

  final RegionPlan plan;

  /** How often each node has run to its end, if the region was translated to count. */
  final long[] counts;

  /** What {@link #run} had left of its budget, in whole nodes. */
  int budgetLeft;

  /** Whether its counts await reporting. */
  boolean hasCounts;

  private final FloatUnit floatUnit;
  private int frm;

  /** Host results above this size will do; infinite while only exact arithmetic will. */
  private double leastDouble;

  private float leastFloat;

  Region(RegionPlan plan, FloatUnit floatUnit) {
    this.plan = plan;
    this.floatUnit = floatUnit;
    counts = new long[plan.nodes().size()];
  }

  /**
   * Runs from the region's entry for at most {@code budget} instructions, which must be at least
   * all that it holds. Gives the next PC or, as an odd number, the site at which it stopped.
   */
  abstract long run(long[] registers, int budget, long[][] readable, long[][] writable);

  static long stoppedAt(int site) {
    return 2L * site + 1;
  }

  /**
   * To be called before {@link #run}, within which no instruction changes the mode or clears a
   * flag.
   */
  final void useRoundingMode(int mode) {
    frm = mode;
    boolean host = floatUnit.hostArithmeticWillDo(mode);
    leastDouble = host ? Double.MIN_NORMAL : Double.POSITIVE_INFINITY;
    leastFloat = host ? Float.MIN_NORMAL : Float.POSITIVE_INFINITY;
  }

  /** The page of an aligned access, or null. */
  static long @Nullable [] page(long[][] table, long address, int misalignment) {
    long number = address >>> Pages.BITS;
    return number < table.length && ((int) address & misalignment) == 0
        ? table[(int) number]
        : null;
  }

  /** The word that holds an aligned access, with the access in its low bytes. */
  static long load(long[] page, int address) {
    return page[address >>> 3 & Pages.WORDS - 1] >>> (address << 3);
  }

  static long loadWord(long[] page, int address) {
    return page[address >>> 3 & Pages.WORDS - 1];
  }

  /** Stores the bytes of {@code value} that are under {@code mask}, at an aligned address. */
  static void store(long[] page, int address, long value, long mask) {
    int word = address >>> 3 & Pages.WORDS - 1;
    int shift = address << 3;
    page[word] ^= ((page[word] >>> shift ^ value) & mask) << shift;
  }

  static void storeWord(long[] page, int address, long value) {
    page[address >>> 3 & Pages.WORDS - 1] = value;
  }

  static long less(long a, long b) {
    return a < b ? 1 : 0;
  }

  static float unbox(long register) {
    return register >> Integer.SIZE == -1 ? Float.intBitsToFloat((int) register) : Float.NaN;
  }

  final long integer(long a, long b, int site) {
    RegionPlan.Site at = plan.site(site);
    return Semantics.integer(at.instruction(), at.pc(), a, b);
  }

  final long exact(long a, long b, long c, int site) {
    return floatUnit.execute(plan.site(site).instruction(), a, b, c, frm);
  }

  /** A finite, normal result can have raised no flag but inexact, which is set already. */
  final long doubleResult(double result, long a, long b, long c, int site) {
    double size = Math.abs(result);
    return size > leastDouble && size <= Double.MAX_VALUE
        ? Double.doubleToRawLongBits(result)
        : exact(a, b, c, site);
  }

  final long floatResult(float result, long a, long b, long c, int site) {
    float size = Math.abs(result);
    return size > leastFloat && size <= Float.MAX_VALUE
        ? Float.floatToRawIntBits(result) | BOX
        : exact(a, b, c, site);
  }

  // A comparison raises a flag only if an operand is NaN, which fails both tests.

  final long lessThan(double x, double y, long a, long b, long c, int site) {
    return x < y ? 1 : x >= y ? 0 : exact(a, b, c, site);
  }

  final long atMost(double x, double y, long a, long b, long c, int site) {
    return x <= y ? 1 : x > y ? 0 : exact(a, b, c, site);
  }

  final long equalTo(double x, double y, long a, long b, long c, int site) {
    return x == y ? 1 : x < y || x > y ? 0 : exact(a, b, c, site);
  }

  /** A conversion towards zero that is in range can raise only inexact. */
  final long truncate(double x, double limit, long a, long b, long c, int site) {
    return Math.abs(x) < limit && leastDouble < limit ? (long) x : exact(a, b, c, site);
  }
}
