package dev.weft.cli;

import dev.weft.cli.CatalogCommand.Format;
import dev.weft.cli.console.BadInputException;
import dev.weft.cli.console.JobProgress;
import dev.weft.cli.console.Output;
import dev.weft.cli.online.ServerOption;
import dev.weft.cli.remote.Connection;
import dev.weft.client.ResultsApi;
import dev.weft.experiment.choice.ChoiceText;
import dev.weft.experiment.choice.MixChoice;
import dev.weft.experiment.choice.MixChooser;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.local.LocalRunner;
import dev.weft.experiment.local.UserCache;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.spec.LocalFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code weft choose-mixes}: from a spec that is run here, or from a server's experiment. */
@Command(
    name = "choose-mixes",
    description = "Choose a representative few of an experiment's mixes.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class ChooseMixesCommand implements Callable<Integer> {
  private static final Pattern ID =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  @Spec CommandSpec command;

  @Parameters(
      paramLabel = "SPEC|ID",
      description = "A spec to run here, or the id of an ended experiment on a server.")
  String experiment;

  @Option(
      names = "--policy",
      paramLabel = "NAME",
      description = "The policy whose results are used (default: the baseline).")
  @Nullable String policy;

  @Option(
      names = "--at",
      paramLabel = "KEY=VALUE",
      description = "A swept value; repeatable (default: the sweep's first point).")
  List<String> at = new ArrayList<>();

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "Mixes to choose for each number of threads (default: the BIC decides).")
  @Nullable Integer count;

  @Option(names = "--format", paramLabel = "FORMAT", description = "table (default) or json.")
  Format format = Format.TABLE;

  @Option(names = "--workers", paramLabel = "N", description = "Jobs at once (default: the cores).")
  int workers = Runtime.getRuntime().availableProcessors();

  @Mixin final ServerOption server = new ServerOption();

  @Override
  public Integer call() throws IOException, InterruptedException {
    return ID.matcher(experiment).matches() ? fromServer() : fromSpec();
  }

  private int fromServer() throws IOException {
    refuse("--workers", "is for a spec, and an experiment's id runs no job; remove it.");
    Connection connection = server.connect();
    Object answer =
        connection.ask(ResultsApi::new, api -> api.chooseMixes(experiment, policy, at, count));
    print(connection.convert(answer, MixChoice.class));
    return ExitCode.OK;
  }

  private int fromSpec() throws IOException, InterruptedException {
    refuse("--server", "needs an experiment's id, as weft list gives it. Submit a spec first.");
    BadInputException.requirePositive("--workers", workers);
    UserCache cache = new UserCache(UserCache.location(System.getenv()));
    Plan plan = LocalFiles.read(Path.of(experiment), cache.blobs());
    MixChooser chooser = new MixChooser(plan, policy, at, count, this::check);
    PrintWriter err = command.commandLine().getErr();
    Map<String, JobResult> results;
    try (JobProgress progress = new JobProgress(err)) {
      results = new LocalRunner(cache, workers).run(chooser.plan(), progress::update);
    }
    int code = RunCommand.exitCode(results, err);
    print(chooser.choose(results));
    return code;
  }

  private <T> T check(String option, Supplier<T> use) {
    return BadInputException.check(option.isEmpty() ? experiment : "--" + option, use);
  }

  private void refuse(String option, String why) {
    if (command.commandLine().getParseResult().hasMatchedOption(option)) {
      throw new BadInputException(option + ": " + why);
    }
  }

  private void print(MixChoice choice) {
    Output.print(command, format == Format.JSON ? Json.pretty(choice) : ChoiceText.table(choice));
    choice.warnings().forEach(it -> command.commandLine().getErr().println("warning: " + it));
  }
}
