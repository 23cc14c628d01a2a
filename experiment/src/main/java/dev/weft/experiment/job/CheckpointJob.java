package dev.weft.experiment.job;

import java.util.List;
import java.util.SortedSet;

/**
 * Saves a workload's state at several points in one pass.
 *
 * @param positions instruction counts, ascending
 * @param version of the functional model
 * @param format of the checkpoint files
 */
public record CheckpointJob(Workload workload, List<Long> positions, int version, int format)
    implements Job {
  @Override
  public String kind() {
    return "checkpoint";
  }

  @Override
  public SortedSet<String> blobs() {
    return workload.blobs();
  }
}
