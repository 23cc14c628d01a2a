package dev.weft.experiment.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.experiment.blob.BlobStore;
import dev.weft.experiment.blob.Sha256;
import dev.weft.experiment.json.Json;
import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.sampling.Checkpoint;
import dev.weft.simcore.sampling.Profiler;
import dev.weft.simcore.storage.BadCheckpointException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Takes and restores one job's checkpoints. One that is missing, damaged or of another format costs
 * time and nothing else.
 */
final class Checkpoints {
  /** Work that restores its processes itself, and so can be done again. */
  @FunctionalInterface
  interface Attempt<T> {
    T run() throws IOException;
  }

  private final BlobStore blobs;
  private final Set<String> unusable = new HashSet<>();

  Checkpoints(BlobStore blobs) {
    this.blobs = blobs;
  }

  List<String> take(CheckpointJob job, Guests guests) throws IOException {
    JobFailure.requireVersion(job.version(), Profiler.VERSION);
    JobFailure.requireVersion(job.format(), Checkpoint.FORMAT_VERSION);
    GuestProcess process = guests.start(job.workload());
    Checkpoint.Series series = new Checkpoint.Series(originOf(job.workload()), blobs);
    List<String> hashes = new ArrayList<>();
    for (long position : job.positions()) {
      guests.skipTo(process.hart(), position);
      hashes.add(series.take(process));
    }
    return hashes;
  }

  Optional<GuestProcess> restore(SimulationJob.Window window) {
    String hash = window.checkpoint();
    if (hash == null || unusable.contains(hash)) {
      return Optional.empty();
    }
    try {
      return Optional.of(Checkpoint.restore(hash, originOf(window.workload()), blobs));
    } catch (BadCheckpointException bad) {
      giveUp(bad);
      return Optional.empty();
    }
  }

  /** Starts the work afresh, without that checkpoint, whenever it comes upon a bad pack. */
  <T> T withoutBadOnes(Attempt<T> attempt) throws IOException {
    while (true) {
      try {
        return attempt.run();
      } catch (BadCheckpointException bad) {
        giveUp(bad);
      }
    }
  }

  private void giveUp(BadCheckpointException bad) {
    if (!unusable.add(bad.checkpoint())) {
      throw bad;
    }
  }

  private static String originOf(Workload workload) {
    return Sha256.of(Json.canonical(workload).getBytes(UTF_8));
  }
}
