package dev.weft.db.accounts;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A bearer token, of which only the hash is kept. */
@Entity
@Immutable
@Table(name = "token")
public class StoredToken {
  @Id private UUID id;
  private String account;
  private String name;
  private String hash;
  private boolean session;
  private Instant createdAt;
  private @Nullable Instant expiresAt;

  @SuppressWarnings("NullAway.Init") // Hibernate fills the fields.
  protected StoredToken() {}

  /** Without a {@code life} it lasts until it is revoked. */
  public StoredToken(
      String account, String name, String hash, boolean session, @Nullable Duration life) {
    this.id = UUID.randomUUID();
    this.account = account;
    this.name = name;
    this.hash = hash;
    this.session = session;
    this.createdAt = Instant.now().truncatedTo(ChronoUnit.MICROS);
    this.expiresAt = life == null ? null : createdAt.plus(life);
  }

  public UUID id() {
    return id;
  }

  public String account() {
    return account;
  }

  public String name() {
    return name;
  }

  /** Whether it came from signing in, as opposed to being made for a script. */
  public boolean session() {
    return session;
  }

  public Instant createdAt() {
    return createdAt;
  }

  public @Nullable Instant expiresAt() {
    return expiresAt;
  }

  public boolean isLive() {
    return expiresAt == null || expiresAt.isAfter(Instant.now());
  }
}
