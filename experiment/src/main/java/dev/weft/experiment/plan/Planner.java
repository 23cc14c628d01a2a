package dev.weft.experiment.plan;

import dev.weft.experiment.job.CheckpointJob;
import dev.weft.experiment.job.Core;
import dev.weft.experiment.job.Job;
import dev.weft.experiment.job.JobRecord;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.job.Profile;
import dev.weft.experiment.job.ProfileJob;
import dev.weft.experiment.job.SimulationJob;
import dev.weft.experiment.job.SimulationJob.Window;
import dev.weft.experiment.job.Stop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Derives an experiment's jobs from its plan and the results so far. Profiles give the regions,
 * checkpoints precede the alone runs, and alone runs give the shares of time by which a mix's
 * tuples are drawn. The report is built from the same derivation, so the two cannot disagree. Of a
 * search it knows only the baseline; {@code search.Course} adds the rounds.
 */
public final class Planner {
  private final Plan plan;
  private final Map<String, JobResult> results;

  /** Every policy gets the tuples that are drawn from the alone runs on this core. */
  private final Core drawReference;

  private final Map<String, Optional<Profile>> profiles = new HashMap<>();
  private final Map<String, Optional<List<Window>>> windows = new HashMap<>();
  private final Map<Reference, List<Optional<JobResult>>> aloneResults = new HashMap<>();

  private final Map<Plan.Mix, TupleDraw> draws = new HashMap<>();

  private record Reference(Core core, String workload) {}

  /** Looks at a plan in the light of some results, by job id, which must not change meanwhile. */
  public Planner(Plan plan, Map<String, JobResult> results) {
    this.plan = plan;
    this.results = results;
    this.drawReference = plan.firstOfBaseline().alone();
  }

  /**
   * Returns, by id and in a fixed order, every job that can be named yet, finished or not. More
   * results only add jobs. The experiment is over when each has a result.
   */
  public static Map<String, Job> jobs(Plan plan, Map<String, JobResult> results) {
    Planner planner = new Planner(plan, results);
    Map<String, Job> jobs = new LinkedHashMap<>();
    Stream.of(planner.preparations(), planner.aloneRuns(), planner.mixRuns())
        .flatMap(List::stream)
        .forEach(job -> jobs.putIfAbsent(job.id(), job));
    return jobs;
  }

  /** Returns those jobs with their results, for users to read. */
  public static List<JobRecord> records(Plan plan, Map<String, JobResult> results) {
    return records(jobs(plan, results), results);
  }

  /** Returns the same of any jobs, by id. */
  public static List<JobRecord> records(Map<String, Job> jobs, Map<String, JobResult> results) {
    return jobs.entrySet().stream()
        .map(job -> new JobRecord(job.getKey(), job.getValue(), results.get(job.getKey())))
        .toList();
  }

  /** Returns the ids of those jobs whose results can add others. */
  public Set<String> prerequisites() {
    List<Job> jobs = preparations();
    plan.workloads().keySet().forEach(name -> jobs.addAll(aloneJobs(drawReference, name)));
    return jobs.stream().map(Job::id).collect(Collectors.toSet());
  }

  /** Tells whether no further result can add a job. */
  public boolean allJobsKnown() {
    return plan.workloads().keySet().stream()
        .allMatch(
            name -> isTimed(name) || (result(profileJob(name)).isPresent() && !isUsable(name)));
  }

  /** Returns the job that chooses a workload's regions. */
  public ProfileJob profileJob(String name) {
    Sampling sampling = plan.sampling();
    List<Profile.Region> imported = sampling.none() ? null : plan.imported().get(name);
    if (imported != null) {
      return new ProfileJob(
          plan.workload(name),
          0,
          1,
          sampling.maxInstructions(),
          1,
          sampling.profileVersion(),
          imported);
    }
    return new ProfileJob(
        plan.workload(name),
        sampling.interval(),
        sampling.maxRegions(),
        sampling.maxInstructions(),
        sampling.seed(),
        sampling.profileVersion());
  }

  /** Returns a job's result, if it has run. */
  public Optional<JobResult> result(Job job) {
    return Optional.ofNullable(results.get(job.id()));
  }

  /** Returns a workload's profile, if that job has succeeded. */
  public Optional<Profile> profile(String name) {
    return profiles.computeIfAbsent(name, n -> result(profileJob(n)).map(JobResult::profile));
  }

  /** Returns the result of each region's alone run, where it has run. */
  public List<Optional<JobResult>> aloneResults(Core reference, String name) {
    return aloneResults.computeIfAbsent(
        new Reference(reference, name),
        key -> aloneJobs(reference, name).stream().map(this::result).toList());
  }

  /** Returns a mix's tuples, or none while a profile or an alone run that they need is missing. */
  public List<Tuple> tuples(Plan.Mix mix, Plan.Variant variant) {
    if (!mix.threads().stream().allMatch(this::isTimed)) {
      return List.of();
    }
    Sampling sampling = plan.sampling();
    return draws
        .computeIfAbsent(
            mix,
            key -> new TupleDraw(phases(drawReference, mix), sampling.tuples(), sampling.seed()))
        .weighedBy(phases(variant.alone(), mix));
  }

