package dev.weft.simcore.simulation;

import dev.weft.simcore.catalog.Configuration;
import dev.weft.simcore.pipeline.Passage;
import dev.weft.simcore.pipeline.Seams;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Measures one region of each thread's program on a configured core. An adaptive policy first
 * settles, in a run of which only its own state is kept.
 *
 * @param settleCycles how long to settle; ignored for a policy with nothing to learn
 */
public record Simulation(
    Configuration configuration, List<ThreadWork> works, StopRule stopRule, long settleCycles) {
  /**
   * Runs the simulation, which uses up the works' processes.
   *
   * @throws GuestFault if a program does something that it may not
   * @throws SimulationFailure if the commit check fails or a thread is stuck
   * @throws CancellationException soon after {@code cancelled} turns true
   */
  public SimulationResult run(BooleanSupplier cancelled) {
    return run(TraceWindow.NONE, cancelled);
  }

  /** The same, with a pipeline trace of part of the measured run. Tracing changes no figure. */
  public SimulationResult run(TraceWindow trace, BooleanSupplier cancelled) {
    return settledPass(cancelled).measure(trace);
  }

  /** Gives the same trace and no figures, and so stops soon after the window. */
  public List<Passage> trace(TraceWindow window, BooleanSupplier cancelled) {
    return settledPass(cancelled).trace(window);
  }

  private Pass settledPass(BooleanSupplier cancelled) {
    Seams seams = configuration.seams(works.size());
    if (settleCycles > 0 && configuration.settleCycles(works.size()) > 0) {
      List<ThreadWork> copies = works.stream().map(ThreadWork::copy).toList();
      new Pass(seams, copies, StopRule.ALL, cancelled).runFor(settleCycles);
    }
    return new Pass(seams, works, stopRule, cancelled);
  }
}
