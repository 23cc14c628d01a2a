package dev.weft.simcore.isa;

/** The 128-bit accumulator of a fused multiply-add: (high, low) × 2^exponent. Reused. */
final class WideSum {
  private long high;
  private long low;
  private int exponent;

  /** Starts from the product of two significands, as {@link FloatFormat} gives them. */
  void setProduct(long a, long b, int productExponent) {
    high = Math.multiplyHigh(a, b);
    low = a * b;
    exponent = productExponent;
  }

  /**
   * Adds or subtracts significand × 2^itsExponent. Both terms end in at least 20 zeros, so aligning
   * them loses bits only when they are too far apart to cancel.
   */
  void add(long significand, int itsExponent, boolean subtract) {
    long term = significand >>> 1;
    int gap = exponent - (itsExponent - 63);
    long termHigh = shiftedHigh(term, Math.max(gap, 0));
    long termLow = shiftedLow(term, 0, Math.max(gap, 0));
    shiftRight(Math.max(-gap, 0));
    if (subtract) {
      high -= termHigh + (Long.compareUnsigned(low, termLow) < 0 ? 1 : 0);
      low -= termLow;
    } else {
      low += termLow;
      high += termHigh + (Long.compareUnsigned(low, termLow) < 0 ? 1 : 0);
    }
  }

  boolean isZero() {
    return (high | low) == 0;
  }

  /** Makes the sum its magnitude, in at most 63 bits, and tells whether it was negative. */
  boolean narrow() {
    boolean negative = high < 0;
    if (negative) {
      low = -low;
      high = low == 0 ? -high : ~high;
    }
    if (high != 0 || low < 0) {
      shiftRight(65 - Long.numberOfLeadingZeros(high));
    }
    return negative;
  }

  long significand() {
    return low;
  }

  int exponent() {
    return exponent;
  }

  /** Shifts right by any count, and sets the lowest bit if a one is lost. */
  static long shiftSticky(long value, int count) {
    long kept = shiftedHigh(value, count);
    return count >= 64 ? sticky(value) : kept | sticky(value - (kept << count));
  }

  private void shiftRight(int count) {
    low = shiftedLow(high, low, count);
    high = shiftedHigh(high, count);
    exponent += count;
  }

  private static long shiftedHigh(long high, int count) {
    return count >= 64 ? 0 : high >>> count;
  }

  private static long shiftedLow(long high, long low, int count) {
    if (count >= 64) {
      return shiftSticky(high, count - 64) | sticky(low);
    }
    return count == 0 ? low : (high << (64 - count)) | shiftSticky(low, count);
  }

  private static long sticky(long lost) {
    return lost == 0 ? 0 : 1;
  }
}
