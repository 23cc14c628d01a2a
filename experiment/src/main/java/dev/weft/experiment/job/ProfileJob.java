package dev.weft.experiment.job;

import java.util.List;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/**
 * Runs a workload functionally to its end and chooses its regions.
 *
 * @param interval instructions in a region; 0 makes the whole program the only region
 * @param maxInstructions the job fails if the program is still running after this many
 * @param seed for the projection and the clustering
 * @param version of the functional model and the clustering
 * @param imported regions, in program order, to check against the run instead of choosing any
 */
public record ProfileJob(
    Workload workload,
    long interval,
    int maxRegions,
    long maxInstructions,
    long seed,
    int version,
    @Nullable List<Profile.Region> imported)
    implements Job {
  /** A job that chooses the regions itself. */
  public ProfileJob(
      Workload workload,
      long interval,
      int maxRegions,
      long maxInstructions,
      long seed,
      int version) {
    this(workload, interval, maxRegions, maxInstructions, seed, version, null);
  }

  @Override
  public String kind() {
    return "profile";
  }

  @Override
  public SortedSet<String> blobs() {
    return workload.blobs();
  }
}
