package dev.weft.experiment;

import dev.weft.experiment.job.CheckpointJob;
import dev.weft.experiment.job.Core;
import dev.weft.experiment.job.Job;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.job.Measurement;
import dev.weft.experiment.job.Measurement.ThreadCounts;
import dev.weft.experiment.job.Profile;
import dev.weft.experiment.job.Profile.Region;
import dev.weft.experiment.job.ProfileJob;
import dev.weft.experiment.job.SimulationJob;
import dev.weft.experiment.job.SimulationJob.Window;
import dev.weft.experiment.job.Stop;
import dev.weft.experiment.job.Workload;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.plan.Planner;
import dev.weft.experiment.plan.Sampling;
import dev.weft.experiment.report.Report;
import dev.weft.experiment.report.ReportBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * An experiment worked on paper: a test states each job's counts, and the real planner and report
 * builder do the rest. Region n of every workload starts at instruction 1000 n.
 */
public final class PaperExperiment {
  public static final long LENGTH = 1000;

  public long warmup;
  public long settle;
  public int tuples = 100;
  public Stop stop = Stop.FIRST;
  public SortedMap<String, Double> technology = new TreeMap<>();

  /** The core-wide counters of a job. */
  public Function<SimulationJob, Map<String, Long>> coreCounters = job -> Map.of();

  /** The counts of a mix job's threads; null fails the job. */
  public Function<SimulationJob, List<ThreadCounts>> together = job -> null;

  /** The counts of a region alone; null fails the job. */
  public Function<Window, ThreadCounts> alone = window -> counts(LENGTH, 1000);

  private final SortedMap<String, Workload> workloads = new TreeMap<>();
  private final Map<String, Profile> profiles = new HashMap<>();
  private final List<Plan.Mix> mixes = new ArrayList<>();
  private final List<Plan.Variant> variants = new ArrayList<>();

  public PaperExperiment workload(String name, double... weights) {
    List<Region> regions =
        IntStream.range(0, weights.length)
            .mapToObj(i -> new Region(i * LENGTH, LENGTH, weights[i]))
            .toList();
    return workload(
        name, new Profile(weights.length * LENGTH, regions, 0, "", "", new TreeMap<>()));
  }

  /** A null profile fails the job. */
  public PaperExperiment workload(String name, Profile profile) {
    workloads.put(name, Workload.of(name));
    profiles.put(name, profile);
    return this;
  }

  public PaperExperiment mix(String name, String mixClass, String... threads) {
    mixes.add(new Plan.Mix(name, mixClass, List.of(threads)));
    return this;
  }

  /** The first policy is the baseline. */
  public PaperExperiment policy(String name, long settleNeeded) {
    variants.add(
        new Plan.Variant(
            name,
            "smt-8wide",
            new TreeMap<>(),
            core(name),
            core("alone"),
            new TreeMap<>(Map.of(2, settleNeeded))));
    return this;
  }

  public Plan plan() {
    Sampling sampling = new Sampling(LENGTH, warmup, settle, 6, tuples, 1, 1_000_000, 1, 1);
    return new Plan(
        "paper",
        "1",
        workloads,
        mixes,
        variants,
        variants.get(0).policy(),
        sampling,
        stop,
        List.of(),
        new TreeMap<>(),
        technology,
        null);
  }

  /** Gives a result to each job that can be named now, and returns those jobs. */
  public List<Job> step(Map<String, JobResult> results) {
    List<Job> fresh =
        Planner.jobs(plan(), results).values().stream()
            .filter(job -> !results.containsKey(job.id()))
            .toList();
    fresh.forEach(job -> results.put(job.id(), resultOf(job)));
    return fresh;
  }

  public Map<String, JobResult> results() {
    Map<String, JobResult> results = new HashMap<>();
    boolean more = true;
    while (more) {
      more = !step(results).isEmpty();
    }
    return results;
  }

  public Report report() {
    return ReportBuilder.build(plan(), results());
  }

  public static ThreadCounts counts(long instructions, long cycles) {
    return new ThreadCounts(instructions, cycles, new TreeMap<>(), null);
  }

  public static String policyOf(SimulationJob job) {
    return job.core().mechanisms().firstKey();
  }

  public static String workloadOf(Window window) {
    return window.workload().program();
  }

  public static int regionOf(Window window) {
    return (int) (window.start() / LENGTH);
  }

  private static Core core(String policy) {
    return new Core(
        new TreeMap<>(), new TreeMap<>(Map.of(policy, new TreeMap<>())), new TreeMap<>());
  }

  private JobResult resultOf(Job job) {
    if (job instanceof CheckpointJob checkpoints) {
      List<String> hashes = checkpoints.positions().stream().map(at -> "at" + at).toList();
      return new JobResult(job.id(), null, null, hashes, null, 0);
    }
    Profile profile = job instanceof ProfileJob of ? profiles.get(of.workload().program()) : null;
    Measurement measurement = job instanceof SimulationJob run ? measure(run) : null;
    return profile == null && measurement == null
        ? JobResult.failed(job.id(), "illegal instruction at pc 0x10")
        : new JobResult(job.id(), null, profile, null, measurement, 0);
  }

  private Measurement measure(SimulationJob job) {
    List<ThreadCounts> threads =
        policyOf(job).equals("alone")
            ? Optional.ofNullable(alone.apply(job.threads().get(0))).map(List::of).orElse(null)
            : together.apply(job);
    return threads == null
        ? null
        : new Measurement(
            threads.get(0).cycles(), threads, new TreeMap<>(coreCounters.apply(job)), List.of());
  }
}
