package dev.weft.experiment.wire;

import dev.weft.experiment.job.Job;
import java.util.Map;
import java.util.Objects;
import tools.jackson.databind.util.RawValue;

/**
 * A job for whichever worker has a free slot.
 *
 * @param solitary whether it must have the worker to itself, so that only it can be to blame
 */
public record Assignment(Ticket ticket, Job job, boolean solitary) {
  public Assignment {
    Objects.requireNonNull(ticket);
    Objects.requireNonNull(job);
  }

  /** Returns the message of an assignment, without parsing the job's stored JSON. */
  public static String message(Ticket ticket, String job, boolean solitary) {
    return Messages.write(Map.of("ticket", ticket, "job", new RawValue(job), "solitary", solitary));
  }
}
