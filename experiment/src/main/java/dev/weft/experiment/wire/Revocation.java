package dev.weft.experiment.wire;

import java.util.Objects;

/** Tells a worker to drop a job that is cancelled, finished or in other hands. */
public record Revocation(String worker, Ticket ticket) {
  public Revocation {
    Objects.requireNonNull(worker);
    Objects.requireNonNull(ticket);
  }
}
