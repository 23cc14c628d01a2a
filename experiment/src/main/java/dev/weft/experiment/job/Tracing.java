package dev.weft.experiment.job;

import dev.weft.experiment.blob.BlobStore;
import dev.weft.simcore.emulator.GuestFault;
import dev.weft.simcore.linux.BadProgramException;
import dev.weft.simcore.pipeline.Passage;
import dev.weft.simcore.pipeline.SimulationFailure;
import dev.weft.simcore.setting.BadSettingException;
import dev.weft.simcore.simulation.TraceWindow;
import dev.weft.simcore.trace.Kanata;
import java.io.IOException;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Runs a job only as far as a pipeline trace needs, for a caller that must be able to stop it. */
public final class Tracing {
  /** Short, since a program can take a new page with every third instruction. */
  private static final long SLICE = 10_000;

  /** The job fails before the trace is complete. The message is that of its failed result. */
  public static final class Failure extends Exception {
    Failure(RuntimeException cause) {
      super(cause.getMessage(), cause);
    }
  }

  private Tracing() {}

  /**
   * Writes the same Kanata text as a whole run gives for that window.
   *
   * @param start in cycles from the start of measurement
   * @return false, having written nothing, if nothing was fetched in the window
   * @throws java.util.concurrent.CancellationException soon after {@code cancelled} turns true
   */
  public static boolean write(
      SimulationJob job,
      BlobStore blobs,
      long start,
      long cycles,
      BooleanSupplier cancelled,
      Appendable out)
      throws IOException, Failure {
    TraceWindow window = new TraceWindow(start, cycles);
    Checkpoints checkpoints = new Checkpoints(blobs);
    Guests guests = new Guests(blobs, checkpoints, cancelled, SLICE);
    try {
      List<Passage> passages =
          checkpoints.withoutBadOnes(
              () -> Measuring.simulation(job, guests).trace(window, cancelled));
      if (!passages.isEmpty()) {
        Kanata.write(passages, out);
      }
      return !passages.isEmpty();
    } catch (GuestFault
        | SimulationFailure
        | JobFailure
        | BadProgramException
        | BadSettingException e) {
      throw new Failure(e);
    }
  }
}
