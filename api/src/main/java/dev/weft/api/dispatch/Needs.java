package dev.weft.api.dispatch;

import dev.weft.db.Agenda.Need;
import dev.weft.experiment.job.CheckpointJob;
import dev.weft.experiment.job.Job;
import dev.weft.experiment.job.ProfileJob;
import dev.weft.experiment.job.SimulationJob;
import dev.weft.experiment.job.Workload;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.plan.Plan;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Describes a plan's jobs for the database. */
final class Needs {
  private final Map<Workload, String> names = new HashMap<>();

  Needs(Plan plan) {
    plan.workloads().forEach((name, workload) -> names.putIfAbsent(workload, name));
  }

  Need describe(String id, Job job) {
    List<Workload> workloads = workloadsOf(job);
    String label = workloads.stream().map(names::get).collect(Collectors.joining(", "));
    // Nothing follows from a run of several threads, so the bulk of results needs no planning.
    boolean prerequisite = workloads.size() == 1;
    return new Need(id, job.kind(), Json.write(job), label, prerequisite);
  }

  private static List<Workload> workloadsOf(Job job) {
    if (job instanceof SimulationJob simulation) {
      return simulation.threads().stream().map(SimulationJob.Window::workload).toList();
    }
    return List.of(
        job instanceof ProfileJob profile ? profile.workload() : ((CheckpointJob) job).workload());
  }
}
