package dev.weft.simcore.isa;

import static dev.weft.simcore.isa.FloatFormat.LEADING_BIT;

/** IEEE 754 arithmetic in integers, with RISC-V's choices, and the flags that it has raised. */
final class SoftFloat {
  static final int INEXACT = 1;
  static final int UNDERFLOW = 2;
  static final int OVERFLOW = 4;
  static final int DIVIDE_BY_ZERO = 8;
  static final int INVALID = 16;

  /** A remainder of 53 bits has room in a long for this many more. */
  private static final int DIVISION_STEP = 10;

  private static final int QUOTIENT_BITS = 60;
  private static final int ROOT_BITS = 58;

  private final WideSum sum = new WideSum();
  private int flags;

  int flags() {
    return flags;
  }

  void setFlags(int flags) {
    this.flags = flags;
  }

  long add(FloatFormat f, long a, long b, int mode) {
    return multiplyAdd(f, a, f.one(), b, mode);
  }

  long multiply(FloatFormat f, long a, long b, int mode) {
    // Adding a zero of the product's own sign changes nothing in any rounding mode.
    return multiplyAdd(f, a, b, (a ^ b) & f.signBit(), mode);
  }

  /** a × b + c, rounded once. */
  long multiplyAdd(FloatFormat f, long a, long b, long c, int mode) {
    boolean negative = f.isNegative(a ^ b);
    boolean subtract = negative != f.isNegative(c);
    boolean zeroProduct = f.isZero(a) || f.isZero(b);
    boolean infiniteProduct = f.isInfinite(a) || f.isInfinite(b);
    if (zeroProduct && infiniteProduct) {
      return invalid(f);
    }
    if (f.isNaN(a) || f.isNaN(b) || f.isNaN(c)) {
      return f.isSignaling(c) ? invalid(f) : propagateNaN(f, a, b);
    }
    if (infiniteProduct) {
      return f.isInfinite(c) && subtract ? invalid(f) : f.sign(negative) | f.infinity();
    }
    if (zeroProduct || f.isInfinite(c)) {
      return f.isZero(c) && subtract ? cancelled(f, mode) : c;
    }
    sum.setProduct(f.significand(a), f.significand(b), f.exponent(a) + f.exponent(b));
    if (!f.isZero(c)) {
      sum.add(f.significand(c), f.exponent(c), subtract);
    }
    if (sum.isZero()) {
      return cancelled(f, mode);
    }
    negative ^= sum.narrow();
    return round(f, negative, sum.significand(), sum.exponent(), mode);
  }

  long divide(FloatFormat f, long a, long b, int mode) {
    boolean negative = f.isNegative(a ^ b);
    if (f.isNaN(a) || f.isNaN(b)) {
      return propagateNaN(f, a, b);
    }
    if (f.isInfinite(a)) {
      return f.isInfinite(b) ? invalid(f) : f.sign(negative) | f.infinity();
    }
    if (f.isZero(a) || f.isInfinite(b)) {
      return f.isZero(b) ? invalid(f) : f.sign(negative);
    }
    if (f.isZero(b)) {
      flags |= DIVIDE_BY_ZERO;
      return f.sign(negative) | f.infinity();
    }
    long quotient =
        quotient(f.significand(a) >>> DIVISION_STEP, f.significand(b) >>> DIVISION_STEP);
    return round(f, negative, quotient, f.exponent(a) - f.exponent(b) - QUOTIENT_BITS, mode);
  }

  long squareRoot(FloatFormat f, long a, int mode) {
    if (f.isNaN(a)) {
      return propagateNaN(f, a, a);
    }
    if (f.isZero(a) || a == f.infinity()) {
      return a;
    }
    if (f.isNegative(a)) {
      return invalid(f);
    }
    int odd = f.exponent(a) & 1;
    int exponent = (f.exponent(a) + odd) / 2 + 32 - ROOT_BITS;
    return round(f, false, root(f.significand(a) >>> odd), exponent, mode);
  }

  /** The lesser or greater value, where -0 is below +0 and a number is preferred to a NaN. */
  long select(FloatFormat f, long a, long b, boolean greater) {
    if (f.isNaN(a) || f.isNaN(b)) {
      long nan = propagateNaN(f, a, b);
      return !f.isNaN(a) ? a : !f.isNaN(b) ? b : nan;
    }
    boolean less = f.rank(a) == f.rank(b) ? f.isNegative(a) : f.rank(a) < f.rank(b);
    return less == greater ? b : a;
  }

  boolean equal(FloatFormat f, long a, long b) {
    if (f.isNaN(a) || f.isNaN(b)) {
      propagateNaN(f, a, b);
      return false;
    }
    return f.rank(a) == f.rank(b);
  }

  boolean less(FloatFormat f, long a, long b, boolean orEqual) {
    if (f.isNaN(a) || f.isNaN(b)) {
      flags |= INVALID;
      return false;
    }
    return orEqual ? f.rank(a) <= f.rank(b) : f.rank(a) < f.rank(b);
  }

