package dev.weft.experiment.dryrun;

import dev.weft.experiment.job.CheckpointJob;
import dev.weft.experiment.job.Job;
import dev.weft.experiment.job.SimulationJob;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.plan.Sampling;
import java.util.Collections;

/** How long jobs take at the reference machine's rates, in seconds. */
public final class Work {
  /** What a program that has no profile yet is taken to run. */
  static final long ASSUMED_INSTRUCTIONS = 1_000_000_000L;

  // Instructions a second: round figures after docs/performance.md, and for warming a guess.
  private static final double FUNCTIONAL = 400e6;
  private static final double WARMING = 30e6;
  private static final double DETAILED = 4e6;

  private Work() {}

  /** Returns one job's time. */
  public static double of(Job job) {
    if (job instanceof SimulationJob run) {
      return run.threads().stream()
          .mapToDouble(it -> ofThread(it.length(), run.settle(), it.warmup()))
          .sum();
    }
    return job instanceof CheckpointJob pass
        ? Collections.max(pass.positions()) / FUNCTIONAL
        : ASSUMED_INSTRUCTIONS / FUNCTIONAL;
  }

  /** Returns the time of a plan's mix runs if every mix has as many tuples as it can have. */
  public static double ofMixesAtMost(Plan plan) {
    Sampling sampling = plan.sampling();
    long length = sampling.none() ? ASSUMED_INSTRUCTIONS : sampling.interval();
    double seconds = 0;
    double jobs = 0;
    for (Plan.Mix mix : plan.mixes()) {
      int threads = mix.threads().size();
      double tuples = Math.min(sampling.tuples(), StrictMath.pow(sampling.maxRegions(), threads));
      for (Plan.Variant variant : plan.everyVariant()) {
        jobs += tuples;
        seconds +=
            tuples * threads * ofThread(length, plan.settle(variant, threads), sampling.warmup());
      }
    }
    // A search runs only as many of them as its budget allows.
    return seconds * Math.min(1, plan.maxJobs() / jobs);
  }

  /** A cycle of settling counts as an instruction for each thread. */
  private static double ofThread(long length, long settle, long warmup) {
    return (length + settle) / DETAILED + warmup / WARMING;
  }
}
