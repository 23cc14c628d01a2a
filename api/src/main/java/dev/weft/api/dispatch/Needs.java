package dev.weft.api.dispatch;

import dev.weft.db.jobs.Agenda.Need;
import dev.weft.experiment.dryrun.Work;
import dev.weft.experiment.job.CheckpointJob;
import dev.weft.experiment.job.Job;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.job.ProfileJob;
import dev.weft.experiment.job.SimulationJob;
import dev.weft.experiment.job.Workload;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.plan.Planner;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The jobs that follow from a plan and its results so far, described for the database. */
final class Needs {
  private final Map<Workload, String> names = new HashMap<>();
  private final Set<String> prerequisites;
  private final List<Map.Entry<String, Job>> fresh;
  private final double expectedWork;

  /** Leaves out the jobs whose ids are {@code known}. */
  Needs(Plan plan, Map<String, JobResult> results, Set<String> known) {
    plan.workloads().forEach((name, workload) -> names.putIfAbsent(workload, name));
    Planner planner = new Planner(plan, results);
    prerequisites = planner.prerequisites();
    expectedWork = planner.allJobsKnown() ? 0 : Work.ofMixesAtMost(plan);
    fresh =
        Planner.jobs(plan, results).entrySet().stream()
            .filter(job -> !known.contains(job.getKey()))
            .toList();
  }

  int count() {
    return fresh.size();
  }

  /** Their JSON is large, so it is made for a few at a time. */
  List<Need> part(int from, int most) {
    return fresh.subList(from, Math.min(from + most, count())).stream()
        .map(job -> describe(job.getKey(), job.getValue()))
        .toList();
  }

  /** A bound on the mix runs' work while more jobs may follow, and then 0. */
  double expectedWork() {
    return expectedWork;
  }

  private Need describe(String id, Job job) {
    String label = workloadsOf(job).stream().map(names::get).collect(Collectors.joining(", "));
    return new Need(
        id, job.kind(), Json.write(job), label, prerequisites.contains(id), Work.of(job));
  }

  private static List<Workload> workloadsOf(Job job) {
    if (job instanceof SimulationJob simulation) {
      return simulation.threads().stream().map(SimulationJob.Window::workload).toList();
    }
    return List.of(
        job instanceof ProfileJob profile ? profile.workload() : ((CheckpointJob) job).workload());
  }
}
