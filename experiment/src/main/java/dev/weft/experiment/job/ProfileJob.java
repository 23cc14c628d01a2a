package dev.weft.experiment.job;

import java.util.SortedSet;

/**
 * Runs a workload functionally to its end and chooses its regions.
 *
 * @param interval instructions in a region; 0 makes the whole program the only region
 * @param maxInstructions the job fails if the program is still running after this many
 * @param seed for the projection and the clustering
 * @param version of the functional model and the clustering
 */
public record ProfileJob(
    Workload workload, long interval, int maxRegions, long maxInstructions, long seed, int version)
    implements Job {
  @Override
  public String kind() {
    return "profile";
  }

  @Override
  public SortedSet<String> blobs() {
    return workload.blobs();
  }
}
