package dev.weft.api.traces;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;

import dev.weft.api.problems.Refusal;
import dev.weft.experiment.blob.DirectoryBlobStore;
import dev.weft.experiment.job.Model;
import dev.weft.experiment.job.SimulationJob;
import dev.weft.experiment.job.Tracing;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

/** Makes one trace at a time, within a time limit and a part of the heap. */
@Component
class Tracer {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(50);
  private static final Duration RETRY_AFTER = Duration.ofSeconds(5);
  private static final int PARTS_OF_HEAP = 4;
  private static final int HOST_BYTES_PER_CACHE_LINE = 16;
  private static final String ELSEWHERE = "weft trace has no such limit";

  private final DirectoryBlobStore files;
  private final Duration timeLimit;
  private final long memoryLimit;
  private final Semaphore turn = new Semaphore(1);

  @Autowired
  Tracer(DirectoryBlobStore files) {
    this(files, TIME_LIMIT, Runtime.getRuntime().maxMemory() / PARTS_OF_HEAP);
  }

  Tracer(DirectoryBlobStore files, Duration timeLimit, long memoryLimit) {
    this.files = files;
    this.timeLimit = timeLimit;
    this.memoryLimit = memoryLimit;
  }

  /** Returns gzipped Kanata text, so that a slow reader holds neither the turn nor much memory. */
  byte[] trace(SimulationJob job, long start, int cycles) throws IOException {
    requirePresentModel(job);
    if (bytesTakenAtOnce(job) > memoryLimit) {
      throw tooLarge("its programs, inputs and caches need");
    }
    if (!turn.tryAcquire()) {
      throw Refusal.tooMany(
          "", "the server makes one trace at a time, and is making another", RETRY_AFTER);
    }
    try {
      return run(job, start, cycles);
    } finally {
      turn.release();
    }
  }

  private byte[] run(SimulationJob job, long start, int cycles) throws IOException {
    Allowance allowance = new Allowance(timeLimit, memoryLimit);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (Writer out =
        new BufferedWriter(new OutputStreamWriter(new GZIPOutputStream(packed), UTF_8))) {
      if (!Tracing.write(job, files, start, cycles, allowance::isSpent, out)) {
        throw new Refusal(
            UNPROCESSABLE_CONTENT,
            "start",
            "nothing was fetched in that window; start elsewhere, or ask for more cycles");
      }
    } catch (Tracing.Failure e) {
      throw new Refusal(
          UNPROCESSABLE_CONTENT,
          "jobId",
          "the job fails before the window ends: " + e.getMessage());
    } catch (CancellationException | OutOfMemoryError e) {
      // One system call can take more than is left of the heap. All that it took is garbage now.
      throw allowance.timeIsUp() ? tooSlow() : tooLarge("its checkpoints and what it writes need");
    }
    return packed.toByteArray();
  }

  private static void requirePresentModel(SimulationJob job) {
    Map<String, Integer> present = Model.present().versions();
    job.core()
        .versions()
        .forEach(
            (part, version) -> {
              if (!version.equals(present.get(part))) {
                throw new Refusal(
                    CONFLICT,
                    "jobId",
                    ("the job is of another model version (%s %s, where this server has %s), so a"
                            + " trace would not show the same run; submit the experiment again")
                        .formatted(
                            part, version, present.containsKey(part) ? present.get(part) : "none"));
              }
            });
  }

  /**
   * What is allocated in steps too large for the allowance to stop. A file is read, then copied.
   */
  private long bytesTakenAtOnce(SimulationJob job) throws IOException {
    long stored = 0;
    for (String hash : job.blobs()) {
      stored += files.contains(hash) ? files.size(hash) : 0;
    }
    Map<String, String> machine = job.core().machine();
    long cached =
        Stream.of("l1i", "l1d", "l2", "l3")
            .mapToLong(cache -> Long.parseLong(machine.get(cache + ".size")))
            .sum();
    long lines = cached / Long.parseLong(machine.get("cache.line"));
    return 2 * stored + lines * HOST_BYTES_PER_CACHE_LINE;
  }

  private Refusal tooLarge(String what) {
    return new Refusal(
        UNPROCESSABLE_CONTENT,
        "jobId",
        "the job is too large to trace here: %s more than the %s MiB that the server gives a trace; %s"
            .formatted(what, memoryLimit >> 20, ELSEWHERE));
  }

  private Refusal tooSlow() {
    return new Refusal(
        UNPROCESSABLE_CONTENT,
        "start",
        "the job did not reach the window's end in the %s s that the server gives a trace; start earlier. %s"
            .formatted(timeLimit.toSeconds(), ELSEWHERE));
  }
}
