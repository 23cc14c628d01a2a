package dev.weft.simcore.analytic;

/** A transition matrix, which need not be stored as one. */
@FunctionalInterface
interface Step {
  /** Returns the product of a row vector and the matrix, leaving the vector as it is. */
  double[] after(double[] before);
}
