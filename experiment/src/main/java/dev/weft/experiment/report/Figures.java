package dev.weft.experiment.report;

import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.plan.Search;
import dev.weft.experiment.plan.Tuple;
import dev.weft.experiment.report.Report.Row;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One design's metrics and area, each a geometric mean over mixes.
 *
 * @param values by key, without those that some mix lacks
 * @param starved whether a thread committed nothing in some job
 */
public record Figures(SortedMap<String, Double> values, boolean starved) {
  /** All that there can be. */
  public static final List<String> KEYS =
      Stream.concat(Metric.KEYS.stream(), Stream.of(Search.AREA)).toList();

  /** Tells which way one of the {@link #KEYS} improves. */
  public static boolean lowerIsBetter(String key) {
    return key.equals(Search.AREA) || Metric.values()[Metric.KEYS.indexOf(key)].lowerIsBetter();
  }

  /** Returns a design's area, which needs no result. */
  public static double area(
      Map<String, Double> technology, List<Plan.Mix> mixes, Plan.Variant variant) {
    EnergyAccounts accounts = new EnergyAccounts(technology);
    return TradeOffs.geometricMean(
        mixes.stream()
            .map(mix -> accounts.area(mix, variant).values().stream().reduce(0.0, Double::sum))
            .toList());
  }

  /**
   * Returns a way to judge designs on some tuples of some mixes, all of which the baseline has run.
   * It gives nothing for a design that lacks the result of any.
   */
  public static Function<Plan.Variant, Optional<Figures>> over(
      Plan plan, Map<String, JobResult> results, Map<Plan.Mix, List<Tuple>> work) {
    Function<Plan.Variant, List<Row>> rows = ReportBuilder.rowsOver(plan, results, work);
    return rows.andThen(
        own -> own.stream().anyMatch(Row::partial) ? Optional.empty() : Optional.of(of(own)));
  }

  /** Returns one of the {@link #values}, which must be there. */
  public double get(String key) {
    return Objects.requireNonNull(values.get(key), key);
  }

  private static Figures of(List<Row> rows) {
    SortedMap<String, Double> values = new TreeMap<>();
    for (Metric metric : Metric.values()) {
      mean(rows, metric::valueIn).ifPresent(mean -> values.put(metric.key, mean));
    }
    mean(rows, TradeOffs::area).ifPresent(mean -> values.put(Search.AREA, mean));
    return new Figures(values, rows.stream().anyMatch(Row::starved));
  }

  private static Optional<Double> mean(List<Row> rows, Function<Row, @Nullable Double> figure) {
    return Optional.ofNullable(TradeOffs.mean(rows, figure));
  }
}
