package dev.weft.experiment.report;

import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.job.Measurement;
import dev.weft.experiment.job.Measurement.ThreadCounts;
import dev.weft.experiment.job.Profile;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.plan.Plan.Mix;
import dev.weft.experiment.plan.Plan.Variant;
import dev.weft.experiment.plan.Planner;
import dev.weft.experiment.plan.Tuple;
import dev.weft.experiment.report.Report.ProgramOutput;
import dev.weft.experiment.report.Report.Row;
import dev.weft.experiment.report.Report.ThreadRow;
import dev.weft.experiment.report.Report.TupleRun;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the report of a plan from whatever results there are. */
public final class ReportBuilder {
  /**
   * Raise this when the same results would give another report, so that stored ones are rebuilt.
   */
  public static final int VERSION = 5;

  private final Plan plan;
  private final Map<String, JobResult> results;
  private final Planner planner;
  private final EnergyAccounts accounts;

  /** A row before its metrics, which need the baseline's row too. */
  private record Outcome(
      List<TupleRun> tuples,
      List<ThreadRow> threads,
      double coverage,
      Spreads spreads,
      CoreTotals core) {
    double[] each(ToDoubleFunction<ThreadRow> figure) {
      return threads.stream().mapToDouble(figure).toArray();
    }

    List<Boolean> measured() {
      return tuples.stream().map(TupleRun::measured).toList();
    }
  }

  private ReportBuilder(Plan plan, Map<String, JobResult> results) {
    this.plan = plan;
    this.results = results;
    this.planner = new Planner(plan, results);
    this.accounts = new EnergyAccounts(plan.technology());
  }

  /** Returns the report, given results by job id. Rows that lack some are marked partial. */
  public static Report build(Plan plan, Map<String, JobResult> results) {
    return new ReportBuilder(plan, results).report();
  }

  /** Returns only one variant's row of each mix, with no metric that needs the baseline's. */
  public static List<Row> rowsOf(Plan plan, Map<String, JobResult> results, Variant variant) {
    ReportBuilder builder = new ReportBuilder(plan, results);
    return plan.mixes().stream()
        .map(mix -> builder.row(mix, variant, builder.outcome(mix, variant), null))
        .toList();
  }

  /** Returns a way to make any variant's rows from only some tuples of some mixes. */
  static Function<Variant, List<Row>> rowsOver(
      Plan plan, Map<String, JobResult> results, Map<Mix, List<Tuple>> work) {
    ReportBuilder builder = new ReportBuilder(plan, results);
    Map<Mix, Outcome> baselines = new HashMap<>();
    work.forEach(
        (mix, tuples) -> baselines.put(mix, builder.outcome(mix, plan.firstOfBaseline(), tuples)));
    return variant -> {
      List<Row> rows = new ArrayList<>();
      work.forEach(
          (mix, tuples) ->
              rows.add(
                  builder.row(
                      mix, variant, builder.outcome(mix, variant, tuples), baselines.get(mix))));
      return rows;
    };
  }

  private Report report() {
    List<Row> rows = new ArrayList<>();
    List<Report.Summary> summary = new ArrayList<>();
    for (List<Variant> policies : plan.points().values()) {
      List<Row> atPoint = plan.mixes().stream().flatMap(mix -> rows(mix, policies)).toList();
      rows.addAll(atPoint);
      summary.addAll(Summaries.of(atPoint, plan.baseline(), plan.sampling().seed()));
    }
    SortedMap<String, List<Profile.Region>> regions = new TreeMap<>();
    SortedMap<String, ProgramOutput> outputs = new TreeMap<>();
    for (String workload : plan.workloads().keySet()) {
      planner.profile(workload).ifPresent(run -> outputs.put(workload, ProgramOutput.of(run)));
      planner.profile(workload).ifPresent(profile -> regions.put(workload, profile.regions()));
    }
    List<String> warnings = new Warnings(plan, planner, results).about(rows, accounts);
    return new Report(
        plan.name(),
        plan.modelVersion(),
        plan.baseline(),
        rows,
        summary,
        TradeOffs.of(rows),
        warnings,
        regions,
        outputs,
        null);
  }

