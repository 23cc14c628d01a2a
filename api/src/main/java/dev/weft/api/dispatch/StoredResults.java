package dev.weft.api.dispatch;

import dev.weft.db.ExperimentJob.Content;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.json.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Results as one experiment sees them: a job that was run after it stopped waiting has none. */
public final class StoredResults {
  private StoredResults() {}

  public static Map<String, JobResult> byJobId(List<Content> jobs) {
    Map<String, JobResult> results = new HashMap<>();
    for (Content job : jobs) {
      JobResult result = of(job);
      if (result != null) {
        results.put(job.jobId(), result);
      }
    }
    return results;
  }

  public static @Nullable JobResult of(Content job) {
    if (job.outcome() == null) {
      return null;
    }
    return switch (job.outcome()) {
      case SUCCEEDED -> Json.read(Objects.requireNonNull(job.result()), JobResult.class);
      case FAILED -> JobResult.failed(job.jobId(), Objects.requireNonNull(job.failure()));
      case CANCELLED -> null;
    };
  }
}
