package dev.weft.cli;

import dev.weft.cli.console.BadInputException;
import dev.weft.cli.console.JobProgress;
import dev.weft.cli.console.ReportOutput;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.local.LocalRunner;
import dev.weft.experiment.local.UserCache;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.plan.Planner;
import dev.weft.experiment.search.Course;
import dev.weft.experiment.spec.LocalFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code weft run}: an experiment on this machine, with no server. */
@Command(name = "run", description = "Run an experiment here, with no server.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class RunCommand implements Callable<Integer> {
  @Spec CommandSpec command;

  @Parameters(paramLabel = "SPEC", description = "The experiment, in YAML or JSON.")
  Path spec;

  @Mixin final ReportOutput output = new ReportOutput();

  @Option(
      names = "--jobs",
      paramLabel = "FILE",
      description = "Write each job, with its raw counters and timeline, to this JSON file.")
  @Nullable Path jobsFile;

  @Option(names = "--workers", paramLabel = "N", description = "Jobs at once (default: the cores).")
  int workers = Runtime.getRuntime().availableProcessors();

  @Override
  public Integer call() throws IOException, InterruptedException {
    BadInputException.requirePositive("--workers", workers);
    HostFiles.checkWritable("--jobs", jobsFile, List.of(spec));
    UserCache cache = new UserCache(UserCache.location(System.getenv()));
    Plan plan = LocalFiles.read(spec, cache.blobs());
    PrintWriter err = command.commandLine().getErr();

    Map<String, JobResult> results;
    try (JobProgress progress = new JobProgress(err)) {
      results = new LocalRunner(cache, workers).run(plan, progress::update);
    }

    Course course = Course.of(plan, results);
    output.print(course.report(), command.commandLine());
    if (jobsFile != null) {
      Files.writeString(jobsFile, Json.pretty(Planner.records(course.jobs(), results)));
    }
    return exitCode(results, err);
  }

  static int exitCode(Map<String, JobResult> results, PrintWriter err) {
    long failed = results.values().stream().filter(result -> !result.succeeded()).count();
    if (failed > 0) {
      err.println("weft: " + failed + " of " + results.size() + " jobs failed");
    }
    return failed > 0 ? ExitCode.SOFTWARE : ExitCode.OK;
  }
}
