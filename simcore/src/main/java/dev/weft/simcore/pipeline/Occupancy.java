package dev.weft.simcore.pipeline;

/** What one thread holds right now, exact across squashes. */
public interface Occupancy {
  /** Instructions fetched and not yet dispatched. */
  int inFrontEnd();

  /** Instructions dispatched and not yet issued. */
  int inIssueQueue();

  /** Entries of a resource. Registers are those beyond the thread's own. */
  int held(Resource resource);

  /** Whether it has renamed a floating-point register in the last {@code cycles} cycles. */
  boolean usedFpWithin(int cycles);

  /**
   * Whether one of its loads is waiting on a data-cache miss. Kept only for a {@link FetchVeto}.
   */
  boolean hasPendingMiss();
}
