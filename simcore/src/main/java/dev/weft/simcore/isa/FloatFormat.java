package dev.weft.simcore.isa;

/** An IEEE 754 binary format. A value is its encoding, in the low bits of a long. */
record FloatFormat(int fractionBits, int bias, long signBit, long infinity, long boxBits) {
  static final FloatFormat SINGLE = new FloatFormat(23, 127, 1L << 31, 0xFFL << 23, -1L << 32);
  static final FloatFormat DOUBLE = new FloatFormat(52, 1023, 1L << 63, 0x7FFL << 52, 0);

  /** Where {@link #significand} puts the leading one. */
  static final int LEADING_BIT = 62;

  /** The value as a 64-bit register holds it. */
  long box(long value) {
    return value | boxBits;
  }

  /** The value in a register; one that is not properly boxed reads as the canonical NaN. */
  long unbox(long register) {
    return (register & boxBits) == boxBits ? register & ~boxBits : canonicalNaN();
  }

  long canonicalNaN() {
    return infinity | quietBit();
  }

  long one() {
    return (long) bias << fractionBits;
  }

  long sign(boolean negative) {
    return negative ? signBit : 0;
  }

  long magnitude(long value) {
    return value & ~signBit;
  }

  boolean isNegative(long value) {
    return (value & signBit) != 0;
  }

  boolean isZero(long value) {
    return magnitude(value) == 0;
  }

  boolean isInfinite(long value) {
    return magnitude(value) == infinity;
  }

  boolean isNaN(long value) {
    return magnitude(value) > infinity;
  }

  boolean isSignaling(long value) {
    return isNaN(value) && (value & quietBit()) == 0;
  }

  /** A number that sorts as the value does, with both zeros equal. Not for NaNs. */
  long rank(long value) {
    return isNegative(value) ? -magnitude(value) : value;
  }

  /** A finite nonzero value's magnitude is significand × 2^exponent. */
  long significand(long value) {
    long digits = digits(value);
    return digits << (Long.numberOfLeadingZeros(digits) - 1);
  }

  int exponent(long value) {
    int lowestDigit = Math.max(exponentField(value), 1) - bias - fractionBits;
    return lowestDigit - (Long.numberOfLeadingZeros(digits(value)) - 1);
  }

  /** The one-hot result of {@code fclass}. */
  long classify(long value) {
    if (isNaN(value)) {
      return isSignaling(value) ? 1 << 8 : 1 << 9;
    }
    int size = isZero(value) ? 0 : exponentField(value) == 0 ? 1 : isInfinite(value) ? 3 : 2;
    return 1L << (isNegative(value) ? 3 - size : 4 + size);
  }

  private long digits(long value) {
    long hidden = 1L << fractionBits;
    return (value & (hidden - 1)) | (exponentField(value) == 0 ? 0 : hidden);
  }

  private int exponentField(long value) {
    return (int) (magnitude(value) >>> fractionBits);
  }

  private long quietBit() {
    return 1L << (fractionBits - 1);
  }
}
