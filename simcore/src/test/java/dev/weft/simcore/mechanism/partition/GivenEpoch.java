package dev.weft.simcore.mechanism.partition;

import dev.weft.simcore.pipeline.EpochCounts;
import dev.weft.simcore.pipeline.Partitioner;
import dev.weft.simcore.pipeline.Resource;

/** An epoch whose counts a test makes up. */
final class GivenEpoch implements EpochCounts {
  private final long[] committed;
  private double[] inIssueQueue = new double[8];
  private long[] robRefused = new long[8];
  private long atBound;
  private long robFull;

  GivenEpoch(long... committed) {
    this.committed = committed;
  }

  GivenEpoch full(long robCycles, long atBoundCycles) {
    robFull = robCycles;
    atBound = atBoundCycles;
    return this;
  }

  GivenEpoch inIssueQueue(double... means) {
    inIssueQueue = means;
    return this;
  }

  GivenEpoch robRefused(long... cycles) {
    robRefused = cycles;
    return this;
  }

  void end(Partitioner partitioner, int times) {
    for (int time = 0; time < times; time++) {
      partitioner.endEpoch(this);
    }
  }

  @Override
  public long committed(int thread) {
    return committed[thread];
  }

  @Override
  public double meanHeld(int thread, Resource resource) {
    return resource == Resource.ISSUE_QUEUE ? inIssueQueue[thread] : 0;
  }

  @Override
  public long refusedCycles(int thread, Resource resource) {
    return resource == Resource.ROB ? robRefused[thread] : 0;
  }

  @Override
  public long atBoundCycles(int thread) {
    return atBound;
  }

  @Override
  public long robFullCycles() {
    return robFull;
  }
}