  long convert(FloatFormat from, FloatFormat to, long a, int mode) {
    boolean negative = from.isNegative(a);
    if (from.isNaN(a)) {
      return from.isSignaling(a) ? invalid(to) : to.canonicalNaN();
    }
    if (from.isZero(a) || from.isInfinite(a)) {
      return to.sign(negative) | (from.isZero(a) ? 0 : to.infinity());
    }
    return round(to, negative, from.significand(a), from.exponent(a), mode);
  }

  long fromInteger(FloatFormat f, long value, boolean signed, int mode) {
    if (value == 0) {
      return 0;
    }
    boolean negative = signed && value < 0;
    long magnitude = negative ? -value : value;
    int excess = magnitude < 0 ? 1 : 0;
    return round(f, negative, WideSum.shiftSticky(magnitude, excess), excess, mode);
  }

  /** Rounds to an integer from min to max, where max is unsigned; any other gives the nearer. */
  long toInteger(FloatFormat f, long a, long min, long max, int mode) {
    if (f.isZero(a)) {
      return 0;
    }
    boolean negative = f.isNegative(a) && !f.isNaN(a);
    int exponent = f.exponent(a);
    long significand = f.significand(a);
    long magnitude = significand << exponent;
    boolean inexact = false;
    if (exponent < 0) {
      int drop = Math.min(-exponent, LEADING_BIT);
      significand = WideSum.shiftSticky(significand, -exponent - drop);
      magnitude = Rounding.shiftRight(significand, drop, negative, mode);
      inexact = significand << (64 - drop) != 0;
    }
    // Infinities and NaNs have the largest exponent, so they end here too.
    if (exponent > 63 - LEADING_BIT || Long.compareUnsigned(magnitude, negative ? -min : max) > 0) {
      flags |= INVALID;
      return negative ? min : max;
    }
    flags |= inexact ? INEXACT : 0;
    return negative ? -magnitude : magnitude;
  }

  /** Encodes digits × 2^exponent. The digits are positive, and their lowest bit may be sticky. */
  private long round(FloatFormat f, boolean negative, long digits, int exponent, int mode) {
    int shift = Long.numberOfLeadingZeros(digits) - 1;
    long significand = digits << shift;
    int biased = exponent - shift + LEADING_BIT + f.bias();
    int drop = LEADING_BIT - f.fractionBits();
    boolean tiny = false;
    if (biased < 1) {
      // Tininess is judged after rounding, as if the exponent had no lower bound.
      long unbounded = Rounding.shiftRight(significand, drop, negative, mode);
      tiny = biased < 0 || unbounded < 2L << f.fractionBits();
      significand = WideSum.shiftSticky(significand, 1 - biased);
      biased = 1;
    }
    if (significand << (64 - drop) != 0) {
      flags |= tiny ? INEXACT | UNDERFLOW : INEXACT;
    }
    // The leading one, and any carry out of rounding, add to the exponent field.
    long rounded = Rounding.shiftRight(significand, drop, negative, mode);
    long magnitude = ((biased - 1L) << f.fractionBits()) + rounded;
    if (biased > 2 * f.bias() || magnitude >= f.infinity()) {
      flags |= OVERFLOW | INEXACT;
      magnitude = Rounding.overflowsToInfinity(negative, mode) ? f.infinity() : f.infinity() - 1;
    }
    return f.sign(negative) | magnitude;
  }

  /** dividend × 2^QUOTIENT_BITS / divisor, by long division, with a sticky lowest bit. */
  private static long quotient(long dividend, long divisor) {
    long quotient = 0;
    long remainder = dividend;
    for (int bits = 0; bits < QUOTIENT_BITS; bits += DIVISION_STEP) {
      remainder <<= DIVISION_STEP;
      quotient = (quotient << DIVISION_STEP) + remainder / divisor;
      remainder %= divisor;
    }
    return remainder == 0 ? quotient : quotient | 1;
  }

  /** √radicand × 2^(ROOT_BITS - 32), one bit at a time, with a sticky lowest bit. */
  private static long root(long radicand) {
    long root = 0;
    long remainder = 0;
    long unread = radicand;
    for (int bit = 0; bit < ROOT_BITS; bit++) {
      remainder = (remainder << 2) | (unread >>> 62);
      unread <<= 2;
      long trial = (root << 2) | 1;
      root <<= 1;
      if (remainder >= trial) {
        remainder -= trial;
        root |= 1;
      }
    }
    return remainder == 0 ? root : root | 1;
  }

  private static long cancelled(FloatFormat f, int mode) {
    return f.sign(mode == Rounding.DOWN);
  }

  private long propagateNaN(FloatFormat f, long a, long b) {
    return f.isSignaling(a) || f.isSignaling(b) ? invalid(f) : f.canonicalNaN();
  }

  private long invalid(FloatFormat f) {
    flags |= INVALID;
    return f.canonicalNaN();
  }
}
