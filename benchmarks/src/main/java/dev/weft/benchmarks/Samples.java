package dev.weft.benchmarks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Repeated measurements, by name. */
final class Samples {
  /**
   * How often each measurement is made. Rounds interleave what is compared, so drift hits all
   * alike.
   */
  static final int ROUNDS = 3;

  private final Map<String, List<Double>> byName = new HashMap<>();

  void add(String name, double value) {
    byName.computeIfAbsent(name, key -> new ArrayList<>()).add(value);
  }

  /** In the order of measurement. */
  List<Double> all(String name) {
    return Objects.requireNonNull(byName.get(name), name);
  }

  double median(String name) {
    List<Double> sorted = all(name).stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  static double geometricMean(List<Double> values) {
    return Math.exp(values.stream().mapToDouble(Math::log).average().orElseThrow());
  }
}
