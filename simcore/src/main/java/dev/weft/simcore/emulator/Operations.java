package dev.weft.simcore.emulator;

/**
 * What translated code calls for work that needs a branch or a library method. Each is small enough
 * for both JIT compilers to inline.
 */
final class Operations {
  /** In place of a result that the exact arithmetic must give. */
  static final long UNSURE = Long.MIN_VALUE;

  /** The upper half of a register that holds a single-precision number. */
  static final long BOX = -1L << Integer.SIZE;

  private static final long BOXED_NAN = BOX | 0x7FC00000;

  private Operations() {}

  static long less(long a, long b) {
    return a < b ? 1 : 0;
  }

  static long multiplyHighUnsigned(long a, long b) {
    return Math.multiplyHigh(a, b) + (b >> 63 & a) + (a >> 63 & b);
  }

  static long divide(long a, long b) {
    return b == 0 ? -1 : a / b;
  }

  static long divideUnsigned(long a, long b) {
    return b == 0 ? -1 : (a | b) > 0 ? a / b : Long.divideUnsigned(a, b);
  }

  static long remainder(long a, long b) {
    return b == 0 ? a : a % b;
  }

  static long remainderUnsigned(long a, long b) {
    return b == 0 ? a : (a | b) > 0 ? a % b : Long.remainderUnsigned(a, b);
  }

  static long unlessZero(long a, long b) {
    return b == 0 ? 0 : a;
  }

  static long ifZero(long a, long b) {
    return b == 0 ? a : 0;
  }

  /** A single-precision operand that is not boxed counts as NaN. */
  static long boxed(long register) {
    return register >> Integer.SIZE == -1 ? register : BOXED_NAN;
  }

  // A comparison raises a flag only if an operand is NaN, which fails both tests.

  static long lessThan(double x, double y) {
    return x < y ? 1 : x >= y ? 0 : UNSURE;
  }

  static long atMost(double x, double y) {
    return x <= y ? 1 : x > y ? 0 : UNSURE;
  }

  static long equalTo(double x, double y) {
    return x == y ? 1 : x < y || x > y ? 0 : UNSURE;
  }

  /**
   * A zero that comes of a zero factor is exact. Shifting left by {@code shift} drops the signs.
   */
  static boolean isZeroProduct(long result, long a, long b, int shift, int sumExponentBound) {
    return (result << shift | sumExponentBound) == 0 && (a << shift == 0 || b << shift == 0);
  }

  /** A conversion towards zero that is in range can raise only inexact. */
  static long truncate(double x, double least, double limit, int sumExponentBound) {
    return x >= least && x < limit && sumExponentBound == 0 ? (long) x : UNSURE;
  }

  /** An unsigned number as a double, or NaN, which will not do, if it has its top bit set. */
  static double fromUnsigned(long a) {
    return a >= 0 ? a : Double.NaN;
  }
}
