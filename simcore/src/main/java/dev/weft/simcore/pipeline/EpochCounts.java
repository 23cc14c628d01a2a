package dev.weft.simcore.pipeline;

/** What happened during the epoch that has just ended. */
public interface EpochCounts {
  long committed(int thread);

  /** The entries that the thread held on average. */
  double meanHeld(int thread, Resource resource);

  /** Cycles in which the thread could not dispatch for want of the resource. */
  long refusedCycles(int thread, Resource resource);

  /** Cycles that the thread spent at its {@link Limits#boundInFlight}. */
  long atBoundCycles(int thread);

  /** Cycles in which dispatch found every powered ROB entry taken. */
  long robFullCycles();
}
