package dev.weft.simcore.pipeline;

/** One thread's part of one resource, for those that have the resource by name. */
interface Holding {
  int held();

  /** The entries that the thread may still take. Negative if it is above a lowered cap. */
  int room();

  void cap(int entries);

  void gateFetchAt(int entries);

  /** Entries held, summed over the cycles that have ended. */
  long entryCycles();
}
