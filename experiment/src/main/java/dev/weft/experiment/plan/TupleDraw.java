package dev.weft.experiment.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The combinations of regions that are run for a mix, and their weights.
 *
 * <p>Phases meet in proportion to time. For one thread's figures a tuple therefore weighs that
 * thread's region weight times each other thread's share of time. When there are too many tuples to
 * run, they are drawn by share of time, and each factor is divided by its chance in the draw. If
 * there is room, every region is drawn at least once: leaving some out can move an IPC by a fifth.
 */
final class TupleDraw {
  private static final int CANDIDATES = 16;

  private final List<Phases> drawnFrom;
  private final int limit;
  private final boolean exhaustive;

  /** For each thread, how many times each region is expected to be drawn. */
  private final List<double[]> quotas;

  /** A tuple drawn twice is here twice. */
  private final List<List<Integer>> draws;

  TupleDraw(List<Phases> threads, int limit, long seed) {
    this.drawnFrom = threads;
    this.limit = limit;
    this.exhaustive =
        threads.stream().mapToDouble(Phases::size).reduce(1, (a, b) -> a * b) <= limit;
    this.quotas = threads.stream().map(thread -> quotas(thread.timeShares(), limit)).toList();
    this.draws = exhaustive ? everyTuple() : bestHypercube(Seeds.random(seed));
  }

  /** Weighs the tuples by the threads' phases on some machine, which need not be the draw's. */
  List<Tuple> weighedBy(List<Phases> threads) {
    List<Map<List<Integer>, Double>> weights =
        IntStream.range(0, threads.size())
            .mapToObj(thread -> weightsOf(thread, draws, threads))
            .toList();
    return draws.stream()
        .distinct()
        .map(regions -> new Tuple(regions, weights.stream().map(of -> of.get(regions)).toList()))
        .toList();
  }

  private List<List<Integer>> everyTuple() {
    return Combinations.of(
        drawnFrom.stream()
            .map(thread -> IntStream.range(0, thread.size()).boxed().toList())
            .toList());
  }

  /**
   * A region with one tuple meets one phase of each other thread, and no weight can make up for a
   * rare one. So of several draws, the one in which the threads' company is most typical is kept.
   */
  private List<List<Integer>> bestHypercube(Random random) {
    return Stream.generate(() -> latinHypercube(random))
        .limit(CANDIDATES)
        .map(candidate -> Map.entry(candidate, imbalanceOf(candidate)))
        .min(Map.Entry.comparingByValue())
        .orElseThrow()
        .getKey();
  }

  /** How far the weight with which each thread meets each other's regions is from their time. */
  private double imbalanceOf(List<List<Integer>> candidate) {
    double imbalance = 0;
    for (int thread = 0; thread < drawnFrom.size(); thread++) {
      Map<List<Integer>, Double> weights = weightsOf(thread, candidate, drawnFrom);
      for (int other = 0; other < drawnFrom.size(); other++) {
        imbalance += other == thread ? 0 : squaredGapToTime(other, weights);
      }
    }
    return imbalance;
  }

  private double squaredGapToTime(int thread, Map<List<Integer>, Double> weights) {
    double[] gaps = drawnFrom.get(thread).timeShares().stream().mapToDouble(time -> time).toArray();
    weights.forEach((regions, weight) -> gaps[regions.get(thread)] -= weight);
    return Arrays.stream(gaps).map(gap -> gap * gap).reduce(0, Double::sum);
  }

  private List<List<Integer>> latinHypercube(Random random) {
    List<List<Integer>> columns = new ArrayList<>();
    for (double[] quota : quotas) {
      List<Integer> column = evenlySpaced(quota, random.nextDouble());
      Collections.shuffle(column, random);
      columns.add(column);
    }
    return IntStream.range(0, limit)
        .mapToObj(draw -> columns.stream().map(column -> column.get(draw)).toList())
        .toList();
  }

  /** Shares out the draws in proportion to time, but with one at least each if there are enough. */
  private static double[] quotas(List<Double> timeShares, int draws) {
    double least = timeShares.size() <= draws ? 1 : 0;
    double drawsLeft = draws;
    double timeLeft = 1;
    double[] quotas = new double[timeShares.size()];
    List<Integer> shortestFirst =
        IntStream.range(0, quotas.length)
            .boxed()
            .sorted(Comparator.comparing(timeShares::get))
            .toList();
    for (int region : shortestFirst) {
      quotas[region] = Math.max(least, drawsLeft * timeShares.get(region) / timeLeft);
      drawsLeft -= quotas[region];
      timeLeft -= timeShares.get(region);
    }
    return quotas;
  }

  /** Lays a thread's quotas end to end, and returns the regions found one draw apart. */
  private List<Integer> evenlySpaced(double[] quota, double offset) {
    List<Integer> regions = new ArrayList<>();
    int region = 0;
    double end = quota[0];
    for (int draw = 0; draw < limit; draw++) {
      while (draw + offset >= end && region + 1 < quota.length) {
        end += quota[++region];
      }
      regions.add(region);
    }
    return regions;
  }

  /**
   * Gives each of a thread's drawn regions its weight over its chance of being drawn at all (the
   * Horvitz-Thompson estimator), and shares that out among the region's tuples.
   */
  private Map<List<Integer>, Double> weightsOf(
      int thread, List<List<Integer>> draws, List<Phases> threads) {
    Phases own = threads.get(thread);
    double[] company = new double[own.size()];
    for (List<Integer> draw : draws) {
      company[draw.get(thread)] += companyOf(thread, draw, threads);
    }
    double[] regionWeights = new double[own.size()];
    double total = 0;
    for (int region = 0; region < own.size(); region++) {
      if (company[region] > 0) {
        regionWeights[region] = own.weights().get(region) / chanceOfBeingDrawn(thread, region);
        total += regionWeights[region];
      }
    }
    Map<List<Integer>, Double> weights = new LinkedHashMap<>();
    for (List<Integer> draw : draws) {
      int region = draw.get(thread);
      double part = companyOf(thread, draw, threads) / company[region];
      weights.merge(draw, part * regionWeights[region] / total, Double::sum);
    }
    return weights;
  }

  /** The share of time of the other threads' regions, less what the draw already gave them. */
  private double companyOf(int thread, List<Integer> draw, List<Phases> threads) {
    double weight = 1;
    for (int other = 0; other < threads.size(); other++) {
      if (other != thread) {
        int region = draw.get(other);
        double drawn = exhaustive ? 1 : quotas.get(other)[region] / limit;
        weight *= threads.get(other).timeShares().get(region) / drawn;
      }
    }
    return weight;
  }

  private double chanceOfBeingDrawn(int thread, int region) {
    return exhaustive ? 1 : Math.min(1, quotas.get(thread)[region]);
  }
}
