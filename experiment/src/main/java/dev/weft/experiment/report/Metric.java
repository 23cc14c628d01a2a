package dev.weft.experiment.report;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The figures of merit of a mix, in the order in which reports give them. */
public enum Metric {
  THROUGHPUT("throughput"),
  AVG_IPC("avgIpc"),
  WEIGHTED_IPC("weightedIpc"),
  HMEAN_WEIGHTED_IPC("hmeanWeightedIpc"),
  BASELINE_WEIGHTED_IPC("baselineWeightedIpc"),
  STP("stp"),
  ANTT("antt"),
  FAIRNESS("fairness"),
  JAIN("jain"),
  HARMONIC_IPC("harmonicIpc"),
  ENERGY_PER_INSTRUCTION("energyPerInstruction"),
  ENERGY_PER_CYCLE("energyPerCycle"),
  EDP("edp"),
  ENERGY_PER_WEIGHTED_IPC("energyPerWeightedIpc");

  public static final List<Metric> OF_ENERGY =
      List.of(ENERGY_PER_INSTRUCTION, ENERGY_PER_CYCLE, EDP, ENERGY_PER_WEIGHTED_IPC);

  public static final List<String> KEYS = Stream.of(values()).map(Metric::key).toList();

  /** The keys of those that a table has room for. */
  public static final List<String> MAIN =
      Stream.of(
              THROUGHPUT,
              WEIGHTED_IPC,
              HMEAN_WEIGHTED_IPC,
              FAIRNESS,
              ENERGY_PER_INSTRUCTION,
              ENERGY_PER_CYCLE)
          .map(Metric::key)
          .toList();

  final String key;

  Metric(String key) {
    this.key = key;
  }

  /** Returns its name in a row's {@code metrics}. */
  public String key() {
    return key;
  }

  boolean lowerIsBetter() {
    return this == ANTT || OF_ENERGY.contains(this);
  }

  @Nullable Double valueIn(Report.Row row) {
    return row.metrics().get(key);
  }

  Optional<Report.Spread> spreadIn(Report.Row row) {
    return Optional.ofNullable(row.spread()).map(spreads -> spreads.get(key));
  }

  /**
   * Computes every metric from each thread's IPC.
   *
   * @param baselineIpc null when it is not comparable
   * @param energy per instruction; null when it is unknown
   */
  static Map<String, Double> all(
      double[] ipc, double[] aloneIpc, double @Nullable [] baselineIpc, @Nullable Double energy) {
    int threads = ipc.length;
    double[] relative = ratios(ipc, aloneIpc);
    double throughput = sum(ipc, x -> x);
    double speedup = sum(relative, r -> r);
    double slowdown = sum(relative, r -> 1 / r);
    double[] ranked = Arrays.stream(relative).sorted().toArray();

    Map<String, Double> metrics = new LinkedHashMap<>();
    metrics.put(THROUGHPUT.key, throughput);
    metrics.put(AVG_IPC.key, throughput / threads);
    metrics.put(WEIGHTED_IPC.key, speedup / threads);
    metrics.put(HMEAN_WEIGHTED_IPC.key, threads / slowdown);
    if (baselineIpc != null) {
      metrics.put(BASELINE_WEIGHTED_IPC.key, sum(ratios(ipc, baselineIpc), r -> r) / threads);
    }
    metrics.put(STP.key, speedup);
    metrics.put(ANTT.key, slowdown / threads);
    metrics.put(FAIRNESS.key, ranked[0] / ranked[threads - 1]);
    metrics.put(JAIN.key, speedup * speedup / (threads * sum(relative, r -> r * r)));
    metrics.put(HARMONIC_IPC.key, threads / sum(ipc, x -> 1 / x));
    if (energy != null) {
      metrics.put(ENERGY_PER_INSTRUCTION.key, energy);
      metrics.put(ENERGY_PER_CYCLE.key, energy * throughput);
      metrics.put(EDP.key, energy / throughput);
      metrics.put(ENERGY_PER_WEIGHTED_IPC.key, energy / (speedup / threads));
    }
    return metrics;
  }

  private static double[] ratios(double[] values, double[] references) {
    return IntStream.range(0, values.length).mapToDouble(i -> values[i] / references[i]).toArray();
  }

  /** Adds in order: how DoubleStream.sum compensates for rounding differs between JDKs. */
  private static double sum(double[] values, DoubleUnaryOperator term) {
    return Arrays.stream(values).map(term).reduce(0, Double::sum);
  }
}
