package dev.weft.simcore.pipeline;

/** The seam that decides which threads fetch first. */
public interface FetchOrder {
  /**
   * A thread's place in this cycle's order, lowest first. Ties go to the thread that led least
   * recently.
   */
  int rank(Occupancy thread);
}
