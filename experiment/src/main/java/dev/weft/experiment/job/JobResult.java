package dev.weft.experiment.job;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a job gave: a failure, or the one product that its kind of job makes.
 *
 * @param failure the cause, in a sentence for the user
 * @param checkpoints blob hashes, in the order of the job's positions
 * @param hostSeconds the time taken; the only field that differs between two runs of a job
 */
public record JobResult(
    String jobId,
    @Nullable String failure,
    @Nullable Profile profile,
    @Nullable List<String> checkpoints,
    @Nullable Measurement measurement,
    double hostSeconds) {

  /** Returns the result of a job that failed or was given up. */
  public static JobResult failed(String jobId, String cause) {
    return new JobResult(jobId, cause, null, null, null, 0);
  }

  /** Tells whether the job made its product. */
  public boolean succeeded() {
    return failure == null;
  }
}
