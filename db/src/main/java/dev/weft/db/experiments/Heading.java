package dev.weft.db.experiments;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An experiment without its documents, which are large.
 *
 * @param runningJobs those that hold a slot now
 * @param fairSlots its group's share of the slots that could run them
 * @param secondsLeft an estimate of the time that its remaining jobs would take on one slot
 */
public record Heading(
    UUID id,
    String name,
    String groupName,
    String owner,
    boolean published,
    int priority,
    List<String> tags,
    List<String> workloads,
    List<String> mechanisms,
    String modelVersion,
    State state,
    @Nullable String failure,
    Instant createdAt,
    @Nullable Instant finishedAt,
    int totalJobs,
    int runningJobs,
    int doneJobs,
    int failedJobs,
    int reusedJobs,
    double fairSlots,
    double secondsLeft) {

  /** Where an experiment stands. The last three are final, unless failed jobs are retried. */
  public enum State {
    QUEUED,
    RUNNING,
    SUCCEEDED,
    FAILED,
    CANCELLED
  }
}
