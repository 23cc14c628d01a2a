package dev.weft.experiment.job;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Runs one region per thread on the timing core: a tuple of a mix, or one thread alone.
 *
 * @param settle cycles for which an adaptive policy runs before measurement
 */
public record SimulationJob(Core core, List<Window> threads, Stop stop, long settle)
    implements Job {

  /**
   * What one thread runs.
   *
   * @param start instructions that the program executes before the measured ones
   * @param warmup how many of the last of those warm the caches and predictors
   * @param length instructions to measure
   * @param checkpoint hash of the state at {@code start - warmup}. It only saves time: without a
   *     readable one the program is run up to that point
   */
  public record Window(
      Workload workload, long start, long warmup, long length, @Nullable String checkpoint) {
    /** Returns the same window with another checkpoint, or none. */
    public Window withCheckpoint(@Nullable String hash) {
      return new Window(workload, start, warmup, length, hash);
    }
  }

  /** Leaves the checkpoints out, so that results outlive a change in their format. */
  @Override
  public String id() {
    List<Window> bare = threads.stream().map(thread -> thread.withCheckpoint(null)).toList();
    return bare.equals(threads) ? Job.super.id() : new SimulationJob(core, bare, stop, settle).id();
  }

  @Override
  public String kind() {
    return "simulation";
  }

  @Override
  public SortedSet<String> blobs() {
    SortedSet<String> hashes = new TreeSet<>();
    for (Window thread : threads) {
      hashes.addAll(thread.workload().blobs());
      if (thread.checkpoint() != null) {
        hashes.add(thread.checkpoint());
      }
    }
    return hashes;
  }
}
