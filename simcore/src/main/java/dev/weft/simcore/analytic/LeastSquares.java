package dev.weft.simcore.analytic;

import java.util.ArrayList;
import java.util.List;

/**
 * Fits the columns of a growing Hessenberg matrix to a multiple of the first unit vector. Givens
 * rotations keep the matrix triangular, so the residual is known after each column.
 */
final class LeastSquares {
  private final List<double[]> columns = new ArrayList<>();
  private final double[] target;
  private final double[] cosines;
  private final double[] sines;

  LeastSquares(double multiple, int mostColumns) {
    target = new double[mostColumns + 1];
    target[0] = multiple;
    cosines = new double[mostColumns];
    sines = new double[mostColumns];
  }

  /** Takes over the next column, which is one longer than the last. */
  void add(double[] column) {
    int last = columns.size();
    for (int row = 0; row < last; row++) {
      rotate(column, row);
    }
    double length = StrictMath.hypot(column[last], column[last + 1]);
    cosines[last] = column[last] / length;
    sines[last] = column[last + 1] / length;
    rotate(column, last);
    rotate(target, last);
    columns.add(column);
  }

  double residual() {
    return Math.abs(target[columns.size()]);
  }

  double[] solution() {
    double[] amounts = new double[columns.size()];
    for (int row = amounts.length - 1; row >= 0; row--) {
      double rest = target[row];
      for (int later = row + 1; later < amounts.length; later++) {
        rest -= columns.get(later)[row] * amounts[later];
      }
      amounts[row] = rest / columns.get(row)[row];
    }
    return amounts;
  }

  private void rotate(double[] vector, int row) {
    double upper = vector[row];
    vector[row] = cosines[row] * upper + sines[row] * vector[row + 1];
    vector[row + 1] = cosines[row] * vector[row + 1] - sines[row] * upper;
  }
}
