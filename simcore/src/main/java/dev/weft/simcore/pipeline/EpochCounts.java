package dev.weft.simcore.pipeline;

/** What happened during the epoch that has just ended. */
public interface EpochCounts {
  long committed(int thread);
}
