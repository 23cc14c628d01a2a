package dev.weft.simcore.pipeline;

/**
 * The seam that decides whether a store that misses in the data cache may take a free write-buffer
 * entry. One that hits always may. A line that is still on its way is a miss.
 */
public interface StoreAdmission {
  /** What becomes of the store, and with it of its thread's turn to commit. */
  enum Verdict {
    ADMIT,
    /** Ask again in this cycle, once the other threads have had their turns. */
    DEFER,
    REFUSE
  }

  /**
   * The verdict on a missing store. It must admit one to an empty buffer, at the latest when asked
   * again.
   *
   * @param free the buffer's free entries, at least 1
   * @param deferred whether the thread has been deferred in this cycle, which it can be only once
   */
  Verdict judgeMiss(int free, boolean deferred);
}
