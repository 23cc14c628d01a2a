package dev.weft.experiment.dryrun;

import dev.weft.experiment.job.Job;
import dev.weft.experiment.job.JobResult;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The jobs that have succeeded and would not be run again. Maps are by job id. */
public interface JobStore {
  /** A job and the time that it took. */
  record Timing(Job job, double hostSeconds) {}

  /** Returns the results of those of the jobs that are stored. */
  Map<String, JobResult> results(Map<String, Job> jobs);

  /** Returns only their times, for a store that can spare itself reading the rest. */
  default Map<String, Double> hostSeconds(Map<String, Job> jobs) {
    return results(jobs).values().stream()
        .collect(Collectors.toMap(JobResult::jobId, JobResult::hostSeconds));
  }

  /** Returns some recent jobs of any experiment, which show how fast the hosts are. */
  default List<Timing> recent() {
    return List.of();
  }
}
