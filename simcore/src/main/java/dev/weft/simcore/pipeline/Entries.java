package dev.weft.simcore.pipeline;

import dev.weft.simcore.isa.Registers;
import java.util.stream.IntStream;

/**
 * Counts of the four resources that instructions take and give back one at a time, side by side in
 * a {@code long}. They add and subtract as plain numbers do, and any may be negative.
 */
final class Entries {
  // One of each.
  static final long LOAD_STORE_QUEUE = 1;
  static final long ISSUE_QUEUE = 1L << Short.SIZE;
  static final long INT_REGISTER = 1L << 2 * Short.SIZE;
  static final long FP_REGISTER = 1L << 3 * Short.SIZE;

  static final long ONE_OF_EACH = LOAD_STORE_QUEUE + ISSUE_QUEUE + INT_REGISTER + FP_REGISTER;

  /** More than any setting allows, and yet two of them fit in a count. */
  static final int UNLIMITED = Short.MAX_VALUE / 2;

  /** Added to a count, makes it positive, so that it borrows nothing from its neighbour. */
  static final int BIAS = 1 << Short.SIZE - 1;

  private static final long SIGNS = ONE_OF_EACH << Short.SIZE - 1;
  private static final int COUNT_MASK = 0xFFFF;

  /** As long as a byte can count, which spares the host a check of the index. */
  private static final long[] BY_DESTINATION =
      IntStream.range(0, 1 << Byte.SIZE)
          .mapToLong(rd -> rd == 0 ? 0 : rd < Registers.FIRST_FLOAT ? INT_REGISTER : FP_REGISTER)
          .toArray();

  private Entries() {}

  static long register(RegisterClass file) {
    return file == RegisterClass.INT ? INT_REGISTER : FP_REGISTER;
  }

  /** A register of the class of an instruction's result, or nothing if it has none. */
  static long forResultOf(Uop uop) {
    return BY_DESTINATION[uop.rd()];
  }

  /** How many there are of the kind that {@code one} is. */
  static int count(long entries, long one) {
    return biasedCount(entries, one) - BIAS;
  }

  /** The same plus {@link #BIAS}. */
  static int biasedCount(long entries, long one) {
    return (int) (entries + SIGNS >>> Long.numberOfTrailingZeros(one)) & COUNT_MASK;
  }

  /** With another count of one kind, which is cut to {@link #UNLIMITED}. */
  static long with(long entries, long one, int count) {
    return entries + (Math.min(count, UNLIMITED) - count(entries, one)) * one;
  }

  /** Without any load/store queue entries, of which there must not be fewer than none. */
  static long withoutLoadsAndStores(long entries) {
    return entries & ~COUNT_MASK;
  }

  /** Negative if any count is. */
  static long margin(long entries) {
    return -((entries & SIGNS) >>> 1);
  }

  /** With {@link #BIAS} added to each count. */
  static long biased(long entries) {
    return entries + SIGNS;
  }

  static long unbiased(long entries) {
    return entries - SIGNS;
  }

  /** Whether {@link #biased} counts hold {@code wanted}, which has at most one of each. */
  static boolean suffice(long biased, long wanted) {
    return (~(biased - wanted) & wanted * BIAS) == 0;
  }

  /** The lesser of each pair of counts. */
  static long least(long first, long second) {
    long excess = biased(first - second);
    long notNegative = excess & SIGNS;
    return first - (excess & notNegative - (notNegative >>> Short.SIZE - 1));
  }
}
