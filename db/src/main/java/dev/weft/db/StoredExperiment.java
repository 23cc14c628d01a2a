package dev.weft.db;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A submitted experiment. Once it is saved, only the {@link Agenda} and the queue change it. */
@Entity
@Immutable
@Table(name = "experiment")
public class StoredExperiment {
  /** Where an experiment stands. The last three are final. */
  public enum State {
    QUEUED,
    RUNNING,
    SUCCEEDED,
    FAILED,
    CANCELLED
  }

  @Id private UUID id;
  private String name;

  @Enumerated(EnumType.STRING)
  private State state;

  private byte[] spec;
  private String plan;
  private @Nullable String failure;
  private Instant createdAt;
  private @Nullable Instant finishedAt;
  private int inputs;

  @SuppressWarnings("NullAway.Init") // Hibernate fills the fields.
  protected StoredExperiment() {}

  public StoredExperiment(String name, byte[] spec, String plan) {
    this.id = UUID.randomUUID();
    this.name = Text.storable(name);
    this.state = State.QUEUED;
    this.spec = spec.clone();
    this.plan = plan;
    this.createdAt = Instant.now().truncatedTo(ChronoUnit.MICROS);
    this.inputs = 1;
  }

  public UUID id() {
    return id;
  }

  public String plan() {
    return plan;
  }

  /** Rises with each result that may lead to more jobs. */
  public int inputs() {
    return inputs;
  }

  /** An experiment without its spec and plan, which are large. */
  public record Heading(
      UUID id,
      String name,
      State state,
      @Nullable String failure,
      Instant createdAt,
      @Nullable Instant finishedAt) {}
}
