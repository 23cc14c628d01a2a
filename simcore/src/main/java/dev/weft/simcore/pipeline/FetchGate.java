package dev.weft.simcore.pipeline;

/**
 * The seam that stops a thread's fetch, and may flush it, while it waits for a long load. A load is
 * long from when its miss in the data TLB or in the last cache is signalled, or from when it has
 * taken five cycles more than an L2 hit would. Wrong-path loads are among them.
 */
public interface FetchGate {
  /** A load has been found to be long. */
  void turnedLong(Uop load);

  /** A load that was long, or followed, is two cycles from its result or has been squashed. */
  void ended(Uop load);

  /** The thread has left the core, with nothing in flight. */
  void threadLeft(int thread);

  /** Whether to be told when a load that has just been fetched has {@link #ended}. */
  default boolean follows(Uop load) {
    return false;
  }

  /** A load has found that its line must come from memory. */
  default void wentToMemory(Uop load) {}

  /** A load has committed. */
  default void committed(Uop load, boolean wasLong) {}

  /** Cycles between calls of {@link #endPeriod}, or 0 for none. */
  default int periodCycles() {
    return 0;
  }

  default void endPeriod() {}
}
