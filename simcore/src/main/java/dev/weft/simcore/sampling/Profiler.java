package dev.weft.simcore.sampling;

import dev.weft.simcore.emulator.Hart;
import java.util.Optional;

/** Runs a program functionally, interval by interval, and chooses its simulation points. */
public final class Profiler {
  /** Raise this when the functional model or the clustering could give a program other regions. */
  public static final int VERSION = 2;

  /** The most intervals worth holding in memory, at about 170 bytes each. */
  public static final int MAX_INTERVALS = 1_000_000;

  /** What to {@link #run} at a time. A stop splits a block, so all callers must stop alike. */
  public static final long SLICE = 10_000_000;

  private final Hart hart;
  private final long interval;
  private final BlockCounter blocks = new BlockCounter();
  private final SimPoints intervals;
  private long leftInInterval;

  /** Profiles a hart that has not started. */
  public Profiler(Hart hart, long interval, long seed) {
    this.hart = hart;
    this.interval = interval;
    this.intervals = new SimPoints(seed);
    this.leftInInterval = interval;
  }

  /**
   * Runs up to {@code max} more instructions, stopping at the end of an interval. Returns its
   * vector if one has ended.
   */
  public Optional<BlockVector> run(long max) {
    leftInInterval -= hart.run(Math.min(max, leftInInterval), blocks::block);
    if (leftInInterval > 0 && !hart.exited()) {
      return Optional.empty();
    }
    BlockVector vector = blocks.endInterval();
    intervals.add(vector);
    leftInInterval = interval;
    return Optional.of(vector).filter(ended -> ended.length() > 0);
  }

  /** Chooses among the intervals that have ended. */
  public SimPoints.Clustering choose(int maxClusters) {
    return intervals.cluster(maxClusters);
  }
}
