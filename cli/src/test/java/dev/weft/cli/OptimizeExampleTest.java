package dev.weft.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.local.LocalRunner;
import dev.weft.experiment.local.UserCache;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.report.Figures;
import dev.weft.experiment.report.Report;
import dev.weft.experiment.report.Report.Row;
import dev.weft.experiment.search.Course;
import dev.weft.experiment.spec.SpecReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sweeps the space of examples/optimize.yaml whole, and prints the table of docs/optimize.md. */
@Tag("slow")
class OptimizeExampleTest {
  private static final Path EXAMPLE =
      Path.of(System.getProperty("weft.root"), "examples/optimize.yaml");
  private static final int SEEDS = 5;

  private static UserCache cache;
  private static String spec;
  private static Run sweep;

  private record Run(Report report, Set<String> jobs) {}

  @BeforeAll
  static void sweepTheWholeSpace() throws IOException, InterruptedException {
    cache = UserCache.keepingSimulations(UserCache.location(System.getenv()).resolve("optimize"));
    spec = Files.readString(EXAMPLE);
    sweep =
        run(
            spec.replace("optimize:\n  ranges:", "sweep:")
                .replaceAll("  (objective|constraints|budget):.*\n", ""));
  }

  @Test
  void theExampleComesWithinOnePercentWithAQuarterOfTheJobs() throws Exception {
    Run search = run(spec);

    assertThat(gap(search, "weightedIpc", true)).isLessThan(0.01);
    assertThat(4 * search.jobs().size()).isLessThanOrEqualTo(sweep.jobs().size());
  }

  @ParameterizedTest
  @CsvSource({
    "weightedIpc, true",
    "weightedIpc, false",
    "throughput, false",
    "hmeanWeightedIpc, false",
    "edp, false"
  })
  void otherSearchesOnlyReuseTheSweepsJobs(String objective, boolean constrained) throws Exception {
    StringBuilder line = new StringBuilder(objective + (constrained ? ", constrained:" : ":"));
    for (int seed = 1; seed <= SEEDS; seed++) {
      String changed =
          spec.replace("objective: weightedIpc", "objective: " + objective + "\n  seed: " + seed);
      Run search = run(constrained ? changed : changed.replaceAll("  constraints:.*\n", ""));

      // The baseline is not in the space.
      Set<String> ofBaseline =
          search.report().rows().stream()
              .filter(row -> row.policy().equals("icount"))
              .flatMap(row -> row.tuples().stream().map(Report.TupleRun::job))
              .collect(Collectors.toSet());
      assertThat(search.jobs()).filteredOn(id -> !ofBaseline.contains(id)).isSubsetOf(sweep.jobs());
      line.append(
          search.report().search().best() == null
              ? " none feasible"
              : " %.2f%%".formatted(100 * gap(search, objective, constrained)));
      line.append(" (" + search.jobs().size() + " jobs)");
    }
    System.out.println(line + " of " + sweep.jobs().size());
  }

  /**
   * How far the search's choice is behind the best of the sweep and the baseline, by their rows.
   */
  private static double gap(Run search, String objective, boolean constrained) {
    Map<String, List<Row>> found = designs(search.report());
    List<Row> baseline = found.get("icount");
    ToDoubleFunction<List<Row>> score = rows -> mean(rows, row -> row.metrics().get(objective));
    Map<String, List<Row>> all = designs(sweep.report());
    all.put("icount", baseline);
    Comparator<Double> order =
        Figures.lowerIsBetter(objective) ? Comparator.reverseOrder() : Comparator.naturalOrder();
    all.values().removeIf(rows -> constrained && !isFeasible(rows, baseline));
    double best = all.values().stream().map(score::applyAsDouble).max(order).orElseThrow();
    String chosen = search.report().search().best();
    assertThat(all).containsKey(chosen);
    return Math.abs(score.applyAsDouble(all.get(chosen)) / best - 1);
  }

  private static boolean isFeasible(List<Row> rows, List<Row> baseline) {
    return mean(rows, row -> row.metrics().get("fairness")) >= 0.7
        && area(rows.get(0)) <= area(baseline.get(0));
  }

  private static double area(Row row) {
    return row.area().values().stream().reduce(0.0, Double::sum);
  }

  private static double mean(List<Row> rows, ToDoubleFunction<Row> figure) {
    return Math.exp(rows.stream().mapToDouble(figure).map(Math::log).average().orElseThrow());
  }

  private static Map<String, List<Row>> designs(Report report) {
    return report.rows().stream()
        .collect(Collectors.groupingBy(row -> row.policy() + Report.sweepLabel(row.sweep())));
  }

  private static Run run(String text) throws IOException, InterruptedException {
    Plan plan = SpecReader.read(text.getBytes(UTF_8), cache.blobs());
    int slots = Runtime.getRuntime().availableProcessors();
    Map<String, JobResult> results = new LocalRunner(cache, slots).run(plan, (done, total) -> {});
    return new Run(Course.of(plan, results).report(), results.keySet());
  }
}
