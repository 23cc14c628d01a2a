package dev.weft.experiment.job;

import dev.weft.experiment.blob.BlobStore;
import dev.weft.simcore.sampling.Checkpoint;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What a job gave: a failure, or the one product that its kind of job makes.
 *
 * @param failure the cause, in a sentence for the user
 * @param checkpoints the hashes of their indexes, in the order of the job's positions
 * @param hostSeconds the time taken; the only field that differs between two runs of a job
 */
public record JobResult(
    String jobId,
    @Nullable String failure,
    @Nullable Profile profile,
    @Nullable List<String> checkpoints,
    @Nullable Measurement measurement,
    double hostSeconds) {

  /** Returns the result of a job that failed or was given up. */
  public static JobResult failed(String jobId, String cause) {
    return new JobResult(jobId, cause, null, null, null, 0);
  }

  /**
   * Returns the hashes of all the blobs that the job stored: its checkpoints and their packs.
   *
   * @throws dev.weft.simcore.storage.BadCheckpointException if an index cannot be read
   */
  public SortedSet<String> blobsIn(BlobStore store) {
    SortedSet<String> hashes = new TreeSet<>();
    for (String checkpoint : Objects.requireNonNullElse(checkpoints, List.<String>of())) {
      hashes.add(checkpoint);
      hashes.addAll(Checkpoint.packsOf(checkpoint, store));
    }
    return hashes;
  }

  /** Returns the same without a timeline, which is most of its size and in no report. */
  public JobResult withoutEpochs() {
    Measurement run = measurement;
    Measurement bare =
        run == null
            ? null
            : new Measurement(run.cycles(), run.threads(), run.counters(), List.of());
    return new JobResult(jobId, failure, profile, checkpoints, bare, hostSeconds);
  }

  /** Tells whether the job made its product. */
  public boolean succeeded() {
    return failure == null;
  }
}
