package dev.weft.cli;

import dev.weft.cli.embedded.Loopback;
import dev.weft.cli.remote.Endpoint;
import dev.weft.cli.remote.RefusedException;
import dev.weft.cli.remote.Server;
import dev.weft.client.Experiment;
import dev.weft.client.JobCounts;
import dev.weft.client.State;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "submit",
    description = "Send an experiment, with its local files, to a server.",
    footer = "%nThe token is $WEFT_TOKEN, or else the one that weft serve keeps on this machine.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class SubmitCommand implements Callable<Integer> {
  private static final String LOCAL =
      "http://" + Loopback.ADDRESS + ":" + ServeCommand.DEFAULT_PORT;

  @Spec CommandSpec command;

  @Parameters(paramLabel = "SPEC", description = "The experiment, in YAML or JSON.")
  Path spec;

  @Option(
      names = "--server",
      paramLabel = "URL",
      description = "Default: $WEFT_SERVER, or else " + LOCAL + ".")
  String url = System.getenv().getOrDefault("WEFT_SERVER", LOCAL);

  @Option(names = "--wait", description = "Wait for the experiment to end, and print its report.")
  boolean wait;

  @Mixin final ReportOutput output = new ReportOutput();

  @Override
  public Integer call() throws IOException, InterruptedException {
    try {
      Server server = new Server(Endpoint.of(url, System.getenv()));
      Experiment experiment = server.submit(spec);
      if (wait) {
        return follow(server, experiment);
      }
      command.commandLine().getOut().print(receipt(server, experiment));
      command.commandLine().getOut().flush();
      return ExitCode.OK;
    } catch (RefusedException e) {
      throw new BadInputException(String.valueOf(e.getMessage()));
    }
  }

  private String receipt(Server server, Experiment experiment) {
    return switch (output.format) {
      case TABLE, GEM5 -> experiment.getId() + "\n";
      case JSON -> server.json(experiment);
      case CSV -> "id,state\n" + experiment.getId() + "," + experiment.getState() + "\n";
    };
  }

  private int follow(Server server, Experiment submitted) throws IOException, InterruptedException {
    PrintWriter err = command.commandLine().getErr();
    err.println("Submitted experiment " + submitted.getId());
    Experiment ended;
    try (JobProgress progress = new JobProgress(err)) {
      ended = server.awaitEnd(submitted, now -> show(now.getJobs(), progress));
    }
    output.print(server.report(ended), command.commandLine());
    if (ended.getState() == State.SUCCEEDED) {
      return ExitCode.OK;
    }
    err.println("weft: " + whatWentWrong(ended));
    return ExitCode.SOFTWARE;
  }

  static void show(JobCounts jobs, JobProgress progress) {
    progress.update(jobs.getDone() + jobs.getFailed(), jobs.getTotal());
  }

  private static String whatWentWrong(Experiment experiment) {
    if (experiment.getState() == State.CANCELLED) {
      return "the experiment was cancelled";
    }
    JobCounts jobs = experiment.getJobs();
    return experiment.getFailure() != null
        ? experiment.getFailure()
        : jobs.getFailed() + " of " + jobs.getTotal() + " jobs failed";
  }
}
