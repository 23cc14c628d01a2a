package dev.weft.experiment.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.experiment.blob.BlobStore;
import dev.weft.experiment.blob.DirectoryBlobStore;
import dev.weft.experiment.blob.Sha256;
import dev.weft.experiment.job.Job;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.job.SimulationJob;
import dev.weft.experiment.json.Json;
import dev.weft.simcore.storage.BadCheckpointException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Keeps programs, profiles and checkpoints between local runs. Entries appear atomically and carry
 * a checksum, so concurrent runs can share it and a damaged entry is simply made again.
 */
public final class UserCache {
  private final Path results;
  private final BlobStore blobs;
  private final boolean keepsSimulations;

  /** Opens a cache, creating it if need be. */
  public UserCache(Path directory) throws IOException {
    this(directory, false);
  }

  private UserCache(Path directory, boolean keepsSimulations) throws IOException {
    this.keepsSimulations = keepsSimulations;
    this.results = directory.resolve("results");
    this.blobs = DirectoryBlobStore.cache(directory.resolve("blobs"));
    try {
      Files.delete(Files.createTempFile(Files.createDirectories(results), "probe-", ".tmp"));
    } catch (IOException e) {
      throw new IOException(
          "cannot write to the cache " + directory + "; set WEFT_CACHE to a writable directory", e);
    }
  }

  /**
   * Opens a cache that keeps simulations too, so that a long run can resume. It does not notice a
   * change to the simulator that leaves the model version as it was.
   */
  public static UserCache keepingSimulations(Path directory) throws IOException {
    return new UserCache(directory, true);
  }

  /** Returns {@code $WEFT_CACHE}, or else {@code weft} in the user's XDG cache directory. */
  public static Path location(Map<String, String> environment) {
    Function<String, Optional<Path>> variable =
        name -> Optional.ofNullable(environment.get(name)).filter(v -> !v.isBlank()).map(Path::of);
    Path home = variable.apply("HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
    Path caches =
        variable.apply("XDG_CACHE_HOME").filter(Path::isAbsolute).orElse(home.resolve(".cache"));
    return variable.apply("WEFT_CACHE").orElse(caches.resolve("weft"));
  }

  /** Returns the store of programs, inputs and checkpoints. */
  public BlobStore blobs() {
    return blobs;
  }

  /** Returns, by id, the results of those of the jobs that a run would not repeat. */
  public Map<String, JobResult> findAll(Map<String, Job> jobs) {
    Map<String, JobResult> found = new HashMap<>();
    jobs.forEach((id, job) -> find(job).ifPresent(result -> found.put(id, result)));
    return found;
  }

  /**
   * Returns a job's stored result, if it is whole and no part of its checkpoints is missing. A
   * damaged pack goes missing when a job comes upon the damage.
   */
  Optional<JobResult> find(Job job) {
    if (!keeps(job)) {
      return Optional.empty();
    }
    try {
      String[] entry = Files.readString(fileOf(job)).split("\n", 2);
      if (entry.length < 2 || !entry[0].equals(checksum(job, entry[1]))) {
        return Optional.empty();
      }
      JobResult result = Json.read(entry[1], JobResult.class);
      for (String hash : result.blobsIn(blobs)) {
        if (!blobs.contains(hash)) {
          return Optional.empty();
        }
      }
      return Optional.of(result);
    } catch (IOException | BadCheckpointException missingOrDamaged) {
      return Optional.empty();
    }
  }

  /** Keeps a result. Simulations are as a rule run afresh, and failures always tried again. */
  void offer(Job job, JobResult result) throws IOException {
    if (!keeps(job) || !result.succeeded()) {
      return;
    }
    String json = Json.write(result);
    Path draft = Files.createTempFile(Files.createDirectories(results), "incoming-", ".tmp");
    try {
      Files.writeString(draft, checksum(job, json) + "\n" + json);
      Files.move(draft, fileOf(job), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private boolean keeps(Job job) {
    return keepsSimulations || !(job instanceof SimulationJob);
  }

  private Path fileOf(Job job) {
    return results.resolve(job.id());
  }

  private static String checksum(Job job, String json) {
    return Sha256.of((job.id() + json).getBytes(UTF_8));
  }
}
