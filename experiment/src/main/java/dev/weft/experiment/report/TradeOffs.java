package dev.weft.experiment.report;

import dev.weft.experiment.report.Report.Row;
import dev.weft.experiment.report.Report.TradeOff;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sets each design's throughput against its area and its energy, and finds the Pareto fronts. */
final class TradeOffs {
  /**
   * A policy at one sweep point.
   *
   * @param counted those of its rows that its figures come from
   */
  private record Design(List<Row> rows, List<Row> counted) {
    Place against(Function<Row, @Nullable Double> cost) {
      return new Place(
          mean(counted, cost),
          mean(counted, Metric.THROUGHPUT::valueIn),
          counted.stream().allMatch(TradeOffs::isSound));
    }
  }

  private record Place(@Nullable Double cost, @Nullable Double gain, boolean sound) {
    boolean isOnFrontOf(List<Place> all) {
      return sound
          && cost != null
          && gain != null
          && all.stream().noneMatch(other -> other.dominates(cost, gain));
    }

    private boolean dominates(double otherCost, double otherGain) {
      return sound
          && cost != null
          && gain != null
          && cost <= otherCost
          && gain >= otherGain
          && (cost < otherCost || gain > otherGain);
    }
  }

  private TradeOffs() {}

  /** Returns a point for each sweep point and policy, in the order of the rows. */
  static List<TradeOff> of(List<Row> rows) {
    List<Design> designs = designs(rows);
    List<Place> byArea = designs.stream().map(it -> it.against(TradeOffs::area)).toList();
    List<Place> byEnergy =
        designs.stream().map(it -> it.against(Metric.ENERGY_PER_INSTRUCTION::valueIn)).toList();
    List<TradeOff> points = new ArrayList<>();
    for (int i = 0; i < designs.size(); i++) {
      Design design = designs.get(i);
      List<Row> judged = design.counted().isEmpty() ? design.rows() : design.counted();
      points.add(
          new TradeOff(
              judged.get(0).policy(),
              judged.get(0).sweep(),
              design.counted().size(),
              judged.stream().anyMatch(Row::partial),
              judged.stream().anyMatch(Row::starved),
              byArea.get(i).gain(),
              byArea.get(i).cost(),
              byEnergy.get(i).cost(),
              byArea.get(i).isOnFrontOf(byArea),
              byEnergy.get(i).isOnFrontOf(byEnergy)));
    }
    return points;
  }

  /** Returns the core's whole area, or null if it is unknown. */
  static @Nullable Double area(Row row) {
    return row.area().values().stream().reduce(Double::sum).orElse(null);
  }

  /** Says what the points' figures are taken over. */
  static String scope(Report report) {
    long all = report.rows().stream().map(Row::mix).distinct().count();
    int kept = report.tradeOffs().stream().mapToInt(TradeOff::mixes).max().orElse(0);
    if (all == 1) {
      return "mix " + report.rows().get(0).mix();
    }
    return kept == all
        ? "geometric means of " + all + " mixes"
        : "geometric means of " + kept + " of " + all + " mixes; the rest are partial or starved";
  }

  /**
   * Means can be compared only over the same mixes, so a mix that is unsound in one design is left
   * out of all. A design with no sound mix has no mean, and costs the others nothing.
   */
  private static List<Design> designs(List<Row> rows) {
    Collection<List<Row>> groups =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> List.of(row.sweep(), row.policy()),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values();
    Set<String> leftOut =
        groups.stream()
            .filter(TradeOffs::anySound)
            .flatMap(List::stream)
            .filter(row -> !isSound(row))
            .map(Row::mix)
            .collect(Collectors.toSet());
    return groups.stream().map(own -> new Design(own, counted(own, leftOut))).toList();
  }

  /** A lone mix is given as it is, whatever its marks. */
  private static List<Row> counted(List<Row> own, Set<String> leftOut) {
    return own.stream()
        .filter(row -> !row.threads().isEmpty())
        .filter(row -> own.size() == 1 || (isSound(row) && !leftOut.contains(row.mix())))
        .toList();
  }

  private static boolean anySound(List<Row> rows) {
    return rows.stream().anyMatch(TradeOffs::isSound);
  }

  private static boolean isSound(Row row) {
    return !row.partial() && !row.starved();
  }

  /** Returns the geometric mean of a figure, or null unless there are rows and each has it. */
  static @Nullable Double mean(List<Row> rows, Function<Row, @Nullable Double> figure) {
    List<Double> values = new ArrayList<>();
    for (Row row : rows) {
      Double value = figure.apply(row);
      if (value == null) {
        return null;
      }
      values.add(value);
    }
    return values.isEmpty() ? null : geometricMean(values);
  }

  static double geometricMean(List<Double> values) {
    double logs = values.stream().map(StrictMath::log).reduce(0.0, Double::sum);
    return values.size() == 1 ? values.get(0) : StrictMath.exp(logs / values.size());
  }
}
