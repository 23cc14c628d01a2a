package dev.weft.simcore.pipeline;

/** What an instruction holds on its way through the core, and a thread can be given a limit of. */
public enum Resource {
  /** The fetch queue and the stages behind it. */
  FRONT_END("frontEnd"),
  ROB("rob"),
  ISSUE_QUEUE("iq"),
  LOAD_STORE_QUEUE("lsq"),
  INT_REGISTERS("intRegisters"),
  FP_REGISTERS("fpRegisters");

  private final String key;

  Resource(String key) {
    this.key = key;
  }

  /** Its name in counters. */
  String key() {
    return key;
  }
}
