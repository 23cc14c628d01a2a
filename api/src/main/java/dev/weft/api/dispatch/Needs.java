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
import dev.weft.experiment.search.Course;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The jobs that follow from a plan and its results so far, described for the database. */
final class Needs {
  /** Some 500 jobs. No result can be taken in while they are being added. */
  private static final int BATCH_CHARACTERS = 1_500_000;

  private final Map<Workload, String> names = new HashMap<>();
  private final Set<String> prerequisites;
  private final List<Map.Entry<String, Job>> fresh;
  private final List<String> obsolete;
  private final double expectedWork;
  private int described;

  /** Leaves out the jobs whose ids are {@code known}. */
  Needs(Plan plan, Map<String, JobResult> results, Set<String> known) {
    plan.workloads().forEach((name, workload) -> names.putIfAbsent(workload, name));
    Course course = Course.of(plan, results);
    prerequisites = course.prerequisites();
    boolean complete = course.allJobsKnown();
    expectedWork = complete ? 0 : Work.ofMixesAtMost(plan);
    Map<String, Job> all = course.jobs();
    fresh = all.entrySet().stream().filter(job -> !known.contains(job.getKey())).toList();
    obsolete = known.stream().filter(id -> complete && !all.containsKey(id)).toList();
  }

  /** The known jobs that the plan no longer leads to. */
  List<String> obsolete() {
    return obsolete;
  }

  boolean hasMore() {
    return described < fresh.size();
  }

  /** Their JSON is large, so it is made for one transaction at a time. */
  List<Need> next() {
    List<Need> batch = new ArrayList<>();
    for (long size = 0; hasMore() && size < BATCH_CHARACTERS; described++) {
      Need need = describe(fresh.get(described).getKey(), fresh.get(described).getValue());
      batch.add(need);
      size += need.definition().length();
    }
    return batch;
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
