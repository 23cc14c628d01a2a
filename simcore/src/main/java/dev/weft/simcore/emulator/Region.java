package dev.weft.simcore.emulator;

import dev.weft.simcore.isa.Semantics;

/**
 * Hot guest code, translated into one JVM method that can be entered at any of its blocks. Like
 * {@link BlockInterpreter} it stops before any access that the page tables do not allow outright,
 * so it never faults and never changes code.
 */
abstract class Region {
  /**
   * A region leaves its loops after this many instructions. That lets the JIT replace it between
   * calls, and mostly spares it a second compilation for on-stack replacement.
   */
  static final int SLICE = 1000;

  final RegionPlan plan;

  /** The most instructions that one call of {@link #run} can execute. */
  final int reach;

  /** How often each node has run to its end, if the region was translated to count. */
  final long[] counts;

  /** Whether its counts await reporting. */
  boolean hasCounts;

  /** The age of its {@link RegionChain} when it was last entered. */
  long lastEntered;

  private final RegionContext context;

  Region(RegionPlan plan, RegionContext context) {
    this.plan = plan;
    this.context = context;
    reach = SLICE + plan.instructions();
    counts = new long[plan.nodes().size()];
  }

  /** Runs from a node. Gives the next PC or, as an odd number, the site at which it stopped. */
  abstract long run(int entry);

  static long stoppedAt(int site) {
    return 2L * site + 1;
  }

  static boolean isStop(long result) {
    return (result & 1) != 0;
  }

  final RegionPlan.Site siteOf(long stop) {
    return plan.site((int) (stop >> 1));
  }

  // Translated code calls these for the instructions that it has no code of its own for.

  final long integer(long a, long b, int site) {
    RegionPlan.Site at = plan.site(site);
    return Semantics.integer(at.instruction(), at.pc(), a, b);
  }

  final long exact(long a, long b, long c, int site) {
    return context.exact(plan.site(site).instruction(), a, b, c);
  }

  final long serial(long a, long b, int site) {
    return context.serial(plan.site(site).instruction(), a, b);
  }
}
