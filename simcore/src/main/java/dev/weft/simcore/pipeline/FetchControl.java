package dev.weft.simcore.pipeline;

/** What a {@link FetchGate} can do. Instructions are named by {@link Uop#sequence}. */
public interface FetchControl {
  /** Fetches no instruction after this one for the thread, until told otherwise. */
  void stopAfter(int thread, long sequence);

  void resume(int thread);

  /**
   * Squashes the thread's instructions after this one, if it has any, to be fetched again. The gate
   * hears of the loads that this ends before the call returns.
   */
  void flushAfter(int thread, long sequence);

  /** The instructions that the thread has committed so far. */
  long committed(int thread);
}
