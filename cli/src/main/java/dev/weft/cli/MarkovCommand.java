package dev.weft.cli;

import static dev.weft.cli.console.BadInputException.check;

import dev.weft.cli.CatalogCommand.Format;
import dev.weft.cli.console.BadInputException;
import dev.weft.cli.console.JobProgress;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.local.LocalRunner;
import dev.weft.experiment.local.UserCache;
import dev.weft.experiment.markov.Markov;
import dev.weft.experiment.markov.MarkovReport;
import dev.weft.experiment.markov.NumberLists;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.spec.LocalFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code weft markov}: the rename file's Markov model, on given or measured rates. */
@Command(
    name = "markov",
    description = "Predict what each cap on rename registers does, with a Markov model.",
    footer = "%nGive a SPEC, or the rates: weft markov --arrival 4,4 --release 0.01,0.5")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class MarkovCommand implements Callable<Integer> {
  @Spec CommandSpec command;

  @Parameters(
      arity = "0..1",
      paramLabel = "SPEC",
      description = "Measure the rates of this experiment's mixes, and simulate its caps.")
  @Nullable Path spec;

  @Option(names = "--mix", paramLabel = "NAME", description = "Only this one of the spec's mixes.")
  @Nullable String mix;

  @Option(names = "--workers", paramLabel = "N", description = "Jobs at once (default: the cores).")
  int workers = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--arrival",
      paramLabel = "RATES",
      description = "The registers that each thread asks for in a cycle.")
  @Nullable String arrival;

  @Option(
      names = "--release",
      paramLabel = "RATES",
      description = "For each thread, the chance that a held register is freed in a cycle.")
  @Nullable String release;

  @Option(names = "--pool", paramLabel = "N", description = "Rename registers (default 32).")
  int pool = Markov.DEFAULT_POOL;

  @Option(
      names = "--width",
      paramLabel = "N",
      description = "The most freed in a cycle (default 8).")
  int width = Markov.DEFAULT_WIDTH;

  @Option(
      names = "--caps",
      paramLabel = "CAPS",
      description = "Such as 8,14-18 (default: those that the spec sweeps, or else all).")
  @Nullable String caps;

  @Option(
      names = "--variant",
      paramLabel = "NAME",
      description = "absorption (default, as published) or drop.")
  String variant = Markov.DEFAULT_VARIANT;

  @Option(names = "--format", paramLabel = "FORMAT", description = "table (default) or json.")
  Format format = Format.TABLE;

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Integer> asked = check("--caps", () -> NumberLists.caps(caps));
    Markov markov = check("--variant", () -> Markov.of(variant, asked));
    return spec == null ? fromRates(markov) : fromSpec(markov, spec);
  }

  private int fromRates(Markov markov) {
    if (arrival == null && release == null) {
      throw new BadInputException(
          "give a spec, or each thread's rates, as in --arrival 4,4 --release 0.01,0.5.");
    }
    refuse("needs a spec; remove it.", "--mix", "--workers");
    print(
        markov.predict(
            check("--arrival", () -> NumberLists.rates(arrival)),
            check("--release", () -> NumberLists.rates(release)),
            pool,
            width));
    return ExitCode.OK;
  }

  private int fromSpec(Markov markov, Path file) throws IOException, InterruptedException {
    refuse(
        "comes from the spec; remove one of the two.",
        "--arrival",
        "--release",
        "--pool",
        "--width");
    BadInputException.requirePositive("--workers", workers);
    UserCache cache = new UserCache(UserCache.location(System.getenv()));
    Plan whole = LocalFiles.read(file, cache.blobs());
    Plan plan = check("--mix", () -> Markov.narrowed(whole, mix));
    markov.checkSize(plan);

    LocalRunner runner = new LocalRunner(cache, workers);
    Map<String, JobResult> results = new HashMap<>();
    PrintWriter err = command.commandLine().getErr();
    try (JobProgress progress = new JobProgress(err)) {
      if (Markov.simulatesCaps(plan)) {
        results.putAll(runner.run(plan, progress::update));
      }
      results.putAll(runner.run(Markov.aloneRuns(plan, results), progress::update));
    }
    print(markov.predict(plan, results));
    return RunCommand.exitCode(results, err);
  }

  private void refuse(String why, String... options) {
    for (String option : options) {
      if (command.commandLine().getParseResult().hasMatchedOption(option)) {
        throw new BadInputException(option + ": " + why);
      }
    }
  }

  private void print(MarkovReport report) {
    PrintWriter out = command.commandLine().getOut();
    out.print(format == Format.JSON ? Json.pretty(report) : MarkovTable.of(report));
    out.flush();
    report.warnings().forEach(it -> command.commandLine().getErr().println("warning: " + it));
  }
}
