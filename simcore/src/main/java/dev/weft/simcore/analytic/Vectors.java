package dev.weft.simcore.analytic;

/** Arithmetic on vectors of one length. */
final class Vectors {
  private Vectors() {}

  /** Adds a multiple of {@code other} to {@code sum}. */
  static void add(double[] sum, double factor, double[] other) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * other[i];
    }
  }

  static double[] times(double factor, double[] vector) {
    double[] product = new double[vector.length];
    add(product, factor, vector);
    return product;
  }

  static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }
}
