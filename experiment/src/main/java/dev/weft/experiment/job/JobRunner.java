package dev.weft.experiment.job;

import dev.weft.experiment.blob.BlobStore;
import dev.weft.simcore.emulator.GuestFault;
import dev.weft.simcore.linux.BadProgramException;
import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.pipeline.SimulationFailure;
import dev.weft.simcore.sampling.Checkpoint;
import dev.weft.simcore.sampling.Profiler;
import dev.weft.simcore.setting.BadSettingException;
import dev.weft.simcore.simulation.SimulationResult;
import dev.weft.simcore.simulation.TraceWindow;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Runs one job, for the command line and the workers alike. */
public final class JobRunner {
  private final BlobStore blobs;
  private final BooleanSupplier cancelled;
  private final Guests guests;
  private final long startedAt = System.nanoTime();

  private JobRunner(BlobStore blobs, BooleanSupplier cancelled) {
    this.blobs = blobs;
    this.cancelled = cancelled;
    this.guests = new Guests(blobs, cancelled);
  }

  /**
   * Runs a job on the calling thread. A guest fault, a failed commit check or a stuck pipeline
   * gives a failed result.
   *
   * @throws IOException if the blob store fails, which is worth another attempt
   * @throws CancellationException soon after {@code cancelled} turns true
   */
  public static JobResult run(Job job, BlobStore blobs, BooleanSupplier cancelled)
      throws IOException {
    try {
      return new JobRunner(blobs, cancelled).run(job);
    } catch (GuestFault
        | SimulationFailure
        | JobFailure
        | BadProgramException
        | BadSettingException e) {
      return JobResult.failed(job.id(), String.valueOf(e.getMessage()));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException bug) {
      String where = Stream.of(bug.getStackTrace()).findFirst().map(at -> " at " + at).orElse("");
      return JobResult.failed(job.id(), "a bug in Weft: " + bug + where);
    }
  }

  /**
   * Runs a simulation with a pipeline trace.
   *
   * @throws GuestFault or {@link SimulationFailure} where {@link #run} would give a failed result
   */
  public static SimulationResult trace(SimulationJob job, BlobStore blobs, TraceWindow window)
      throws IOException {
    return Measuring.simulation(job, new Guests(blobs, () -> false)).run(window, () -> false);
  }

  /**
   * Says what an {@link OutOfMemoryError} means and what to do, as a sentence with no full stop.
   */
  public static String heapIsFull() {
    return "out of memory: the Java heap of "
        + (Runtime.getRuntime().maxMemory() >> 20)
        + " MiB must hold all that the running programs write. Raise it, as with"
        + " WEFT_JAVA_OPTS=-Xmx16g";
  }

  private JobResult run(Job job) throws IOException {
    Profile profile = job instanceof ProfileJob it ? Profiling.run(it, guests) : null;
    List<String> checkpoints = job instanceof CheckpointJob it ? takeCheckpoints(it) : null;
    Measurement measurement =
        job instanceof SimulationJob it ? Measuring.run(it, guests, cancelled) : null;
    double seconds = (System.nanoTime() - startedAt) / 1e9;
    return new JobResult(job.id(), null, profile, checkpoints, measurement, seconds);
  }

  private List<String> takeCheckpoints(CheckpointJob job) throws IOException {
    JobFailure.requireVersion(job.version(), Profiler.VERSION);
    JobFailure.requireVersion(job.format(), Checkpoint.FORMAT_VERSION);
    GuestProcess process = guests.start(job.workload());
    List<String> hashes = new ArrayList<>();
    for (long position : job.positions()) {
      guests.skipTo(process.hart(), position);
      hashes.add(store(process));
    }
    return hashes;
  }

  /** Goes through a file, since a guest's memory may not fit in the heap twice. */
  private String store(GuestProcess process) throws IOException {
    try (FileChannel spool =
        FileChannel.open(
            Files.createTempFile("weft-checkpoint-", ".tmp"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE)) {
      OutputStream out = new BufferedOutputStream(Channels.newOutputStream(spool));
      Checkpoint.write(process, out);
      out.flush();
      return blobs.put(Channels.newInputStream(spool.position(0)));
    }
  }
}
