package dev.weft.api.results;

import dev.weft.api.experiments.JobStatus;
import dev.weft.experiment.job.Core;
import dev.weft.experiment.job.Job;
import dev.weft.experiment.job.Profile;
import dev.weft.experiment.job.Stop;
import dev.weft.experiment.job.Workload;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.plan.Planner;
import dev.weft.experiment.plan.Sampling;
import dev.weft.experiment.plan.Tuple;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;

@Schema(description = "All that one row of a report came from")
record Provenance(
    UUID experiment,
    int row,
    String mix,
    String policy,
    String modelVersion,
    @Schema(description = "The preset that the settings started from") String machine,
    Core core,
    Core alone,
    Sampling sampling,
    Stop stop,
    @Schema(description = "The energy model's coefficients") SortedMap<String, Double> technology,
    List<ThreadSource> threads,
    @Schema(description = "Its profiles, alone runs and mix runs") List<JobStatus> jobs,
    @Schema(description = "The sum of those jobs' times") double hostSeconds) {

  @Schema(description = "What one thread ran")
  record ThreadSource(String name, Workload workload, List<Profile.Region> regions) {}

  static Provenance of(
      UUID experiment,
      int row,
      Plan plan,
      Planner planner,
      Function<Set<String>, List<JobStatus>> statuses) {
    Plan.Cell cell = plan.cells().get(row);
    Plan.Variant variant = cell.variant();
    List<JobStatus> jobs = statuses.apply(jobsBehind(cell, planner));
    return new Provenance(
        experiment,
        row,
        cell.mix().name(),
        variant.policy(),
        plan.modelVersion(),
        variant.preset(),
        variant.core(),
        variant.alone(),
        plan.sampling(),
        plan.stop(),
        plan.technology(),
        cell.mix().threads().stream()
            .map(name -> new ThreadSource(name, plan.workload(name), planner.regions(name)))
            .toList(),
        jobs,
        jobs.stream()
            .map(JobStatus::hostSeconds)
            .filter(Objects::nonNull)
            .reduce(0.0, Double::sum));
  }

  private static Set<String> jobsBehind(Plan.Cell cell, Planner planner) {
    List<Job> jobs = new ArrayList<>();
    for (String name : cell.mix().threads()) {
      jobs.add(planner.profileJob(name));
      jobs.addAll(planner.aloneJobs(cell.variant().alone(), name));
    }
    for (Tuple tuple : planner.tuples(cell.mix(), cell.variant())) {
      jobs.add(planner.mixJob(cell.mix(), cell.variant(), tuple));
    }
    return jobs.stream().map(Job::id).collect(Collectors.toSet());
  }
}
