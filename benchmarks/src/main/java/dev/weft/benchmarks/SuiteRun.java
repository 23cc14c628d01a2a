package dev.weft.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.job.Measurement.ThreadCounts;
import dev.weft.experiment.local.LocalRunner;
import dev.weft.experiment.local.UserCache;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.plan.Planner;
import dev.weft.experiment.report.Report;
import dev.weft.experiment.report.ReportBuilder;
import dev.weft.experiment.spec.SpecReader;
import dev.weft.workloads.BundledWorkloads;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Every bundled program alone, and six pairs, run as an experiment on the default machine. */
record SuiteRun(Plan plan, Map<String, JobResult> results, Report report) {
  /**
   * The pairs were chosen by class, before any error was known. A fast thread loops until its
   * partner ends, so their memory-bound programs run at a quarter size, which still overflows the
   * L2.
   */
  private static final String SPEC =
      """
      workloads:
        bfs-4: {program: bfs, args: ["4"]}
        cg-4: {program: cg, args: ["4"]}
        hashjoin-4: {program: hashjoin, args: ["4"]}
        tree-4: {program: tree, args: ["4"]}
        pagerank-4: {program: pagerank, args: ["4"]}
        stencil-4: {program: stencil, args: ["4"]}
      mixes:
      %s
        - [bfs-4, cg-4]
        - [hashjoin-4, tree-4]
        - [pagerank-4, match]
        - [stencil-4, game]
        - [compress, fft]
        - [interp, nbody]
      policies: [icount]
      stop: all
      sampling: %s
      """;

  private static @Nullable SuiteRun sampled;

  /** Runs the programs from start to end in detail, leaving out jobs that have run before. */
  static SuiteRun whole() throws IOException, InterruptedException {
    return run("none", UserCache.keepingSimulations(cacheDirectory()));
  }

  /** Runs with the default sampling. Its simulations are run afresh in every process. */
  static synchronized SuiteRun sampled() throws IOException, InterruptedException {
    if (sampled == null) {
      sampled = run("{}", new UserCache(cacheDirectory()));
    }
    return sampled;
  }

  List<Report.Row> rows(int threads) {
    return report.rows().stream().filter(row -> row.threads().size() == threads).toList();
  }

  Report.Row row(String mix) {
    return report.rows().stream().filter(row -> row.mix().equals(mix)).findFirst().orElseThrow();
  }

  ThreadCounts counts(Report.TupleRun tuple, int thread) {
    JobResult result = Objects.requireNonNull(results.get(tuple.job()));
    return Objects.requireNonNull(result.measurement()).threads().get(thread);
  }

  long instructionsMeasured(String mix, int thread) {
    return row(mix).tuples().stream()
        .mapToLong(tuple -> counts(tuple, thread).instructions())
        .sum();
  }

  long programLength(String workload) {
    return new Planner(plan, results).profile(workload).orElseThrow().instructions();
  }

  private static Path cacheDirectory() {
    return Path.of(System.getProperty("weft.root", "."), "build", "sampling-error");
  }

  private static SuiteRun run(String sampling, UserCache cache)
      throws IOException, InterruptedException {
    String alone =
        BundledWorkloads.all().stream()
            .map(program -> "  - [" + program.name() + "]")
            .collect(Collectors.joining("\n"));
    Plan plan = SpecReader.read(SPEC.formatted(alone, sampling).getBytes(UTF_8), cache.blobs());
    Map<String, JobResult> results =
        new LocalRunner(cache, Runtime.getRuntime().availableProcessors())
            .run(plan, (done, total) -> System.err.print("\r" + done + " of " + total + " jobs "));
    System.err.println();
    for (JobResult result : results.values()) {
      if (!result.succeeded()) {
        throw new IllegalStateException("a job failed: " + result.failure());
      }
    }
    return new SuiteRun(plan, results, ReportBuilder.build(plan, results));
  }
}
