package dev.weft.experiment.dryrun;

import dev.weft.experiment.dryrun.JobStore.Timing;
import dev.weft.experiment.job.CheckpointJob;
import dev.weft.experiment.job.Job;
import dev.weft.experiment.job.SimulationJob;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Estimates a job's time: its instructions at the reference machine's rates, scaled by how much
 * longer than that the stored jobs of its kind took.
 */
final class Pace {
  /** What a program that has no profile yet is taken to run. */
  static final long ASSUMED_INSTRUCTIONS = 1_000_000_000L;

  // Instructions a second: round figures after docs/performance.md, and for warming a guess.
  private static final double FUNCTIONAL = 400e6;
  private static final double WARMING = 30e6;
  private static final double DETAILED = 4e6;

  private final Map<String, Sample> byKind = new HashMap<>();

  private record Sample(int jobs, double measured, double nominal) {
    Sample plus(Sample other) {
      return new Sample(jobs + other.jobs, measured + other.measured, nominal + other.nominal);
    }
  }

  Pace(List<Timing> timings) {
    for (Timing timing : timings) {
      Sample one = new Sample(1, timing.hostSeconds(), nominal(timing.job()));
      byKind.merge(timing.job().kind(), one, Sample::plus);
    }
  }

  double seconds(Job job) {
    Sample sample = byKind.get(job.kind());
    return nominal(job) * (sample == null ? 1 : sample.measured / sample.nominal);
  }

  int timedJobs(String kind) {
    return byKind.getOrDefault(kind, new Sample(0, 0, 0)).jobs;
  }

  /** A cycle of settling counts as an instruction for each thread. */
  private static double nominal(Job job) {
    if (job instanceof SimulationJob run) {
      return run.threads().stream()
          .mapToDouble(it -> (it.length() + run.settle()) / DETAILED + it.warmup() / WARMING)
          .sum();
    }
    return job instanceof CheckpointJob pass
        ? Collections.max(pass.positions()) / FUNCTIONAL
        : ASSUMED_INSTRUCTIONS / FUNCTIONAL;
  }
}
