package dev.weft.experiment.report;

import dev.weft.experiment.report.Report.Row;
import dev.weft.experiment.report.Report.Summary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Compares each policy with the baseline across mixes. */
final class Summaries {
  private static final int RESAMPLES = 2000;
  private static final int TAIL = RESAMPLES / 40;

  /** A policy's row and the baseline's, for one mix. */
  private record Pair(Row policy, Row baseline) {
    /** Energy can be unknown, or zero in a technology that makes everything free. */
    boolean hasRatio(Metric metric) {
      return policy.metrics().getOrDefault(metric.key, 0.0) > 0
          && baseline.metrics().getOrDefault(metric.key, 0.0) > 0;
    }

    double logRatio(Metric metric) {
      return StrictMath.log(
          Objects.requireNonNull(policy.metrics().get(metric.key))
              / Objects.requireNonNull(baseline.metrics().get(metric.key)));
    }
  }

  private Summaries() {}

  /** Summarises the rows of one sweep point: over all mixes, then over each class. */
  static List<Summary> of(List<Row> rows, String baseline, long seed) {
    List<Summary> summaries = new ArrayList<>();
    for (List<Pair> pairs : pairsByPolicy(rows, baseline)) {
      addMetrics(summaries, pairs, null, seed);
      Map<String, List<Pair>> classes = new LinkedHashMap<>();
      for (Pair pair : pairs) {
        String mixClass = pair.policy().mixClass();
        if (mixClass != null) {
          classes.computeIfAbsent(mixClass, name -> new ArrayList<>()).add(pair);
        }
      }
      classes.forEach((mixClass, members) -> addMetrics(summaries, members, mixClass, seed));
    }
    return summaries;
  }

  private static Collection<List<Pair>> pairsByPolicy(List<Row> rows, String baseline) {
    Map<String, Row> baselines =
        rows.stream()
            .filter(row -> row.policy().equals(baseline) && !row.partial())
            .collect(Collectors.toMap(Row::mix, row -> row));
    Map<String, List<Pair>> pairs = new LinkedHashMap<>();
    for (Row row : rows) {
      Row reference = baselines.get(row.mix());
      if (reference != null && !row.partial() && !row.policy().equals(baseline)) {
        pairs
            .computeIfAbsent(row.policy(), name -> new ArrayList<>())
            .add(new Pair(row, reference));
      }
    }
    return pairs.values();
  }

  private static void addMetrics(
      List<Summary> summaries, List<Pair> pairs, @Nullable String mixClass, long seed) {
    Row first = pairs.get(0).policy();
    for (Metric metric : Metric.values()) {
      if (!pairs.stream().allMatch(pair -> pair.hasRatio(metric))) {
        continue;
      }
      double[] logs = pairs.stream().mapToDouble(pair -> pair.logRatio(metric)).toArray();
      int higher = (int) Arrays.stream(logs).filter(log -> log > 0).count();
      int lower = (int) Arrays.stream(logs).filter(log -> log < 0).count();
      double[] means = logs.length == 1 ? null : resampledMeans(logs, seed);
      summaries.add(
          new Summary(
              first.policy(),
              first.sweep(),
              mixClass,
              metric.key,
              logs.length,
              StrictMath.exp(Arrays.stream(logs).reduce(0, Double::sum) / logs.length),
              means == null ? null : StrictMath.exp(means[TAIL]),
              means == null ? null : StrictMath.exp(means[RESAMPLES - 1 - TAIL]),
              metric.lowerIsBetter() ? lower : higher,
              metric.lowerIsBetter() ? higher : lower));
    }
  }

  /** The percentile bootstrap: the sorted means of samples drawn with replacement. */
  private static double[] resampledMeans(double[] values, long seed) {
    Random random = new Random(seed);
    double[] means = new double[RESAMPLES];
    for (int sample = 0; sample < RESAMPLES; sample++) {
      for (int i = 0; i < values.length; i++) {
        means[sample] += values[random.nextInt(values.length)];
      }
      means[sample] /= values.length;
    }
    Arrays.sort(means);
    return means;
  }
}
