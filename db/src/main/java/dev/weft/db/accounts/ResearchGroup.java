package dev.weft.db.accounts;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.hibernate.annotations.Immutable;

/** What experiments and uploads belong to. */
@Entity
@Immutable
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields.
public class ResearchGroup {
  @Id private String name;

  public String name() {
    return name;
  }
}
