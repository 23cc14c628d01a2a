package dev.weft.api.experiments;

import dev.weft.api.experiments.Experiment.State;
import dev.weft.db.jobs.ExperimentJobs.Status;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A job as the lists of an experiment and of a result's provenance give it. */
@Schema(description = "Where one job of an experiment stands")
public record JobStatus(
    String id,
    @Schema(allowableValues = {"profile", "checkpoint", "simulation"}) String kind,
    @Schema(description = "The workloads that it runs") String label,
    State state,
    @Schema(description = "Whether another experiment asked for it first") boolean reused,
    @Schema(description = "Attempts lost to a dead worker or another passing cause") int setbacks,
    @Nullable String failure,
    @Nullable String worker,
    @Nullable Double hostSeconds,
    @Schema(description = "When its result came") @Nullable Instant doneAt) {

  public static JobStatus of(Status job) {
    return new JobStatus(
        job.jobId(),
        job.kind(),
        job.label(),
        stateOf(job),
        job.reused(),
        job.setbacks(),
        job.failure(),
        job.worker(),
        job.hostSeconds(),
        job.doneAt());
  }

  private static State stateOf(Status job) {
    if (job.outcome() == null) {
      return job.running() ? State.RUNNING : State.QUEUED;
    }
    return switch (job.outcome()) {
      case SUCCEEDED -> State.SUCCEEDED;
      case FAILED -> State.FAILED;
      case CANCELLED -> State.CANCELLED;
    };
  }
}
