package dev.weft.simcore.pipeline;

/**
 * The seam that divides resources among threads. An instance can serve one core after another,
 * which is how a policy's state outlives the run in which it settled.
 */
public interface Partitioner extends Limiter {
  /** The fraction of the divided resources that is the thread's. */
  double share(int thread);

  /** The thread has left the core; what was its own goes to the others. */
  void threadLeft(int thread);

  /** Whether it limits rename registers, which nothing else then may. */
  default boolean dividesRegisters() {
    return false;
  }

  /** Cycles between calls of {@link #endEpoch}, or 0 for none. */
  default int epochCycles() {
    return 0;
  }

  /** Cycles for which the whole core stands still while {@link #endEpoch} runs as software. */
  default int decisionCycles() {
    return 0;
  }

  /** Revises the division. Called only while several threads run. */
  default void endEpoch(EpochCounts epoch) {}

  /**
   * The cycles that it needs to get from equal shares to wherever it may want to be; 0 if it does
   * not adapt.
   */
  default long settleCycles() {
    return 0;
  }
}
