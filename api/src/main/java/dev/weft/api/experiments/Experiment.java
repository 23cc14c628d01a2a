package dev.weft.api.experiments;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.weft.db.experiments.Heading;
import dev.weft.experiment.plugin.PluginPart;
import dev.weft.experiment.plugin.Plugins;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

@Schema(description = "An experiment and how far it has come")
record Experiment(
    UUID id,
    String name,
    State state,
    JobCounts jobs,
    @Schema(description = "An estimate, while it is running") @Nullable Long secondsLeft,
    @Schema(description = "Why it cannot go on, if no worker can run it") @Nullable String waiting,
    @Schema(description = "Why planning broke down; a job's failure is listed with the job")
        @Nullable String failure,
    String group,
    String owner,
    @Schema(description = "Whether every user of the installation can see it") boolean published,
    int priority,
    List<String> tags,
    List<String> workloads,
    List<String> mechanisms,
    String modelVersion,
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

  static Experiment of(Heading heading) {
    boolean stranded = heading.finishedAt() == null && heading.fairSlots() == 0;
    return new Experiment(
        heading.id(),
        heading.name(),
        State.valueOf(heading.state().name()),
        new JobCounts(
            heading.totalJobs(),
            heading.runningJobs(),
            heading.doneJobs(),
            heading.failedJobs(),
            heading.reusedJobs()),
        heading.state() == Heading.State.RUNNING && !stranded ? secondsLeft(heading) : null,
        stranded ? missingWorker(heading.modelVersion()) : null,
        heading.failure(),
        heading.groupName(),
        heading.owner(),
        heading.published(),
        heading.priority(),
        heading.tags(),
        heading.workloads(),
        heading.mechanisms(),
        heading.modelVersion(),
        heading.createdAt(),
        heading.finishedAt());
  }

  private static String missingWorker(String modelVersion) {
    String plugins =
        PluginPart.among(List.of(modelVersion.split("\\+"))).stream()
            .map(PluginPart::describe)
            .collect(Collectors.joining(" and "));
    return "no worker of model version "
        + modelVersion
        + " is running"
        + (plugins.isEmpty() ? "" : "; it needs one whose " + Plugins.VARIABLE + " has " + plugins);
  }

  private static Long secondsLeft(Heading heading) {
    return (long)
        Math.ceil(heading.secondsLeft() / Math.max(heading.runningJobs(), heading.fairSlots()));
  }
}
