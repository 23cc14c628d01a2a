package dev.weft.cli;

import dev.weft.cli.console.BadInputException;
import dev.weft.cli.console.JobProgress;
import dev.weft.experiment.local.PairTrials;
import dev.weft.experiment.plugin.Plugins;
import dev.weft.simcore.catalog.Catalog;
import dev.weft.simcore.catalog.Pair;
import dev.weft.simcore.setting.Quantities;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code weft pairs}: a short run of every two mechanisms that can share a core. */
@Command(
    name = "pairs",
    description =
        "Run every pair of mechanisms that combine, with 1 and 4 threads, under the commit check.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class PairsCommand implements Callable<Integer> {
  @Spec CommandSpec command;

  @Parameters(arity = "0..1", paramLabel = "ID", description = "Only this mechanism's pairs.")
  @Nullable String id;

  @Option(
      names = "--instructions",
      paramLabel = "N",
      description = "The length of a run (default 20K).")
  String instructions = "20K";

  @Override
  public Integer call() {
    long length = BadInputException.check("--instructions", () -> Quantities.count(instructions));
    if (length < 1) {
      throw new BadInputException(
          "--instructions: " + instructions + " is too few; use 1 or more.");
    }
    Catalog catalog = Plugins.installed().catalog();
    List<Pair> pairs =
        id == null
            ? Pair.among(catalog.mechanisms())
            : Pair.of(catalog.mechanism(id), catalog.mechanisms());
    PairTrials trials = new PairTrials(pairs);
    List<String> failures;
    try (JobProgress progress = new JobProgress(command.commandLine().getErr())) {
      failures = trials.failures(length, done -> progress.update(done, trials.runs()));
    }
    PrintWriter out = command.commandLine().getOut();
    failures.forEach(out::println);
    out.printf(
        "%s of %s pairs combine, and %s of their %s runs failed.%n",
        trials.pairs(), pairs.size(), failures.size(), trials.runs());
    return failures.isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
  }
}
