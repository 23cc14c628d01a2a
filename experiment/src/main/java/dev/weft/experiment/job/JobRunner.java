package dev.weft.experiment.job;

import dev.weft.experiment.blob.BlobStore;
import dev.weft.experiment.plugin.PluginPart;
import dev.weft.experiment.plugin.Plugins;
import dev.weft.simcore.emulator.GuestFault;
import dev.weft.simcore.linux.BadProgramException;
import dev.weft.simcore.pipeline.SimulationFailure;
import dev.weft.simcore.setting.BadSettingException;
import dev.weft.simcore.simulation.SimulationResult;
import dev.weft.simcore.simulation.TraceWindow;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs one job, for the command line and the workers alike. */
public final class JobRunner {
  private final Checkpoints checkpoints;
  private final BooleanSupplier cancelled;
  private final Guests guests;
  private final long startedAt = System.nanoTime();

  private JobRunner(BlobStore blobs, BooleanSupplier cancelled) {
    this.checkpoints = new Checkpoints(blobs);
    this.cancelled = cancelled;
    this.guests = new Guests(blobs, checkpoints, cancelled);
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
      return JobResult.failed(
          job.id(), Plugins.installed().blame(bug).orElse(suspects(job) + bug + where));
    } catch (LinkageError | AssertionError | StackOverflowError e) {
      return JobResult.failed(job.id(), Plugins.installed().blame(e).orElseThrow(() -> e));
    }
  }

  /** A plug-in can leave the core in a state that fails only later. */
  private static String suspects(Job job) {
    List<PluginPart> plugins =
        job instanceof SimulationJob it
            ? PluginPart.among(it.core().versions().keySet())
            : List.of();
    return plugins.stream()
        .map(part -> " or in " + part.describe())
        .collect(Collectors.joining("", "a bug in Weft", ": "));
  }

  /**
   * Runs a simulation with a pipeline trace.
   *
   * @throws GuestFault or {@link SimulationFailure} where {@link #run} would give a failed result
   */
  public static SimulationResult trace(SimulationJob job, BlobStore blobs, TraceWindow window)
      throws IOException {
    JobRunner runner = new JobRunner(blobs, () -> false);
    return runner.checkpoints.withoutBadOnes(
        () -> Measuring.simulation(job, runner.guests).run(window, runner.cancelled));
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
    List<String> taken = job instanceof CheckpointJob it ? checkpoints.take(it, guests) : null;
    Measurement measurement =
        job instanceof SimulationJob it
            ? checkpoints.withoutBadOnes(() -> Measuring.run(it, guests, cancelled))
            : null;
    double seconds = (System.nanoTime() - startedAt) / 1e9;
    return new JobResult(job.id(), null, profile, taken, measurement, seconds);
  }
}
