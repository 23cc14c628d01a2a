package dev.weft.experiment.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The combinations of regions that are run for a mix, and their weights.
 *
 * <p>Phases meet in proportion to time. For one thread's figures a tuple therefore weighs that
 * thread's region weight times each other thread's share of time. When there are too many tuples to
 * run, they are drawn by share of time, and each factor is divided by its chance in the draw.
 */
final class TupleDraw {
  /** Random's first number is nearly the same for all small seeds, and here it matters. */
  private static final long SCRAMBLE = 0x9e3779b97f4a7c15L;

  private final List<Phases> drawnFrom;
  private final int limit;
  private final boolean exhaustive;

  /** A tuple drawn twice is here twice. */
  private final List<List<Integer>> draws;

  TupleDraw(List<Phases> threads, int limit, long seed) {
    this.drawnFrom = threads;
    this.limit = limit;
    this.exhaustive =
        threads.stream().mapToDouble(Phases::size).reduce(1, (a, b) -> a * b) <= limit;
    this.draws = exhaustive ? everyTuple() : latinHypercube(new Random(seed * SCRAMBLE));
  }

  /** Weighs the tuples by the threads' phases on some machine, which need not be the draw's. */
  List<Tuple> weighedBy(List<Phases> threads) {
    List<Map<List<Integer>, Double>> weights =
        IntStream.range(0, threads.size()).mapToObj(thread -> weightsOf(thread, threads)).toList();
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

  private List<List<Integer>> latinHypercube(Random random) {
    List<List<Integer>> columns = new ArrayList<>();
    for (Phases thread : drawnFrom) {
      List<Integer> column = evenlySpaced(thread, random.nextDouble());
      Collections.shuffle(column, random);
      columns.add(column);
    }
    return IntStream.range(0, limit)
        .mapToObj(draw -> columns.stream().map(column -> column.get(draw)).toList())
        .toList();
  }

  /** Returns the regions that a thread is in at evenly spaced points of its time. */
  private List<Integer> evenlySpaced(Phases thread, double offset) {
    List<Integer> regions = new ArrayList<>();
    int region = 0;
    double end = thread.timeShares().get(0);
    for (int draw = 0; draw < limit; draw++) {
      while ((draw + offset) / limit >= end && region + 1 < thread.size()) {
        end += thread.timeShares().get(++region);
      }
      regions.add(region);
    }
    return regions;
  }

  /**
   * Gives each of a thread's drawn regions its weight over its chance of being drawn at all (the
   * Horvitz-Thompson estimator), and shares that out among the region's tuples.
   */
  private Map<List<Integer>, Double> weightsOf(int thread, List<Phases> threads) {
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
    Map<List<Integer>, Double> weights = new HashMap<>();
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
        double drawn = exhaustive ? 1 : drawnFrom.get(other).timeShares().get(region);
        weight *= threads.get(other).timeShares().get(region) / drawn;
      }
    }
    return weight;
  }

  private double chanceOfBeingDrawn(int thread, int region) {
    return exhaustive ? 1 : Math.min(1, limit * drawnFrom.get(thread).timeShares().get(region));
  }
}
