package dev.weft.simcore.simulation;

/** When a run of several threads ends. */
public enum StopRule {
  /** When one thread finishes its region. The others cover only part of theirs. */
  FIRST,
  /**
   * When every thread has finished its region. One that is early loops over it, unmeasured, so that
   * contention stays.
   */
  ALL,
  /** When every thread has finished its region. One that is early leaves the core to the others. */
  LAST
}
