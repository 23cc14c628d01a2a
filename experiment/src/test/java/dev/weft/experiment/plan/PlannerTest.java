package dev.weft.experiment.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.weft.experiment.PaperExperiment;
import dev.weft.experiment.job.CheckpointJob;
import dev.weft.experiment.job.Job;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.job.ProfileJob;
import dev.weft.experiment.job.SimulationJob;
import dev.weft.experiment.job.SimulationJob.Window;
import dev.weft.experiment.json.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PlannerTest {
  private final PaperExperiment experiment =
      new PaperExperiment()
          .workload("a", 0.5, 0.25, 0.25)
          .workload("b", 0.5, 0.5)
          .mix("ab", null, "a", "b")
          .policy("icount", 0)
          .policy("arpa", 100);

  @Test
  void profilesLeadToCheckpointsThenAloneRunsThenMixRuns() {
    Map<String, JobResult> results = new HashMap<>();

    assertThat(experiment.step(results)).hasSize(2).hasOnlyElementsOfType(ProfileJob.class);
    assertThat(experiment.step(results)).hasSize(2).hasOnlyElementsOfType(CheckpointJob.class);
    assertThat(new Planner(experiment.plan(), results).allJobsKnown()).isFalse();
    assertThat(experiment.step(results)).hasSize(3 + 2);
    assertThat(new Planner(experiment.plan(), results).allJobsKnown()).isTrue();
    assertThat(experiment.step(results)).hasSize(2 * 3 * 2);
    assertThat(experiment.step(results)).isEmpty();
    assertThat(experiment.plan().maxJobs()).isGreaterThanOrEqualTo(results.size());
  }

  @Test
  void checkpointsLieAWarmUpAheadOfTheirRegionsClippedAtZero() {
    experiment.warmup = 1500;

    assertThat(jobs(CheckpointJob.class))
        .extracting(CheckpointJob::positions)
        .containsExactly(List.of(500L));
    assertThat(simulations("alone").subList(0, 3))
        .flatMap(SimulationJob::threads)
        .extracting(Window::start, Window::warmup, Window::checkpoint)
        .containsExactly(
            tuple(0L, 0L, null), tuple(1000L, 1000L, null), tuple(2000L, 1500L, "at500"));
  }

  @Test
  void everyPolicyGetsTheSameTuples() {
    experiment.tuples = 3;

    assertThat(simulations("arpa").stream().map(SimulationJob::threads).toList())
        .hasSizeBetween(2, 3)
        .isEqualTo(simulations("icount").stream().map(SimulationJob::threads).toList());
  }

  @Test
  void onlyAdaptivePoliciesSettle() {
    experiment.settle = 4000;

    assertThat(simulations("arpa")).extracting(SimulationJob::settle).containsOnly(4000L);
    assertThat(simulations("icount")).extracting(SimulationJob::settle).containsOnly(0L);
    assertThat(simulations("alone")).extracting(SimulationJob::settle).containsOnly(0L);
  }

  @Test
  void mixesThatDifferOnlyInNameShareTheirJobs() {
    int before = experiment.results().size();

    assertThat(experiment.mix("again", "MIX", "a", "b").results()).hasSize(before);
  }

  @Test
  void failedCheckpointJobLeavesTheSameSimulationsToRunWithoutCheckpoints() {
    Map<String, JobResult> results = experiment.results();
    jobs(CheckpointJob.class)
        .forEach(job -> results.put(job.id(), JobResult.failed(job.id(), "x")));

    Map<String, Job> jobs = Planner.jobs(experiment.plan(), results);

    assertThat(jobs.keySet()).isEqualTo(results.keySet());
    assertThat(jobs.values()).flatMap(Job::blobs).containsOnly("a", "b");
  }

  @Test
  void storedPlanAndResultsGiveTheSameJobs() {
    Plan stored = Json.read(Json.write(experiment.plan()), Plan.class);
    Map<String, JobResult> results = experiment.results();
    Map<String, Job> jobs = Planner.jobs(experiment.plan(), results);
    results.replaceAll((id, result) -> Json.read(Json.write(result), JobResult.class));

    assertThat(Planner.jobs(stored, results)).isEqualTo(jobs);
    assertThat(jobs.values())
        .allSatisfy(job -> assertThat(Json.read(Json.write(job), Job.class)).isEqualTo(job));
  }

  private <T extends Job> List<T> jobs(Class<T> kind) {
    return Planner.jobs(experiment.plan(), experiment.results()).values().stream()
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  private List<SimulationJob> simulations(String policy) {
    return jobs(SimulationJob.class).stream()
        .filter(job -> PaperExperiment.policyOf(job).equals(policy))
        .toList();
  }
}
