package dev.weft.experiment.choice;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Points that have been joined.
 *
 * @param members their indices, in order
 */
record Cluster(List<Integer> members, double[] centroid) {
  /** Both members of a pair are equally near, and rounding should not choose between them. */
  private static final double TIE = 1e-9;

  int size() {
    return members.size();
  }

  int first() {
    return members.get(0);
  }

  Cluster join(Cluster other) {
    double share = (double) other.size() / (size() + other.size());
    double[] between = new double[centroid.length];
    Arrays.setAll(between, d -> centroid[d] + share * (other.centroid[d] - centroid[d]));
    return new Cluster(
        Stream.concat(members.stream(), other.members.stream()).sorted().toList(), between);
  }

  /** What joining adds to the sum of squared distances from the centroids. */
  double costOfJoining(Cluster other) {
    return (double) size() * other.size() / (size() + other.size()) * squaredTo(other.centroid);
  }

  /** The member nearest the centroid, and the first of equals. */
  int representative(double[][] points) {
    int best = first();
    for (int member : members) {
      best = squaredTo(points[member]) < squaredTo(points[best]) - TIE ? member : best;
    }
    return best;
  }

  private double squaredTo(double[] point) {
    double sum = 0;
    for (int d = 0; d < point.length; d++) {
      sum += (point[d] - centroid[d]) * (point[d] - centroid[d]);
    }
    return sum;
  }
}