  private Stream<Row> rows(Mix mix, List<Variant> policies) {
    List<Outcome> outcomes = policies.stream().map(variant -> outcome(mix, variant)).toList();
    Outcome baseline =
        outcomes.get(policies.stream().map(Variant::policy).toList().indexOf(plan.baseline()));
    return IntStream.range(0, policies.size())
        .mapToObj(i -> row(mix, policies.get(i), outcomes.get(i), baseline));
  }

  private Row row(Mix mix, Variant variant, Outcome outcome, @Nullable Outcome baseline) {
    // IPCs over different tuples differ for that reason alone.
    Outcome like =
        baseline != null && outcome.measured().equals(baseline.measured()) ? baseline : null;
    EnergyAccounts.Account energy = accounts.energy(mix, variant, outcome.core());
    Map<String, Double> metrics =
        outcome.threads().isEmpty()
            ? Map.of()
            : Metric.all(
                outcome.each(ThreadRow::ipc),
                outcome.each(ThreadRow::aloneIpc),
                like == null ? null : like.each(ThreadRow::ipc),
                energy.total().orElse(null));
    return new Row(
        mix.name(),
        mix.mixClass(),
        variant.policy(),
        variant.sweep(),
        outcome.coverage(),
        outcome.coverage() < 1,
        outcome.threads().stream().anyMatch(ThreadRow::starved),
        outcome.threads(),
        metrics,
        outcome.spreads().ofMetrics(like == null ? null : like.spreads(), energy.byTuple()),
        outcome.tuples(),
        outcome.core().toRow(),
        energy.byStructure(),
        accounts.area(mix, variant),
        accounts.accessTime(mix, variant),
        accounts.statedClock(mix, variant),
        WindowFigures.of(outcome.threads()));
  }

  private Outcome outcome(Mix mix, Variant variant) {
    return outcome(mix, variant, planner.tuples(mix, variant));
  }

  private Outcome outcome(Mix mix, Variant variant, List<Tuple> tuples) {
    List<ThreadTotals> totals = mix.threads().stream().map(name -> new ThreadTotals()).toList();
    List<TupleRun> runs = new ArrayList<>();
    Spreads spreads = new Spreads();
    CoreTotals core = new CoreTotals();
    for (Tuple tuple : tuples) {
      String job = planner.mixJob(mix, variant, tuple).id();
      Optional<Measurement> together =
          Optional.ofNullable(results.get(job)).map(JobResult::measurement);
      List<ThreadCounts> alone = aloneRuns(mix, variant, tuple);
      boolean measured = together.isPresent() && alone.size() == totals.size();
      for (int i = 0; measured && i < totals.size(); i++) {
        totals.get(i).add(tuple.weights().get(i), together.get().threads().get(i), alone.get(i));
      }
      if (measured) {
        spreads.add(together.get().threads(), alone);
        core.add(tuple.weights(), together.get());
      }
      runs.add(new TupleRun(job, tuple.regions(), tuple.weights(), measured));
    }
    if (runs.stream().noneMatch(TupleRun::measured)) {
      return new Outcome(runs, List.of(), 0, spreads, core);
    }
    List<ThreadRow> threads =
        IntStream.range(0, totals.size())
            .mapToObj(i -> totals.get(i).toRow(mix.threads().get(i), spreads.ofIpc(i)))
            .toList();
    return new Outcome(runs, threads, coverage(runs, totals), spreads, core);
  }

  /** The alone runs of a tuple's regions, leaving out any that failed or has not run. */
  private List<ThreadCounts> aloneRuns(Mix mix, Variant variant, Tuple tuple) {
    List<ThreadCounts> runs = new ArrayList<>();
    for (int i = 0; i < mix.threads().size(); i++) {
      planner
          .aloneResults(variant.alone(), mix.threads().get(i))
          .get(tuple.regions().get(i))
          .map(JobResult::measurement)
          .ifPresent(run -> runs.add(run.threads().get(0)));
    }
    return runs;
  }

  /** The mean over threads of the weight measured: exactly 1 only if no tuple is missing. */
  private static double coverage(List<TupleRun> runs, List<ThreadTotals> totals) {
    if (runs.stream().allMatch(TupleRun::measured)) {
      return 1;
    }
    double sum = totals.stream().mapToDouble(ThreadTotals::weight).reduce(0, Double::sum);
    return Math.min(Math.nextDown(1.0), sum / totals.size());
  }
}
