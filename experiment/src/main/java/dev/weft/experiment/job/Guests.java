package dev.weft.experiment.job;

import dev.weft.experiment.blob.BlobStore;
import dev.weft.experiment.job.SimulationJob.Window;
import dev.weft.simcore.emulator.Hart;
import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.linux.Launch;
import dev.weft.simcore.sampling.Profiler;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;

/** Starts one job's programs from the blob store and brings them to where they are needed. */
final class Guests {
  private final BlobStore blobs;
  private final Checkpoints checkpoints;
  private final BooleanSupplier cancelled;

  /** Instructions between two looks at whether the job is cancelled. */
  private final long slice;

  /** Threads that run the same workload share one copy of its inputs. */
  private final Map<Workload, Launch> launches = new HashMap<>();

  Guests(BlobStore blobs, Checkpoints checkpoints, BooleanSupplier cancelled) {
    this(blobs, checkpoints, cancelled, Profiler.SLICE);
  }

  Guests(BlobStore blobs, Checkpoints checkpoints, BooleanSupplier cancelled, long slice) {
    this.slice = slice;
    this.blobs = blobs;
    this.checkpoints = checkpoints;
    this.cancelled = cancelled;
  }

  GuestProcess start(Workload workload) throws IOException {
    return GuestProcess.start(launchOf(workload));
  }

  /** Returns the process at the start of a window's warm-up. */
  GuestProcess startOf(Window window) throws IOException {
    long position = window.start() - window.warmup();
    Optional<GuestProcess> saved =
        checkpoints.restore(window).filter(p -> p.hart().instructions() == position);
    GuestProcess process = saved.isPresent() ? saved.get() : start(window.workload());
    skipTo(process.hart(), position);
    return process;
  }

  void skipTo(Hart hart, long position) {
    runUntil(hart, position, hart::run);
    if (hart.exited()) {
      throw new JobFailure(
          String.format(
              Locale.ROOT,
              "the program exited after %,d instructions, but its profile has a region at %,d.",
              hart.instructions(),
              position));
    }
  }

  /** Offers {@code run} slices of instructions until the hart has exited or reached the limit. */
  void runUntil(Hart hart, long limit, LongConsumer run) {
    while (!hart.exited() && hart.instructions() < limit) {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      run.accept(Math.min(slice, limit - hart.instructions()));
    }
  }

  private Launch launchOf(Workload workload) throws IOException {
    Launch launch = launches.get(workload);
    if (launch == null) {
      SortedMap<String, byte[]> files = new TreeMap<>();
      for (Map.Entry<String, String> file : workload.files().entrySet()) {
        files.put(file.getKey(), blobs.read(file.getValue()));
      }
      byte[] stdin = workload.stdin() == null ? new byte[0] : blobs.read(workload.stdin());
      launch =
          new Launch(blobs.read(workload.program()), workload.args(), workload.env(), files, stdin);
      if (workload.memory() != null) {
        launch = launch.withMemoryLimit(workload.memory());
      }
      launches.put(workload, launch);
    }
    return launch;
  }
}