  /** Returns each region's share of a workload's time, on the core that tuples are drawn by. */
  public List<Double> timeShares(String name) {
    return phases(drawReference, name).timeShares();
  }

  /** Returns the job that runs one of a mix's {@link #tuples}. */
  public SimulationJob mixJob(Plan.Mix mix, Plan.Variant variant, Tuple tuple) {
    int count = mix.threads().size();
    List<Window> threads =
        IntStream.range(0, count)
            .mapToObj(i -> windows(mix.threads().get(i)).orElseThrow().get(tuple.regions().get(i)))
            .toList();
    // What cannot change the result is normalised, so that more jobs are identical.
    return new SimulationJob(
        variant.core(),
        threads,
        count == 1 ? Stop.FIRST : plan.stop(),
        plan.settle(variant, count));
  }

  private List<Job> preparations() {
    List<Job> jobs = new ArrayList<>();
    plan.workloads().keySet().forEach(name -> jobs.add(profileJob(name)));
    plan.workloads().keySet().forEach(name -> checkpointJob(name).ifPresent(jobs::add));
    return jobs;
  }

  private List<Job> aloneRuns() {
    List<Job> jobs = new ArrayList<>();
    for (Core reference : plan.variants().stream().map(Plan.Variant::alone).distinct().toList()) {
      plan.workloads().keySet().forEach(name -> jobs.addAll(aloneJobs(reference, name)));
    }
    return jobs;
  }

  private List<Job> mixRuns() {
    List<Job> jobs = new ArrayList<>();
    for (Plan.Mix mix : plan.mixes()) {
      for (Plan.Variant variant : plan.variants()) {
        tuples(mix, variant).forEach(tuple -> jobs.add(mixJob(mix, variant, tuple)));
      }
    }
    return jobs;
  }

  /** Returns the job that runs each of a workload's regions alone, once they are known. */
  public List<SimulationJob> aloneJobs(Core reference, String name) {
    return windows(name).orElse(List.of()).stream()
        .map(window -> new SimulationJob(reference, List.of(window), Stop.FIRST, 0))
        .toList();
  }

  private Optional<CheckpointJob> checkpointJob(String name) {
    List<Long> positions =
        regions(name).stream().map(this::warmupStart).filter(at -> at > 0).distinct().toList();
    Sampling sampling = plan.sampling();
    return positions.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new CheckpointJob(
                plan.workload(name),
                positions,
                sampling.profileVersion(),
                sampling.checkpointFormat()));
  }

  /** A workload's windows, once its profile has succeeded and its checkpoint job has ended. */
  private Optional<List<Window>> windows(String name) {
    return windows.computeIfAbsent(name, this::findWindows);
  }

  private Optional<List<Window>> findWindows(String name) {
    Optional<CheckpointJob> job = checkpointJob(name);
    Optional<JobResult> result = job.flatMap(this::result);
    if (!isUsable(name) || (job.isPresent() && result.isEmpty())) {
      return Optional.empty();
    }
    List<Long> positions = job.map(CheckpointJob::positions).orElse(List.of());
    Optional<List<String>> checkpoints = result.map(JobResult::checkpoints);
    List<Window> found = new ArrayList<>();
    for (Profile.Region region : regions(name)) {
      long from = warmupStart(region);
      int index = positions.indexOf(from);
      String checkpoint = index < 0 ? null : checkpoints.map(all -> all.get(index)).orElse(null);
      found.add(
          new Window(
              plan.workload(name),
              region.start(),
              region.start() - from,
              region.length(),
              checkpoint));
    }
    return Optional.of(found);
  }

  private long warmupStart(Profile.Region region) {
    return Math.max(0, region.start() - plan.sampling().warmup());
  }

  private boolean isUsable(String name) {
    return profile(name).isPresent();
  }

  /** Tells whether the alone runs that the draw needs have all ended. */
  private boolean isTimed(String name) {
    return windows(name).isPresent()
        && aloneResults(drawReference, name).stream().allMatch(Optional::isPresent);
  }

  private List<Phases> phases(Core reference, Plan.Mix mix) {
    return mix.threads().stream().map(name -> phases(reference, name)).toList();
  }

  /**
   * A region without an alone run is given the others' mean CPI. That keeps its tuples in the plan,
   * where they count against the row's coverage.
   */
  private Phases phases(Core reference, String name) {
    List<Optional<Double>> cpis =
        aloneResults(reference, name).stream()
            .map(
                result -> result.map(JobResult::measurement).map(run -> run.threads().get(0).cpi()))
            .toList();
    List<Double> known = cpis.stream().flatMap(Optional::stream).toList();
    double mean = known.stream().reduce(Double::sum).map(sum -> sum / known.size()).orElse(1.0);
    return Phases.of(
        regions(name).stream().map(Profile.Region::weight).toList(),
        cpis.stream().map(cpi -> cpi.orElse(mean)).toList());
  }

  /** Returns a workload's regions, or none until its profile has succeeded. */
  public List<Profile.Region> regions(String name) {
    return profile(name).map(Profile::regions).orElse(List.of());
  }
}
