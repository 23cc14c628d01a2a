package dev.weft.api.experiments;

import dev.weft.db.jobs.FinishedJobs;
import dev.weft.experiment.dryrun.JobStore;
import dev.weft.experiment.job.Job;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.json.Json;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** What a new experiment would reuse. */
@Component
class DatabaseJobStore implements JobStore {
  private static final int RECENT_JOBS = 200;

  private final FinishedJobs finished;

  DatabaseJobStore(FinishedJobs finished) {
    this.finished = finished;
  }

  @Override
  public Map<String, JobResult> results(Map<String, Job> jobs) {
    return finished.results(jobs.keySet()).stream()
        .map(json -> Json.read(json, JobResult.class))
        .collect(Collectors.toMap(JobResult::jobId, result -> result));
  }

  @Override
  public Map<String, Double> hostSeconds(Map<String, Job> jobs) {
    return finished.times(jobs.keySet()).stream()
        .collect(Collectors.toMap(FinishedJobs.Time::id, FinishedJobs.Time::hostSeconds));
  }

  @Override
  public List<Timing> recent() {
    return finished.latest(RECENT_JOBS).stream()
        .map(job -> new Timing(Json.read(job.definition(), Job.class), job.hostSeconds()))
        .toList();
  }
}
