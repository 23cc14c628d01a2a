package dev.weft.simcore.mechanism;

/**
 * A place in the core that holds one mechanism. Those that can change its sizes come before those
 * that divide them.
 */
public enum Slot {
  FETCH_ORDER("fetch-order"),
  FETCH_GATE("fetch-gate"),
  RENAMER("renamer"),
  RENAME_SCOPE("rename-scope"),
  REGISTER_FILE("register-file"),
  ROB_PORTS("rob-ports"),
  RETENTION("retention"),
  ISSUE_ORDER("issue-order"),
  COMPARATOR("iq-comparator"),
  BIT_LINES("iq-bit-lines"),
  ENCODING("iq-encoding"),
  RENAME_GATING("rat-gating"),
  RENAME_LATCHES("rat-latches"),
  ESTIMATE("estimate"),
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

  /** Whether its mechanisms share the core among threads, as opposed to changing its back end. */
  public boolean isForSharing() {
    return switch (this) {
      case FETCH_ORDER, FETCH_GATE, PARTITIONER, REGISTER_CAP, STORE_ADMISSION -> true;
      default -> false;
    };
  }
}
