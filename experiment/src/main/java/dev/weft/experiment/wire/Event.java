package dev.weft.experiment.wire;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.job.Model;
import java.util.List;

/** News for the API. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "event")
@JsonSubTypes({
  @JsonSubTypes.Type(value = Event.Heartbeat.class, name = "heartbeat"),
  @JsonSubTypes.Type(value = Event.Started.class, name = "started"),
  @JsonSubTypes.Type(value = Event.Finished.class, name = "finished"),
  @JsonSubTypes.Type(value = Event.Setback.class, name = "setback"),
  @JsonSubTypes.Type(value = Event.HandedBack.class, name = "handed-back"),
  @JsonSubTypes.Type(value = Event.Tick.class, name = "tick")
})
public sealed interface Event {
  /**
   * Offers a worker's slots, and renews the lease on each job named.
   *
   * @param slots 0 when the worker is shutting down
   * @param idleMillis how long it has been waiting for a job with a slot free
   */
  record Heartbeat(String worker, Model model, int slots, List<Ticket> running, long idleMillis)
      implements Event {
    public Heartbeat {
      requireNonNull(worker);
      requireNonNull(model.versions());
      running = List.copyOf(running);
    }
  }

  /** Takes the lease on a job. */
  record Started(String worker, Ticket ticket) implements Event {
    public Started {
      requireNonNull(worker);
      requireNonNull(ticket);
    }
  }

  /**
   * A job ran to its end, or to a failure that another attempt would only repeat.
   *
   * @param stored the hashes of the blobs that the result depends on
   */
  record Finished(String worker, Ticket ticket, JobResult result, List<String> stored)
      implements Event {
    public Finished {
      requireNonNull(worker);
      stored = List.copyOf(stored);
      if (!ticket.jobId().equals(result.jobId())) {
        throw new IllegalArgumentException("the result is another job's; is the worker outdated?");
      }
    }
  }

  /**
   * A job failed for a cause that may pass, such as a blob that could not be fetched.
   *
   * @param crowded whether another job on the worker may have been to blame
   */
  record Setback(Ticket ticket, String cause, boolean crowded) implements Event {
    public Setback {
      requireNonNull(ticket);
      requireNonNull(cause);
    }
  }

  /** A worker is shutting down, through no fault of the job. */
  record HandedBack(Ticket ticket) implements Event {
    public HandedBack {
      requireNonNull(ticket);
    }
  }

  /**
   * The API's note to itself. When it comes back, every earlier heartbeat has been read, so a
   * backlog or an outage is not mistaken for a dead worker.
   *
   * @param epochMillis by the database's clock
   */
  record Tick(long epochMillis) implements Event {}
}
