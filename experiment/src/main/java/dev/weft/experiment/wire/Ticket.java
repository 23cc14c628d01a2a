package dev.weft.experiment.wire;

import java.util.Objects;

/**
 * The right to run a job, which lapses when the job is sent out again.
 *
 * @param delivery counts the times that the job has been sent
 */
public record Ticket(String jobId, int delivery) {
  public Ticket {
    Objects.requireNonNull(jobId);
  }
}
