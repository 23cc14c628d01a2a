package dev.weft.simcore.pipeline;

/**
 * The limits that a {@link Limiter} can put on a thread. A thread above a lowered limit just
 * drains.
 */
public interface Limits {
  /** In place of a number of entries, lifts a limit. */
  int NONE = Integer.MAX_VALUE;

  /**
   * Stops the thread's fetch while it holds {@code entries} of the resource. What it has fetched
   * goes on.
   */
  void gateFetch(int thread, Resource resource, int entries);

  /** Keeps the thread's instructions between fetch and commit to at most {@code instructions}. */
  void boundInFlight(int thread, int instructions);

  /** Never lets the thread take more than {@code entries} of the resource. */
  void cap(int thread, Resource resource, int entries);

  /** Has the veto asked, from now on, whenever a thread could fetch. */
  void vetoFetch(FetchVeto veto);

  /**
   * Keeps on only as many banks of the thread's ROB, which others may share, as hold {@code
   * entries}. A policy that calls this does so from its first {@link Limiter#impose}, always with
   * the same size of bank.
   */
  void powerRob(int thread, int bankEntries, int entries);
}
