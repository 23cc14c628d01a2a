package dev.weft.cli.online;

import dev.weft.cli.console.JobProgress;
import dev.weft.cli.remote.Server;
import dev.weft.client.Experiment;
import dev.weft.client.JobCounts;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Objects;
import picocli.CommandLine.ExitCode;

/** Waits for an experiment, showing its progress. */
public final class Waiting {
  private Waiting() {}

  public static Experiment forEnd(Server server, Experiment experiment, PrintWriter err)
      throws IOException, InterruptedException {
    try (JobProgress progress = new JobProgress(err)) {
      return server.awaitEnd(
          experiment,
          now ->
              progress.update(
                  now.getJobs().getDone() + now.getJobs().getFailed(), now.getJobs().getTotal()));
    }
  }

  /** Returns the exit code for how an experiment stands, having said what is amiss. */
  static int verdict(Experiment experiment, PrintWriter err) {
    JobCounts jobs = experiment.getJobs();
    String amiss =
        switch (experiment.getState()) {
          case SUCCEEDED -> null;
          case CANCELLED -> "the experiment was cancelled";
          case FAILED ->
              Objects.requireNonNullElse(
                  experiment.getFailure(),
                  jobs.getFailed() + " of " + jobs.getTotal() + " jobs failed");
          case QUEUED, RUNNING ->
              "the experiment has not ended, so the report is partial; --wait waits for it";
        };
    if (amiss == null) {
      return ExitCode.OK;
    }
    err.println("weft: " + amiss);
    return ExitCode.SOFTWARE;
  }
}
