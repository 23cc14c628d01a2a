package dev.weft.simcore.analytic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Counts a chain's states and transitions without listing them. */
final class ChainSize {
  private ChainSize() {}

  /** The states with no cap (equation 24). */
  static BigInteger states(int threads, int pool) {
    BigInteger count = BigInteger.ONE;
    for (int thread = 1; thread <= threads; thread++) {
      count = count.multiply(BigInteger.valueOf(pool + thread)).divide(BigInteger.valueOf(thread));
    }
    return count;
  }

  /** The states under a cap, by the registers held in all. */
  static double[] statesByTotal(int threads, int pool, int cap) {
    return byTotal(threads, pool, cap, held -> 1);
  }

  /** The renames that could start from a state under the cap, if it then did not apply. */
  static double uncappedRenames(int threads, int pool, int cap) {
    double[] starts = statesByTotal(threads, pool, cap);
    double count = 0;
    for (int total = 0; total < starts.length; total++) {
      count += starts[total] * states(threads, pool - total).doubleValue();
    }
    return count;
  }

  /** The renames that end with some thread exactly at the cap. */
  static double renamesToTheCap(int threads, int pool, int cap) {
    return renames(threads, pool, cap) - renames(threads, pool, cap - 1);
  }

  /** A thread that ends with n registers can have started from n + 1 counts. */
  private static double renames(int threads, int pool, int cap) {
    return Arrays.stream(byTotal(threads, pool, cap, held -> held + 1)).sum();
  }

  private static double[] byTotal(int threads, int pool, int cap, IntToDoubleFunction ways) {
    double[] one = new double[Math.min(cap, pool) + 1];
    Arrays.setAll(one, ways);
    double[] all = {1};
    for (int thread = 0; thread < threads; thread++) {
      all = Series.product(all, one, pool);
    }
    return all;
  }
}
