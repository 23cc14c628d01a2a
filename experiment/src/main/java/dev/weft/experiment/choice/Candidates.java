package dev.weft.experiment.choice;

import static dev.weft.experiment.choice.PrincipalComponents.mean;

import dev.weft.experiment.choice.MixChoice.ChosenMix;
import dev.weft.experiment.choice.MixChoice.MixSet;
import dev.weft.experiment.report.Metric;
import dev.weft.experiment.report.Report.Row;
import dev.weft.experiment.report.Report.ThreadRow;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Mixes with the same number of threads, as points in the space of their principal components. */
final class Candidates {
  private static final List<Statistic> STATISTICS = List.of(Statistic.values());

  private final List<Row> rows;
  private final int threads;
  private final PrincipalComponents components;
  private final double[][] points;

  /** Takes each workload's figures alone, by its name. */
  Candidates(List<Row> rows, Function<String, ThreadRow> alone) {
    this.rows = rows;
    threads = rows.get(0).threads().size();
    components =
        PrincipalComponents.of(
            STATISTICS.stream().map(statistic -> ofEveryThread(statistic, alone)).toList());
    points = IntStream.range(0, rows.size()).mapToObj(this::pointOf).toArray(double[][]::new);
  }

  /** Without a count, the BIC decides. */
  MixSet choose(@Nullable Integer count) {
    WardLinkage linkage = new WardLinkage(points);
    List<ChosenMix> chosen =
        linkage.cut(count == null ? linkage.bestCount() : Math.min(count, rows.size())).stream()
            .map(this::chosenFrom)
            .toList();
    List<String> used = components.used().stream().map(i -> STATISTICS.get(i).key).toList();
    return new MixSet(
        threads,
        rows.size(),
        used,
        STATISTICS.stream().map(each -> each.key).filter(key -> !used.contains(key)).toList(),
        components.scores().size(),
        components.variance(),
        chosen,
        mean(rows.stream().mapToDouble(Candidates::throughput).toArray()),
        chosen.stream().mapToDouble(mix -> mix.weight() * mix.throughput()).reduce(0, Double::sum),
        mean(chosen.stream().mapToDouble(ChosenMix::throughput).toArray()));
  }

  private double[] ofEveryThread(Statistic statistic, Function<String, ThreadRow> alone) {
    return rows.stream()
        .flatMap(row -> row.threads().stream())
        .mapToDouble(thread -> statistic.of(thread, alone.apply(thread.workload())))
        .toArray();
  }

  /**
   * Sorts the threads in each component by itself, so that their order does not matter. Sorting
   * whole threads would put two like mixes far apart whenever their threads nearly tie.
   */
  private double[] pointOf(int mix) {
    return components.scores().stream()
        .flatMapToDouble(all -> Arrays.stream(all, mix * threads, (mix + 1) * threads).sorted())
        .toArray();
  }

  private ChosenMix chosenFrom(Cluster cluster) {
    Row row = rows.get(cluster.representative(points));
    return new ChosenMix(
        row.mix(),
        row.mixClass(),
        row.threads().stream().map(ThreadRow::workload).toList(),
        (double) cluster.size() / rows.size(),
        throughput(row),
        cluster.members().stream().map(member -> rows.get(member).mix()).toList());
  }

  private static double throughput(Row row) {
    return Objects.requireNonNull(row.metrics().get(Metric.THROUGHPUT.key()));
  }
}
