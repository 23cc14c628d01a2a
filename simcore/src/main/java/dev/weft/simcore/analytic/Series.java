package dev.weft.simcore.analytic;

import java.util.Arrays;

/** Weights of the counts 0, 1, 2 and so on. */
final class Series {
  private static final double NEGLIGIBLE = 1e-16;

  private Series() {}

  /** The weights of the sum of two counts, up to {@code last}. */
  static double[] product(double[] left, double[] right, int last) {
    double[] product = new double[Math.min(last + 1, left.length + right.length - 1)];
    for (int i = 0; i < left.length; i++) {
      for (int j = 0; j < right.length && i + j < product.length; j++) {
        product[i + j] += left[i] * right[j];
      }
    }
    return product;
  }

  /** The terms {@code x^k / k!}, up to {@code last}. */
  static double[] exponential(double x, int last) {
    double[] terms = new double[last + 1];
    Arrays.setAll(terms, k -> 1);
    for (int k = 1; k <= last; k++) {
      terms[k] = terms[k - 1] * x / k;
    }
    return terms;
  }

  /** The Poisson distribution, as far as a double can tell its tail from nothing. */
  static double[] poisson(double mean) {
    double none = StrictMath.exp(-mean);
    int last = 0;
    for (double chance = none; last < mean || chance > NEGLIGIBLE; chance *= mean / last) {
      last++;
    }
    return Arrays.stream(exponential(mean, last)).map(term -> term * none).toArray();
  }

  /** The binomial distribution, up to {@code last} successes. */
  static double[] binomial(int trials, double chance, int last) {
    double[] terms = new double[Math.min(trials, last) + 1];
    double ways = 1;
    for (int k = 0; k < terms.length; k++) {
      terms[k] = ways * StrictMath.pow(chance, k) * StrictMath.pow(1 - chance, trials - k);
      ways = ways * (trials - k) / (k + 1);
    }
    return terms;
  }

  /** The chance of {@code count} or more, given the chances of the counts below it. */
  static double tail(double[] chances, int count) {
    return Math.max(0, 1 - Arrays.stream(chances).limit(count).reduce(0, Double::sum));
  }
}
