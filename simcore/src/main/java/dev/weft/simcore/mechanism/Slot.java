package dev.weft.simcore.mechanism;

/** A place in the core that holds one mechanism. */
public enum Slot {
  FETCH_ORDER("fetch-order"),
  PARTITIONER("partitioner");

  private final String id;

  Slot(String id) {
    this.id = id;
  }

  /** Its name in the catalogue. */
  public String id() {
    return id;
  }
}
