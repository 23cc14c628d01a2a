package dev.weft.experiment.study;

import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.job.Measurement;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.report.Report;
import dev.weft.experiment.search.Course;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where a study's experiments run: in this process, or on a server. */
@FunctionalInterface
public interface Laboratory {
  /** Runs an experiment to its end. */
  Outcome run(Experiment experiment) throws IOException, InterruptedException;

  /**
   * One of a study's specs at one size.
   *
   * @param name within the study
   * @param spec as JSON
   */
  record Experiment(String name, String spec, Plan plan) {}

  /** An experiment's report, and the way to the jobs behind it. */
  record Outcome(Report report, Measurements measurements) {
    /** Returns the outcome of a plan whose results, by job id, are at hand. */
    public static Outcome of(Plan plan, Map<String, JobResult> results) {
      return new Outcome(
          Course.of(plan, results).report(),
          job -> results.containsKey(job) ? results.get(job).measurement() : null);
    }
  }

  /** The raw results of an experiment's simulations. */
  @FunctionalInterface
  interface Measurements {
    /** Returns that of the job with this id, if it succeeded. */
    @Nullable Measurement of(String job) throws IOException;
  }
}
