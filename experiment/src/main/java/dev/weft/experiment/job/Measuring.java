package dev.weft.experiment.job;

import dev.weft.experiment.job.Measurement.ThreadCounts;
import dev.weft.experiment.job.SimulationJob.Window;
import dev.weft.simcore.catalog.Configuration;
import dev.weft.simcore.pipeline.Epoch;
import dev.weft.simcore.simulation.CycleMarks;
import dev.weft.simcore.simulation.Simulation;
import dev.weft.simcore.simulation.SimulationResult;
import dev.weft.simcore.simulation.StopRule;
import dev.weft.simcore.simulation.ThreadResult;
import dev.weft.simcore.simulation.ThreadWork;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Carries out a {@link SimulationJob}. */
final class Measuring {
  private Measuring() {}

  static Simulation simulation(SimulationJob job, Guests guests) throws IOException {
    Configuration configuration = job.core().toConfiguration();
    JobFailure.requireVersion(job.core().versions(), Core.of(configuration).versions());
    List<ThreadWork> works = new ArrayList<>();
    for (Window window : job.threads()) {
      works.add(new ThreadWork(guests.startOf(window), window.warmup(), window.length()));
    }
    StopRule rule = job.stop() == Stop.ALL ? StopRule.ALL : StopRule.FIRST;
    return new Simulation(configuration, works, rule, job.settle());
  }

  static Measurement run(SimulationJob job, Guests guests, BooleanSupplier cancelled)
      throws IOException {
    SimulationResult result = simulation(job, guests).run(cancelled);
    return new Measurement(
        result.cycles(),
        result.threads().stream().map(thread -> counts(thread, job.threads().size() == 1)).toList(),
        result.counters(),
        result.epochs().stream().map(Measuring::epoch).toList());
  }

  private static ThreadCounts counts(ThreadResult thread, boolean alone) {
    CycleMarks marks = thread.marks();
    return new ThreadCounts(
        thread.instructions(),
        thread.cycles(),
        thread.counters(),
        alone ? new Measurement.Marks(marks.interval(), marks.cycles()) : null);
  }

  private static Measurement.Epoch epoch(Epoch epoch) {
    return new Measurement.Epoch(
        epoch.startCycle() + epoch.cycles(),
        epoch.threads().stream().map(Epoch.Part::ipc).toList(),
        epoch.threads().stream().map(Epoch.Part::share).toList(),
        epoch.threads().stream().map(Epoch.Part::inFlight).toList());
  }
}
