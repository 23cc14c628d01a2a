package dev.weft.experiment.dryrun;

import dev.weft.experiment.dryrun.Forecast.Batch;
import dev.weft.experiment.dryrun.JobStore.Timing;
import dev.weft.experiment.job.Job;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.report.ReportBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What an experiment would cost.
 *
 * @param variants policies times sweep points, or a search's candidates and its baseline
 * @param jobs distinct ones, those stored included
 * @param exact whether that is their number if none fails; if not, it is an upper bound
 * @param stored jobs known to need no run. Without {@code exact}, more may turn out to be stored
 * @param seconds an estimate of the time that the others take on {@code slots} idle slots
 * @param stages the same by stage
 * @param warnings those of the report that need no simulation
 * @param advice where a machine's sizes are out of balance by Sima's rules, which may be intended
 */
public record DryRun(
    String name,
    int mixes,
    int variants,
    long jobs,
    boolean exact,
    long stored,
    int slots,
    double seconds,
    List<DryRunStage> stages,
    List<String> warnings,
    List<String> advice) {

  /**
   * The jobs of one stage.
   *
   * @param stage {@code profile}, {@code checkpoint}, {@code alone} or {@code mix}
   * @param hostSeconds an estimate of the time, on one slot, of those not stored
   * @param timedJobs the stored jobs whose times set the rate; at 0, it is the reference machine's
   */
  public record DryRunStage(
      String stage, long jobs, long stored, double hostSeconds, int timedJobs) {}

  /** Looks at a plan in the light of what is stored. */
  public static DryRun of(Plan plan, JobStore store, int slots) {
    Forecast forecast = new Forecast(plan, store);
    Map<String, Job> jobs = new HashMap<>();
    forecast.batches().forEach(batch -> jobs.put(batch.id(), batch.job()));
    Map<String, Double> stored = store.hostSeconds(jobs);
    Pace pace = new Pace(timings(forecast, stored, store));

    List<DryRunStage> stages = new ArrayList<>();
    double seconds = 0;
    for (Stage stage : Stage.values()) {
      List<Batch> all = forecast.batches().stream().filter(it -> it.stage() == stage).toList();
      List<Batch> due = all.stream().filter(it -> !it.isIn(stored)).toList();
      double total = due.stream().mapToDouble(it -> it.size() * pace.seconds(it.job())).sum();
      double longest = due.stream().mapToDouble(it -> pace.seconds(it.job())).max().orElse(0);
      seconds += Math.max(total / slots, longest);
      long count = all.stream().mapToLong(Batch::size).sum();
      stages.add(
          new DryRunStage(
              stage.id(), count, all.size() - due.size(), total, pace.timedJobs(stage.jobKind())));
    }
    return new DryRun(
        plan.name(),
        plan.mixes().size(),
        plan.everyVariant().size(),
        stages.stream().mapToLong(DryRunStage::jobs).sum(),
        forecast.isExact(),
        stages.stream().mapToLong(DryRunStage::stored).sum(),
        slots,
        seconds,
        stages,
        warnings(plan, forecast.storedResults()),
        Advice.on(plan));
  }

  private static List<Timing> timings(
      Forecast forecast, Map<String, Double> stored, JobStore store) {
    List<Timing> timings = new ArrayList<>();
    for (Batch batch : forecast.batches()) {
      Double seconds = stored.get(batch.id());
      if (seconds != null) {
        timings.add(new Timing(batch.job(), seconds));
      }
    }
    store.recent().stream().filter(it -> !stored.containsKey(it.job().id())).forEach(timings::add);
    return timings;
  }

  /** A report with no mixes has no rows to warn of, and so only what concerns the spec. */
  private static List<String> warnings(Plan plan, Map<String, JobResult> results) {
    Plan unmixed = plan.with(plan.workloads(), List.of(), plan.variants());
    return ReportBuilder.build(unmixed, results).warnings();
  }
}
