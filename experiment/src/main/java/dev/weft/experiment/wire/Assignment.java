package dev.weft.experiment.wire;

import dev.weft.experiment.job.Job;
import java.util.Objects;

/** A job for whichever worker has a free slot. */
public record Assignment(Ticket ticket, Job job) {
  public Assignment {
    Objects.requireNonNull(ticket);
    Objects.requireNonNull(job);
  }
}
