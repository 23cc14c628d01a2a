package dev.weft.cli.online;

import dev.weft.cli.console.BadInputException;
import dev.weft.cli.console.Output;
import dev.weft.cli.console.ReportOutput;
import dev.weft.cli.remote.Connection;
import dev.weft.cli.remote.Server;
import dev.weft.client.Experiment;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code weft submit}. */
@Command(
    name = "submit",
    description = "Send an experiment, with its local files, to a server.",
    footer = ServerOption.TOKEN)
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class SubmitCommand implements Callable<Integer> {
  @Spec CommandSpec command;

  @Parameters(paramLabel = "SPEC", description = "The experiment, in YAML or JSON.")
  Path spec;

  @Mixin final ServerOption server = new ServerOption();

  @Option(names = "--group", paramLabel = "NAME", description = ServerOption.GROUP)
  @Nullable String group;

  @Option(
      names = "--priority",
      paramLabel = "N",
      description = "Within the group, from -100 to 100.")
  int priority;

  @Option(names = "--tag", paramLabel = "TAG", description = "A label to find it by; repeatable.")
  List<String> tags = new ArrayList<>();

  @Option(
      names = "--key",
      paramLabel = "KEY",
      description = "Submitting again with this key gives the same experiment.")
  @Nullable String key;

  @Option(names = "--wait", description = "Wait for the experiment to end, and print its report.")
  boolean wait;

  @Mixin final ReportOutput output = new ReportOutput();

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (key != null && !key.matches("[ -~]{1,200}")) {
      throw new BadInputException("--key: use 1 to 200 characters of ASCII.");
    }
    Connection connection = server.connect();
    Server remote = new Server(connection, group);
    Experiment experiment = remote.submit(spec, new Server.Submission(priority, tags, key));
    if (!wait) {
      Output.print(command, receipt(connection, experiment));
      return ExitCode.OK;
    }
    PrintWriter err = command.commandLine().getErr();
    err.println("Submitted experiment " + experiment.getId());
    if (experiment.getWaiting() != null) {
      err.println("For now, " + experiment.getWaiting());
    }
    Experiment ended = Waiting.forEnd(remote, experiment, err);
    output.print(remote.report(ended), command.commandLine());
    return Waiting.verdict(ended, err);
  }

  private String receipt(Connection connection, Experiment experiment) {
    return switch (output.format) {
      case TABLE, GEM5, LATEX, SVG -> experiment.getId() + "\n";
      case JSON -> connection.json(experiment);
      case CSV -> "id,state\n" + experiment.getId() + "," + experiment.getState() + "\n";
    };
  }
}
