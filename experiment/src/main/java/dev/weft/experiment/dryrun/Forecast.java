package dev.weft.experiment.dryrun;

import dev.weft.experiment.job.CheckpointJob;
import dev.weft.experiment.job.Job;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.job.Profile;
import dev.weft.experiment.job.Profile.Region;
import dev.weft.experiment.job.ProfileJob;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.plan.Planner;
import dev.weft.experiment.plan.Sampling;
import dev.weft.experiment.plan.Tuple;
import dev.weft.experiment.search.Course;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Has the planner name all of an experiment's jobs ahead of time. Where a result that it needs is
 * not stored, it gets a stand-in: a profile with as many regions as there can be, or a failure,
 * which it plans past.
 */
final class Forecast {
  private final Plan plan;
  private final Map<String, JobResult> stored = new HashMap<>();
  private final Map<String, JobResult> assumed = new HashMap<>();
  private final Map<String, Batch> batches = new LinkedHashMap<>();
  private boolean exact = true;

  /**
   * A job, or one that stands for at most {@code size} like it.
   *
   * @param certain whether the experiment needs this very job
   */
  record Batch(String id, Job job, Stage stage, long size, boolean certain) {
    boolean isIn(Map<String, ?> stored) {
      return certain && stored.containsKey(id);
    }
  }

  Forecast(Plan plan, JobStore store) {
    this.plan = plan;
    addPrerequisites(store);
    Planner planner = new Planner(plan, assumed);
    plan.mixes().forEach(mix -> addMix(mix, planner));
    if (plan.search() != null) {
      addRounds(store, planner);
    } else {
      // Whole programs have one region each, so their jobs can be counted before they are named.
      exact |= plan.sampling().none();
    }
  }

  Collection<Batch> batches() {
    return batches.values();
  }

  boolean isExact() {
    return exact;
  }

  /** Those of profiles, checkpoints and alone runs. */
  Map<String, JobResult> storedResults() {
    return stored;
  }

  private void addPrerequisites(JobStore store) {
    Plan unmixed = plan.with(plan.workloads(), List.of(), plan.variants());
    while (true) {
      Map<String, Job> fresh = new LinkedHashMap<>(Planner.jobs(unmixed, assumed));
      fresh.keySet().removeAll(assumed.keySet());
      if (fresh.isEmpty()) {
        return;
      }
      stored.putAll(store.results(fresh));
      fresh.forEach(
          (id, job) -> {
            assumed.put(id, Objects.requireNonNullElseGet(stored.get(id), () -> standIn(id, job)));
            batches.put(id, new Batch(id, job, stageOf(job), 1, true));
          });
    }
  }

  private void addMix(Plan.Mix mix, Planner planner) {
    double combinations =
        mix.threads().stream()
            .mapToDouble(name -> planner.profile(name).orElseThrow().regions().size())
            .reduce(1, (a, b) -> a * b);
    int most = (int) Math.min(combinations, plan.sampling().tuples());
    // Only alone runs tell which tuples are drawn, and how many are drawn twice.
    boolean certain =
        mix.threads().stream()
            .allMatch(
                name ->
                    hasRegions(name, planner) && (most == combinations || isTimed(name, planner)));
    exact &= certain;
    for (Plan.Variant variant : plan.variants()) {
      List<Tuple> tuples = planner.tuples(mix, variant);
      for (Tuple tuple : certain ? tuples : tuples.subList(0, 1)) {
        Job job = planner.mixJob(mix, variant, tuple);
        batches.computeIfAbsent(
            job.id(), id -> new Batch(id, job, Stage.MIX, certain ? 1 : most, certain));
      }
    }
  }

  /** Follows a search for as long as its jobs are stored, and bounds the rest. */
  private void addRounds(JobStore store, Planner planner) {
    Map<String, JobResult> results = new HashMap<>(stored);
    Course course;
    Map<String, Job> fresh;
    do {
      course = Course.of(plan, results);
      fresh = new LinkedHashMap<>(course.jobs());
      fresh.keySet().removeAll(results.keySet());
      results.putAll(store.results(fresh));
      // Unless the baseline's jobs were named for certain, they are already counted by a stand-in.
      if (exact) {
        fresh.forEach((id, job) -> batches.putIfAbsent(id, new Batch(id, job, Stage.MIX, 1, true)));
      }
    } while (!fresh.isEmpty() && results.keySet().containsAll(fresh.keySet()));
    exact &= course.allJobsKnown();
    long rest = course.mostJobs() - batches.values().stream().mapToLong(Batch::size).sum();
    if (rest > 0) {
      Plan.Mix mix = plan.mixes().get(0);
      Plan.Variant candidate = plan.everyVariant().get(1);
      Job like = planner.mixJob(mix, candidate, planner.tuples(mix, candidate).get(0));
      batches.put("later rounds", new Batch(like.id(), like, Stage.MIX, rest, false));
    }
  }

  private boolean hasRegions(String workload, Planner planner) {
    ProfileJob job = planner.profileJob(workload);
    return job.imported() != null || stored.containsKey(job.id());
  }

  private boolean isTimed(String workload, Planner planner) {
    return planner.aloneResults(plan.firstOfBaseline().alone(), workload).stream()
        .allMatch(result -> result.filter(JobResult::succeeded).isPresent());
  }

  private JobResult standIn(String id, Job job) {
    if (!(job instanceof ProfileJob profiling)) {
      return JobResult.failed(id, "not run");
    }
    long length = Math.min(Work.ASSUMED_INSTRUCTIONS, plan.sampling().maxInstructions());
    List<Region> regions =
        Objects.requireNonNullElseGet(profiling.imported(), () -> mostRegions(length));
    Profile profile = new Profile(length, regions, 0, "", "", new TreeMap<>());
    return new JobResult(id, null, profile, null, null, 0);
  }

  /** Each needs a checkpoint, and starts off the intervals' grid so as to match no stored job. */
  private List<Region> mostRegions(long instructions) {
    Sampling sampling = plan.sampling();
    if (sampling.none()) {
      return List.of(new Region(0, instructions, 1));
    }
    int count = sampling.maxRegions();
    long interval = sampling.interval();
    long first = (sampling.warmup() / interval + 1) * interval + 1;
    long spacing = Math.max(1, instructions / interval / count) * interval;
    return IntStream.range(0, count)
        .mapToObj(region -> new Region(first + region * spacing, interval, 1.0 / count))
        .toList();
  }

  private static Stage stageOf(Job prerequisite) {
    if (prerequisite instanceof ProfileJob) {
      return Stage.PROFILE;
    }
    return prerequisite instanceof CheckpointJob ? Stage.CHECKPOINT : Stage.ALONE;
  }
}
