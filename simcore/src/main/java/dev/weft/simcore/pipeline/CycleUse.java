package dev.weft.simcore.pipeline;

/** What became of one thread's cycle, seen from commit. Every cycle has exactly one use. */
enum CycleUse {
  COMMITTED("commitCycles"),
  /** The oldest instruction is waiting to issue, or is in a unit or the stages after it. */
  EXECUTION("stall.execution"),
  DATA_TLB("stall.dtlb"),
  /** The oldest instruction is a load that an outer cache is serving. */
  OUTER_CACHE("stall.outerCache"),
  MEMORY("stall.memory"),
  MISS_REGISTERS("stall.missRegisters"),
  WRITE_BUFFER("stall.writeBuffer"),
  /** The oldest instruction runs alone. */
  SERIALISING("stall.serialising"),
  /** Other threads took every commit slot. */
  COMMIT_WIDTH("stall.commitWidth"),
  /**
   * The thread has nothing in the ROB, and other threads or its own buffered stores hold what it
   * needs to dispatch.
   */
  CROWDED_OUT("stall.crowdedOut"),
  INSTRUCTION_MISS("stall.instructionMiss"),
  /** The ROB is empty after a squash. */
  RECOVERY("stall.recovery"),
  /** The ROB is empty for another reason, such as other threads' turn to fetch. */
  FRONT_END("stall.frontEnd"),
  /** The core stands still while the policy decides. */
  POLICY("stall.policy");

  private final String key;

  CycleUse(String key) {
    this.key = key;
  }

  String key() {
    return key;
  }
}
