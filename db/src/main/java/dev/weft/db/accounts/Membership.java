package dev.weft.db.accounts;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.hibernate.annotations.Immutable;

/** An account's place in a group. */
@Entity
@Immutable
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields.
public class Membership {
  @Id private long id;
  private String account;
  private String groupName;
  private boolean admin;

  public String account() {
    return account;
  }

  public String group() {
    return groupName;
  }

  public boolean admin() {
    return admin;
  }
}
