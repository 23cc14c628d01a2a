package dev.weft.experiment.choice;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Clusters points from the bottom up, always joining the two that add least squared error. */
final class WardLinkage {
  private static final double NEAR_THE_BEST = 0.02;

  /** Without a floor, the likelihood of a perfect fit is infinite. */
  private static final double MIN_VARIANCE = 1e-6;

  /** Names a member of each of the two clusters. */
  private record Join(int one, int other, double cost) {}

  private final double[][] points;
  private final List<Join> cheapestFirst = new ArrayList<>();

  WardLinkage(double[][] points) {
    this.points = points;
    followNearestNeighbours();
    cheapestFirst.sort(Comparator.comparingDouble(Join::cost));
  }

  /** Returns so many clusters, in the order of their first members. */
  List<Cluster> cut(int count) {
    Cluster[] home = singletons().toArray(Cluster[]::new);
    for (Join join : joinsFor(count)) {
      Cluster joined = home[join.one()].join(home[join.other()]);
      joined.members().forEach(member -> home[member] = joined);
    }
    return IntStream.range(0, home.length)
        .filter(point -> home[point].first() == point)
        .mapToObj(point -> home[point])
        .toList();
  }

  /**
   * Returns the fewest clusters whose BIC is within 2% of the best. It tries up to half as many as
   * there are points: beyond that, the variance would rest on only the few closest pairs.
   */
  int bestCount() {
    double[] scores = IntStream.rangeClosed(1, points.length / 2).mapToDouble(this::bic).toArray();
    return scores.length == 0 ? 1 : 1 + firstNearTheBest(scores);
  }

  static int firstNearTheBest(double[] scores) {
    double best = Arrays.stream(scores).max().orElseThrow();
    int first = 0;
    while (scores[first] < best - NEAR_THE_BEST * Math.abs(best)) {
      first++;
    }
    return first;
  }

  /**
   * The Bayesian information criterion of spherical Gaussians of one variance (Pelleg and Moore,
   * "X-means"). Unlike for SimPoints, clusters are not few beside the points, so the variance must
   * allow for the centroids that were fitted.
   */
  double bic(int count) {
    int n = points.length;
    double dimensions = points[0].length;
    double error = joinsFor(count).stream().mapToDouble(Join::cost).reduce(0, Double::sum);
    double variance = Math.max(MIN_VARIANCE, error / Math.max(1, dimensions * (n - count)));
    double likelihood =
        -n * dimensions / 2 * StrictMath.log(2 * Math.PI * variance) - error / (2 * variance);
    for (Cluster cluster : cut(count)) {
      likelihood += cluster.size() * StrictMath.log((double) cluster.size() / n);
    }
    return likelihood - count * (dimensions + 1) / 2 * StrictMath.log(n);
  }

  private List<Join> joinsFor(int count) {
    return cheapestFirst.subList(0, points.length - count);
  }

  /** Two clusters that are each other's nearest will be joined, whatever is joined before. */
  private void followNearestNeighbours() {
    List<Cluster> free = new ArrayList<>(singletons());
    Deque<Cluster> chain = new ArrayDeque<>();
    while (free.size() + chain.size() > 1) {
      Cluster last = chain.isEmpty() ? free.remove(0) : chain.pop();
      double back = chain.isEmpty() ? Double.POSITIVE_INFINITY : last.costOfJoining(chain.peek());
      int nearer = nearestBelow(back, last, free);
      if (nearer >= 0) {
        chain.push(last);
        chain.push(free.remove(nearer));
      } else {
        Cluster before = chain.pop();
        cheapestFirst.add(new Join(before.first(), last.first(), back));
        free.add(before.join(last));
      }
    }
  }

  /** The index of the cheapest cluster to join, or -1 if none costs less than the bound. */
  private static int nearestBelow(double bound, Cluster from, List<Cluster> others) {
    int nearest = -1;
    double least = bound;
    for (int i = 0; i < others.size(); i++) {
      double cost = from.costOfJoining(others.get(i));
      if (cost < least) {
        nearest = i;
        least = cost;
      }
    }
    return nearest;
  }

  private List<Cluster> singletons() {
    return IntStream.range(0, points.length)
        .mapToObj(point -> new Cluster(List.of(point), points[point]))
        .toList();
  }
}
