package dev.weft.db.blobs;

import dev.weft.db.Text;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Table;
import java.util.HashSet;
import java.util.Set;

/** A program that a group has uploaded, with its arguments and inputs. */
@Entity
@Table(name = "workload")
public class StoredWorkload {
  @Id private String id;
  private String groupName;
  private String owner;
  private boolean published;
  private String definition;

  @ElementCollection
  @CollectionTable(name = "workload_blob", joinColumns = @JoinColumn(name = "workload_id"))
  @Column(name = "hash")
  private Set<String> blobs;

  @SuppressWarnings("NullAway.Init") // Hibernate fills the fields.
  protected StoredWorkload() {}

  /** It is private until it is published, even if it replaces one that was. */
  public StoredWorkload(
      String group, String name, String owner, String definition, Set<String> blobs) {
    this.id = idOf(group, name);
    this.groupName = group;
    this.owner = owner;
    this.definition = definition;
    this.blobs = new HashSet<>(blobs);
  }

  public static String idOf(String group, String name) {
    return Text.storable(group + "/" + name);
  }

  public String id() {
    return id;
  }

  public String group() {
    return groupName;
  }

  public String owner() {
    return owner;
  }

  public boolean published() {
    return published;
  }

  public void publish(boolean toAll) {
    published = toAll;
  }

  /** JSON. */
  public String definition() {
    return definition;
  }
}
