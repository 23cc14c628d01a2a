package dev.weft.simcore.pipeline;

/**
 * Choices made in arithmetic, for where the host could not predict a branch. {@link Math#max} of
 * longs is one in Java 17.
 */
public final class Unbranched {
  private Unbranched() {}

  /** Of two numbers whose difference does not overflow. */
  public static long max(long first, long second) {
    return first - (first - second & ifNegative(first - second));
  }

  /** Of two numbers whose difference does not overflow. */
  public static long min(long first, long second) {
    return second + (first - second & ifNegative(first - second));
  }

  /** All ones or none. */
  public static long ifNegative(long number) {
    return number >> Long.SIZE - 1;
  }

  /** All ones or none. */
  public static int ifZero(int bits) {
    return Integer.bitCount(bits) - 1 >> Integer.SIZE - 1;
  }

  /** All ones or none, for numbers that are not negative. */
  public static long ifEqual(long first, long second) {
    return ifNegative((first ^ second) - 1);
  }
}
