package dev.weft.db.accounts;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A person, or a script that acts by itself. */
@Entity
@Immutable
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields.
public class Account {
  /** The operator whom {@code WEFT_TOKEN} stands for. */
  public static final String FIRST = "admin";

  @Id private String name;
  private @Nullable String passwordHash;
  private @Nullable String email;
  private boolean operator;

  public String name() {
    return name;
  }

  public @Nullable String passwordHash() {
    return passwordHash;
  }

  public @Nullable String email() {
    return email;
  }

  /** Whether it runs the installation, and so is an admin of every group. */
  public boolean operator() {
    return operator;
  }
}
