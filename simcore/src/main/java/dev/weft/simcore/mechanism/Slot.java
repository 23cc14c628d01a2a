package dev.weft.simcore.mechanism;

/** A place in the core that holds one mechanism. */
public enum Slot {
  FETCH_ORDER("fetch-order"),
  FETCH_GATE("fetch-gate"),
  PARTITIONER("partitioner"),
  REGISTER_CAP("register-cap"),
  STORE_ADMISSION("store-admission");

  private final String id;

  Slot(String id) {
    this.id = id;
  }

  /** Its name in the catalogue. */
  public String id() {
    return id;
  }
}
