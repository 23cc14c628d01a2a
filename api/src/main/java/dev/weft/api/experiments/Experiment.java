package dev.weft.api.experiments;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.weft.db.ExperimentJob.Tally;
import dev.weft.db.StoredExperiment.Heading;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Schema(description = "An experiment and how far it has come")
record Experiment(
    UUID id,
    String name,
    State state,
    JobCounts jobs,
    @Schema(description = "Why planning broke down; a job's failure is listed with the job")
        @Nullable String failure,
    Instant createdAt,
    @Nullable Instant finishedAt) {

  @Schema(
      enumAsRef = true,
      description = "Of an experiment or a job. An experiment has failed if any of its jobs has")
  enum State {
    @JsonProperty("queued")
    QUEUED,
    @JsonProperty("running")
    RUNNING,
    @JsonProperty("succeeded")
    SUCCEEDED,
    @JsonProperty("failed")
    FAILED,
    @JsonProperty("cancelled")
    CANCELLED
  }

  record JobCounts(
      @Schema(description = "Distinct jobs known so far; it grows as profiles and alone runs end")
          long total,
      long running,
      @Schema(description = "Jobs that succeeded, the reused ones included") long done,
      long failed,
      @Schema(description = "Done jobs that were run for another experiment") long reused) {}

  static Experiment of(Heading heading, @Nullable Tally tally) {
    JobCounts jobs =
        tally == null
            ? new JobCounts(0, 0, 0, 0, 0)
            : new JobCounts(
                tally.total(), tally.running(), tally.done(), tally.failed(), tally.reused());
    return new Experiment(
        heading.id(),
        heading.name(),
        State.valueOf(heading.state().name()),
        jobs,
        heading.failure(),
        heading.createdAt(),
        heading.finishedAt());
  }
}
