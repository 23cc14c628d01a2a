package dev.weft.simcore.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** One run of k-means, in which each interval counts in proportion to its instructions. */
final class KMeans {
  private static final int MAX_ITERATIONS = 100;

  /**
   * Intervals that differ in a thousandth of their instructions are one phase. Without a floor the
   * likelihood of a perfect fit is infinite, and rounding noise is split into clusters.
   */
  private static final double MIN_VARIANCE = 1e-6;

  private final List<Interval> intervals;
  private final double[][] centres;
  private final int[] cluster;

  private KMeans(List<Interval> intervals, double[][] centres) {
    this.intervals = intervals;
    this.centres = centres;
    this.cluster = new int[intervals.size()];
    Arrays.fill(cluster, -1);
  }

  static KMeans fit(List<Interval> intervals, int k, Random random) {
    KMeans fit = new KMeans(intervals, initialCentres(intervals, k, random));
    for (int i = 0; i < MAX_ITERATIONS && fit.assign(); i++) {
      fit.moveCentres();
    }
    return fit;
  }

  double[][] centres() {
    return centres;
  }

  /**
   * Returns the Bayesian information criterion of the clusters, taken as spherical Gaussians of one
   * variance (Pelleg and Moore, "X-means"). Higher is better.
   */
  double bic() {
    int n = intervals.size();
    double meanLength =
        intervals.stream().mapToLong(interval -> interval.length).sum() / (double) n;
    double[] sizes = new double[centres.length];
    double error = 0;
    for (int i = 0; i < n; i++) {
      Interval interval = intervals.get(i);
      double weight = interval.length / meanLength;
      sizes[cluster[i]] += weight;
      error += weight * interval.squaredDistanceTo(centres[cluster[i]]);
    }
    double coordinates = (double) n * Interval.DIMENSIONS;
    double variance = Math.max(MIN_VARIANCE, error / coordinates);
    double likelihood =
        -coordinates / 2 * StrictMath.log(2 * Math.PI * variance) - error / (2 * variance);
    for (double size : sizes) {
      likelihood += size == 0 ? 0 : size * StrictMath.log(size / n);
    }
    double parameters = centres.length * (Interval.DIMENSIONS + 1.0);
    return likelihood - parameters / 2 * StrictMath.log(n);
  }

  /** Draws centres that lie far apart (Arthur and Vassilvitskii, "k-means++"). */
  private static double[][] initialCentres(List<Interval> intervals, int k, Random random) {
    double[][] centres = new double[k][];
    double[] odds = intervals.stream().mapToDouble(interval -> interval.length).toArray();
    for (int c = 0; c < k; c++) {
      centres[c] = intervals.get(draw(odds, random)).point;
      for (int i = 0; i < odds.length; i++) {
        Interval interval = intervals.get(i);
        double distance = interval.length * interval.squaredDistanceTo(centres[c]);
        odds[i] = c == 0 ? distance : Math.min(odds[i], distance);
      }
    }
    return centres;
  }

  private static int draw(double[] odds, Random random) {
    double total = 0;
    for (double odd : odds) {
      total += odd;
    }
    double left = random.nextDouble() * total;
    for (int i = 0; i < odds.length; i++) {
      left -= odds[i];
      if (left < 0) {
        return i;
      }
    }
    return 0;
  }

  /** Puts each interval with its nearest centre, and tells whether any moved. */
  private boolean assign() {
    boolean moved = false;
    for (int i = 0; i < cluster.length; i++) {
      int nearest = intervals.get(i).nearestOf(centres);
      moved |= nearest != cluster[i];
      cluster[i] = nearest;
    }
    return moved;
  }

  private void moveCentres() {
    double[][] sums = new double[centres.length][Interval.DIMENSIONS];
    long[] instructions = new long[centres.length];
    for (int i = 0; i < cluster.length; i++) {
      Interval interval = intervals.get(i);
      instructions[cluster[i]] += interval.length;
      for (int d = 0; d < Interval.DIMENSIONS; d++) {
        sums[cluster[i]][d] += interval.length * interval.point[d];
      }
    }
    for (int c = 0; c < centres.length; c++) {
      long total = instructions[c];
      if (total > 0) {
        centres[c] = Arrays.stream(sums[c]).map(sum -> sum / total).toArray();
      }
    }
  }
}
