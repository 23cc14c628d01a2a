package dev.weft.cli.online;

import dev.weft.cli.console.ReportOutput;
import dev.weft.cli.remote.Connection;
import dev.weft.cli.remote.Server;
import dev.weft.client.Experiment;
import dev.weft.client.ExperimentChange;
import dev.weft.client.ExperimentsApi;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that act on one experiment. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public abstract class ExperimentCommand extends ServerCommand {
  @Parameters(paramLabel = "ID", description = "The experiment, as weft list shows it.")
  String id;

  Experiment get(Connection connection) throws IOException {
    return connection.ask(ExperimentsApi::new, api -> api.getExperiment(id));
  }

  Experiment change(Connection connection, ExperimentChange change) throws IOException {
    return connection.ask(ExperimentsApi::new, api -> api.changeExperiment(id, change));
  }

  /** {@code weft report}. */
  @Command(name = "report", description = "Print an experiment's report.")
  public static final class ShowReport extends ExperimentCommand {
    @Option(names = "--wait", description = "Wait for the experiment to end.")
    boolean wait;

    @Mixin final ReportOutput output = new ReportOutput();

    @Override
    void run(Connection connection) throws IOException, InterruptedException {
      Server remote = new Server(connection, null);
      Experiment experiment =
          wait ? Waiting.forEnd(remote, get(connection), err()) : get(connection);
      output.print(remote.report(experiment), command.commandLine());
      exitCode = Waiting.verdict(experiment, err());
    }
  }

  /** {@code weft cancel}. */
  @Command(name = "cancel", description = "Stop an experiment, keeping its results so far.")
  public static final class Cancel extends ExperimentCommand {
    @Override
    void run(Connection connection) throws IOException {
      println(
          connection
              .ask(ExperimentsApi::new, api -> api.cancelExperiment(id))
              .getState()
              .toString());
    }
  }

  /** {@code weft retry}. */
  @Command(name = "retry", description = "Run an experiment's failed jobs again.")
  public static final class Retry extends ExperimentCommand {
    @Option(names = "--job", paramLabel = "JOB", description = "Only this one.")
    @Nullable String job;

    @Override
    void run(Connection connection) throws IOException {
      println(
          connection
              .ask(ExperimentsApi::new, api -> api.retryExperiment(id, job))
              .getState()
              .toString());
    }
  }

  /** {@code weft change}. */
  @Command(name = "change", description = "Change an experiment's priority or tags.")
  public static final class Change extends ExperimentCommand {
    @Option(
        names = "--priority",
        paramLabel = "N",
        description = "Within the group, from -100 to 100.")
    @Nullable Integer priority;

    @Option(names = "--tag", paramLabel = "TAG", description = "Add a tag; repeatable.")
    List<String> added = new ArrayList<>();

    @Option(names = "--untag", paramLabel = "TAG", description = "Remove a tag; repeatable.")
    List<String> removed = new ArrayList<>();

    @Override
    void run(Connection connection) throws IOException {
      Set<String> tags = new LinkedHashSet<>(get(connection).getTags());
      tags.addAll(added);
      removed.forEach(tags::remove);
      change(connection, new ExperimentChange().priority(priority).tags(List.copyOf(tags)));
    }
  }

  /** {@code weft publish}. */
  @Command(name = "publish", description = "Show an experiment to every user of its server.")
  public static final class Publish extends ExperimentCommand {
    @Option(names = "--undo", description = "Make it private again.")
    boolean undo;

    @Override
    void run(Connection connection) throws IOException {
      println(
          change(connection, new ExperimentChange().published(!undo)).getPublished()
              ? "published"
              : "private");
    }
  }

  /** {@code weft delete}. */
  @Command(
      name = "delete",
      description = "Delete an experiment, and the results that no other uses.")
  public static final class Delete extends ExperimentCommand {
    @Override
    void run(Connection connection) throws IOException {
      connection.tell(ExperimentsApi::new, api -> api.deleteExperiment(id));
    }
  }
}
