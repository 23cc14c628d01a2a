package dev.weft.db;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A job, as queries see it. Only the {@link Agenda} and the {@link JobQueue} write it. */
@Entity
@Immutable
@Table(name = "job")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields.
class StoredJob {
  @Id private String id;
  private String kind;
  private String definition;
  private String state;
  private int setbacks;
  private @Nullable String worker;
  private @Nullable String result;
  private @Nullable Double hostSeconds;
}
