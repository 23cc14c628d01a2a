package dev.weft.cli.online;

import dev.weft.cli.console.Output;
import dev.weft.cli.remote.Connection;
import dev.weft.client.Experiment;
import dev.weft.client.ExperimentsApi;
import dev.weft.client.JobCounts;
import dev.weft.client.JobStatus;
import dev.weft.experiment.report.TextTable;
import java.io.IOException;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code weft status}. */
@Command(name = "status", description = "Show how far an experiment has come, and what has failed.")
public final class StatusCommand extends ExperimentCommand {
  private static final int FAILURES_SHOWN = 10;

  private enum Format {
    TABLE,
    JSON
  }

  @Option(names = "--format", paramLabel = "FORMAT", description = "table (default) or json.")
  private Format format = Format.TABLE;

  @Override
  void run(Connection connection) throws IOException {
    Experiment experiment = get(connection);
    if (format == Format.JSON) {
      Output.print(command, connection.json(experiment));
      return;
    }
    Output.print(command, describe(experiment).toString());
    for (JobStatus job :
        connection.ask(
            ExperimentsApi::new, api -> api.listJobs(id, true, false, 0, FAILURES_SHOWN))) {
      println("\nfailed " + job.getKind() + " of " + job.getLabel() + ", job " + job.getId());
      println("  " + Output.printable(String.valueOf(job.getFailure())));
    }
  }

  private static TextTable describe(Experiment experiment) {
    JobCounts jobs = experiment.getJobs();
    TextTable facts = new TextTable("name", experiment.getName());
    facts.add("state", experiment.getState().toString());
    facts.add(
        "jobs",
        "%d of %d done (%d reused), %d running, %d failed"
            .formatted(
                jobs.getDone(),
                jobs.getTotal(),
                jobs.getReused(),
                jobs.getRunning(),
                jobs.getFailed()));
    Optional.ofNullable(experiment.getSecondsLeft())
        .ifPresent(it -> facts.add("left", "about " + Output.duration(it)));
    Optional.ofNullable(experiment.getWaiting()).ifPresent(it -> facts.add("waiting", it));
    Optional.ofNullable(experiment.getFailure()).ifPresent(it -> facts.add("failure", it));
    facts.add("group", experiment.getGroup() + (experiment.getPublished() ? ", published" : ""));
    facts.add("owner", experiment.getOwner());
    facts.add("priority", experiment.getPriority().toString());
    facts.add("tags", String.join(", ", experiment.getTags()));
    facts.add("submitted", Output.time(experiment.getCreatedAt()));
    Optional.ofNullable(experiment.getFinishedAt())
        .ifPresent(it -> facts.add("ended", Output.time(it)));
    return facts;
  }
}
