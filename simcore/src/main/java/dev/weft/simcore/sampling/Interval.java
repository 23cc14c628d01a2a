package dev.weft.simcore.sampling;

/** An interval of a program, as a point in the projected space. */
final class Interval {
  static final int DIMENSIONS = 15;

  final long start;
  final long length;
  final double[] point;

  Interval(long start, long length, double[] point) {
    this.start = start;
    this.length = length;
    this.point = point;
  }

  double squaredDistanceTo(double[] other) {
    double sum = 0;
    for (int d = 0; d < DIMENSIONS; d++) {
      double difference = point[d] - other[d];
      sum += difference * difference;
    }
    return sum;
  }

  /** Returns the index of the nearest centre; the first, of equally near ones. */
  int nearestOf(double[][] centres) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int c = 0; c < centres.length; c++) {
      double distance = squaredDistanceTo(centres[c]);
      if (distance < least) {
        least = distance;
        nearest = c;
      }
    }
    return nearest;
  }
}
