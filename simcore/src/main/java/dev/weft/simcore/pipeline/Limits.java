package dev.weft.simcore.pipeline;

/**
 * The limits that a {@link Partitioner} can put on a thread. A thread above a lowered limit just
 * drains.
 */
public interface Limits {
  /**
   * Stops the thread's fetch while it holds {@code entries} of the resource. What it has fetched
   * goes on.
   */
  void gateFetch(int thread, Resource resource, int entries);

  /** Keeps the thread's instructions between fetch and commit to at most {@code instructions}. */
  void boundInFlight(int thread, int instructions);

  /** Never lets the thread take more than {@code entries} of the resource. */
  void cap(int thread, Resource resource, int entries);
}
