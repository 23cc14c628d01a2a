package dev.weft.cli;

import dev.weft.cli.CatalogCommand.Format;
import dev.weft.cli.console.BadInputException;
import dev.weft.cli.console.Output;
import dev.weft.cli.online.OptionalServer;
import dev.weft.cli.remote.Server;
import dev.weft.experiment.blob.ScratchBlobs;
import dev.weft.experiment.dryrun.DryRun;
import dev.weft.experiment.dryrun.DryRun.DryRunStage;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.local.UserCache;
import dev.weft.experiment.report.TextTable;
import dev.weft.experiment.spec.LocalFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code weft plan}: a dry run. */
@Command(name = "plan", description = "Count an experiment's jobs and estimate their time.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class PlanCommand implements Callable<Integer> {
  @Spec CommandSpec command;

  @Parameters(paramLabel = "SPEC", description = "The experiment to plan, in YAML or JSON.")
  Path spec;

  @Mixin final OptionalServer server = new OptionalServer();

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "Jobs at once (default: the cores, or the server's slots).")
  @Nullable Integer workers;

  @Option(names = "--format", paramLabel = "FORMAT", description = "table (default) or json.")
  Format format = Format.TABLE;

  @Override
  public Integer call() throws IOException {
    if (workers != null) {
      BadInputException.requirePositive("--workers", workers);
    }
    Server remote = server.ifNamed();
    DryRun dryRun = remote == null ? here() : remote.dryRun(spec, workers);
    PrintWriter out = command.commandLine().getOut();
    out.print(format == Format.JSON ? Json.pretty(dryRun) : describe(dryRun));
    out.flush();
    dryRun.warnings().forEach(it -> command.commandLine().getErr().println("warning: " + it));
    return ExitCode.OK;
  }

  private DryRun here() throws IOException {
    UserCache cache = new UserCache(UserCache.location(System.getenv()));
    int slots = Objects.requireNonNullElse(workers, Runtime.getRuntime().availableProcessors());
    try (ScratchBlobs blobs = new ScratchBlobs(cache.blobs())) {
      return DryRun.of(LocalFiles.read(spec, blobs), cache::findAll, slots);
    }
  }

  private static String describe(DryRun dryRun) {
    TextTable table = new TextTable("stage", "jobs", "stored", "time on one slot", "rate from");
    for (DryRunStage stage : dryRun.stages()) {
      table.add(
          stage.stage(),
          Long.toString(stage.jobs()),
          Long.toString(stage.stored()),
          Output.duration(stage.hostSeconds()),
          stage.timedJobs() == 0
              ? "the reference machine"
              : count(stage.timedJobs(), "stored job"));
    }
    return "%s: %s %s, %s stored. The rest should take about %s on %s.\n\n%s%s%s"
        .formatted(
            dryRun.name(),
            dryRun.exact() ? "exactly" : "at most",
            count(dryRun.jobs(), "job"),
            dryRun.stored(),
            Output.duration(dryRun.seconds()),
            count(dryRun.slots(), "slot"),
            table,
            dryRun.exact() ? "" : "\nThe exact count depends on results that are not stored.\n",
            dryRun.advice().isEmpty()
                ? ""
                : "\nAdvice on sizes:\n  " + String.join("\n  ", dryRun.advice()) + "\n");
  }

  private static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
