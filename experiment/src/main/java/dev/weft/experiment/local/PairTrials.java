package dev.weft.experiment.local;

import dev.weft.simcore.catalog.Configuration;
import dev.weft.simcore.catalog.Pair;
import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.linux.Launch;
import dev.weft.simcore.simulation.Simulation;
import dev.weft.simcore.simulation.StopRule;
import dev.weft.simcore.simulation.ThreadWork;
import dev.weft.workloads.BundledWorkload;
import dev.weft.workloads.BundledWorkloads;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** A short run of pairs of mechanisms under the commit check, with one thread and with four. */
public final class PairTrials {
  /** Calls, floating point, misses and hard branches. */
  private static final List<String> PROGRAMS = List.of("derive", "nbody", "chase", "compress");

  /** Instructions that each program runs first, to get past the C library's start. */
  private static final long SKIPPED = 50_000;

  private final List<Trial> trials = new ArrayList<>();

  private record Trial(Pair pair, int threads, Configuration configuration) {}

  /** Leaves out what validation refuses. */
  public PairTrials(List<Pair> pairs) {
    for (Pair pair : pairs) {
      for (int threads : List.of(1, PROGRAMS.size())) {
        pair.configuration(threads).ifPresent(core -> trials.add(new Trial(pair, threads, core)));
      }
    }
  }

  public long pairs() {
    return trials.stream().map(Trial::pair).distinct().count();
  }

  public int runs() {
    return trials.size();
  }

  /**
   * Runs each on all cores until a thread has its part of so many instructions, and gives a line
   * for each failure.
   */
  public List<String> failures(long instructions, IntConsumer progress) {
    ThreadLocal<List<GuestProcess>> starts =
        ThreadLocal.withInitial(() -> PROGRAMS.stream().map(PairTrials::start).toList());
    AtomicInteger done = new AtomicInteger();
    return trials.parallelStream()
        .flatMap(
            trial -> {
              Optional<String> failure = failureOf(trial, starts.get(), instructions);
              progress.accept(done.incrementAndGet());
              return failure.stream();
            })
        .toList();
  }

  private static Optional<String> failureOf(
      Trial trial, List<GuestProcess> starts, long instructions) {
    long each = Math.max(1, instructions / trial.threads);
    List<ThreadWork> work =
        starts.stream()
            .limit(trial.threads)
            .map(start -> new ThreadWork(start.copy(), 0, each))
            .toList();
    try {
      new Simulation(trial.configuration, work, StopRule.FIRST, 0).run(() -> false);
      return Optional.empty();
    } catch (RuntimeException failure) {
      return Optional.of("%s with %s thread(s): %s".formatted(trial.pair, trial.threads, failure));
    }
  }

  private static GuestProcess start(String name) {
    BundledWorkload workload = BundledWorkloads.named(name).orElseThrow();
    GuestProcess process =
        GuestProcess.start(
            Launch.of(workload.program(), workload.smallArgs().toArray(String[]::new)));
    process.hart().run(SKIPPED);
    return process;
  }
}
