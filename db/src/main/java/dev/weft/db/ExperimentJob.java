package dev.weft.db;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** One experiment's need for one job, and what came of it. */
@Entity
@Immutable
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields.
public class ExperimentJob {
  /** How the wait for a job ended. */
  public enum Outcome {
    SUCCEEDED,
    FAILED,
    CANCELLED
  }

  @Id private long id;
  private UUID experimentId;

  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private StoredJob job;

  private String label;
  private boolean prerequisite;
  private boolean reused;

  @Enumerated(EnumType.STRING)
  private @Nullable Outcome outcome;

  private @Nullable String failure;

  /** Where a job stands, without its definition and result, which are large. */
  public record Status(
      String jobId,
      String kind,
      String label,
      boolean reused,
      boolean running,
      @Nullable Outcome outcome,
      @Nullable String failure,
      int setbacks,
      @Nullable String worker,
      @Nullable Double hostSeconds) {}

  /** A job's JSON, and that of its result if it has one. */
  public record Content(
      String jobId,
      String definition,
      @Nullable Outcome outcome,
      @Nullable String failure,
      @Nullable String result) {}

  /** Counts of one experiment's jobs. */
  public record Tally(
      UUID experimentId, long total, long running, long done, long failed, long reused) {}
}
