package dev.weft.benchmarks;

import dev.weft.simcore.catalog.Configuration;
import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.pipeline.Core;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** A core that a benchmark runs a stretch at a time. */
final class RunningCore {
  private final Core core;
  private final int threads;

  RunningCore(Configuration configuration, List<GuestProcess> processes) {
    threads = processes.size();
    core = new Core(configuration.seams(threads), processes);
  }

  /**
   * Runs until the threads together have committed that many more instructions. Like a job, it lets
   * the core run to a pause: adding up the threads after each cycle would be timed as well.
   */
  void run(long instructions) {
    long end = committed() + instructions;
    for (long left = instructions; left > 0; left = end - committed()) {
      for (int thread = 0; thread < threads; thread++) {
        core.pauseAt(thread, core.committed(thread) + Math.max(1, left / threads));
      }
      core.run(Long.MAX_VALUE);
    }
  }

  long cycles() {
    return core.cycles();
  }

  long committed() {
    long committed = 0;
    for (int thread = 0; thread < threads; thread++) {
      committed += core.committed(thread);
    }
    return committed;
  }

  long fetched() {
    return IntStream.range(0, threads)
        .mapToLong(thread -> Objects.requireNonNull(core.counters(thread).get("fetched")))
        .sum();
  }
}
