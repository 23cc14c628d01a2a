package dev.weft.simcore.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Chooses the intervals that represent a program, by the method of Sherwood, Perelman, Hamerly and
 * Calder, "Automatically Characterizing Large Scale Program Behavior". Each vector is projected as
 * it is added, so memory does not grow with the size of the program's code.
 */
public final class SimPoints {
  private static final int SEEDS = 5;
  private static final double BIC_THRESHOLD = 0.9;

  /** Centres are fitted to a sample of at most this many intervals; all are then assigned. */
  private static final int SAMPLE = 10_000;

  /** A short last interval with less than this share of the program gets no cluster of its own. */
  private static final double NEGLIGIBLE_TAIL = 0.01;

  private final long seed;
  private final Random projectionRandom;
  private final List<double[]> projection = new ArrayList<>();
  private final List<Interval> intervals = new ArrayList<>();
  private long instructions;

  /** An interval, in instructions, and the share of the program that it stands for. */
  public record Point(long start, long length, double weight) {}

  /** The points, in program order, and the stretches that each stands for. */
  public record Clustering(List<Point> points, Phases phases) {}

  private record Cluster(Point point, List<Interval> members) {}

  /** Starts with no intervals. The seed decides the projection and the initial centres. */
  public SimPoints(long seed) {
    this.seed = seed;
    this.projectionRandom = new Random(seed);
  }

  /** Adds the program's next interval; an empty one is ignored. */
  public void add(BlockVector vector) {
    long length = vector.length();
    if (length == 0) {
      return;
    }
    double[] point = new double[Interval.DIMENSIONS];
    for (int i = 0; i < vector.blocks().length; i++) {
      double share = (double) vector.instructions()[i] / length;
      double[] direction = directionOf(vector.blocks()[i]);
      for (int d = 0; d < point.length; d++) {
        point[d] += share * direction[d];
      }
    }
    intervals.add(new Interval(instructions, length, point));
    instructions += length;
  }

  /** Returns one point for each of at most {@code maxClusters} clusters, in program order. */
  public List<Point> choose(int maxClusters) {
    return pointsOf(bestClusters(maxClusters));
  }

  /** Returns the same points, with the cluster of every stretch of the program. */
  public Clustering cluster(int maxClusters) {
    List<Cluster> clusters = bestClusters(maxClusters);
    List<Phases.Stretch> labelled = new ArrayList<>(intervals.size());
    for (int region = 0; region < clusters.size(); region++) {
      for (Interval member : clusters.get(region).members()) {
        labelled.add(new Phases.Stretch(member.start, member.length, region));
      }
    }
    labelled.sort(Comparator.comparingLong(Phases.Stretch::start));
    return new Clustering(pointsOf(clusters), Phases.of(labelled));
  }

  private List<Cluster> bestClusters(int maxClusters) {
    if (intervals.isEmpty()) {
      return List.of();
    }
    Random random = new Random(~seed);
    List<Interval> sample = sample(random);
    List<KMeans> fits = new ArrayList<>();
    for (int k = 1; k <= Math.min(maxClusters, sample.size()); k++) {
      fits.add(bestFit(sample, k, random));
    }
    double[] scores = fits.stream().mapToDouble(KMeans::bic).toArray();
    return clustersAround(fits.get(firstGoodEnough(scores)).centres());
  }

  /** The same for a fixed number of clusters. There are fewer if too few intervals differ. */
  public List<Point> chooseExactly(int clusters) {
    if (intervals.isEmpty()) {
      return List.of();
    }
    Random random = new Random(~seed);
    List<Interval> sample = sample(random);
    KMeans fit = bestFit(sample, Math.min(clusters, sample.size()), random);
    return pointsOf(clustersAround(fit.centres()));
  }

  /** Returns the index of the first score that reaches 90% of the scores' range. */
  static int firstGoodEnough(double[] scores) {
    double worst = Arrays.stream(scores).min().orElseThrow();
    double range = Arrays.stream(scores).max().orElseThrow() - worst;
    int first = 0;
    while (scores[first] - worst < BIC_THRESHOLD * range) {
      first++;
    }
    return first;
  }

  private double[] directionOf(int block) {
    while (projection.size() <= block) {
      double[] direction = new double[Interval.DIMENSIONS];
      Arrays.setAll(direction, d -> 2 * projectionRandom.nextDouble() - 1);
      projection.add(direction);
    }
    return projection.get(block);
  }

  /** Draws one interval from each of equal stretches of the program. */
  private List<Interval> sample(Random random) {
    Interval last = intervals.get(intervals.size() - 1);
    boolean negligible = isShort(last) && last.length < NEGLIGIBLE_TAIL * instructions;
    int count = intervals.size() - (negligible ? 1 : 0);
    int size = Math.min(count, SAMPLE);
    List<Interval> sample = new ArrayList<>(size);
    for (long i = 0; i < size; i++) {
      int from = (int) (i * count / size);
      int to = (int) ((i + 1) * count / size);
      sample.add(intervals.get(from + random.nextInt(to - from)));
    }
    return sample;
  }

  private boolean isShort(Interval interval) {
    return interval.length < intervals.get(0).length / 2;
  }

  private static KMeans bestFit(List<Interval> sample, int k, Random random) {
    KMeans best = KMeans.fit(sample, k, random);
    for (int i = 1; i < SEEDS; i++) {
      KMeans fit = KMeans.fit(sample, k, random);
      best = fit.bic() > best.bic() ? fit : best;
    }
    return best;
  }

  private static List<Point> pointsOf(List<Cluster> clusters) {
    return clusters.stream().map(Cluster::point).toList();
  }

  private List<Cluster> clustersAround(double[][] centres) {
    SortedMap<Integer, List<Interval>> clusters = new TreeMap<>();
    for (Interval interval : intervals) {
      clusters.computeIfAbsent(interval.nearestOf(centres), c -> new ArrayList<>()).add(interval);
    }
    return clusters.entrySet().stream()
        .map(
            each ->
                new Cluster(
                    representative(each.getValue(), centres[each.getKey()]), each.getValue()))
        .sorted(Comparator.comparingLong(cluster -> cluster.point().start()))
        .toList();
  }

  /** Takes the member nearest the centre, but a short one only if there is no other. */
  private Point representative(List<Interval> members, double[] centre) {
    Interval nearest =
        Collections.min(
            members,
            Comparator.comparing(this::isShort)
                .thenComparingDouble(member -> member.squaredDistanceTo(centre)));
    long covered = members.stream().mapToLong(member -> member.length).sum();
    return new Point(nearest.start, nearest.length, (double) covered / instructions);
  }
}
