package dev.weft.cli;

import dev.weft.cli.console.BadInputException;
import dev.weft.cli.console.JobProgress;
import dev.weft.cli.online.OptionalServer;
import dev.weft.cli.online.Waiting;
import dev.weft.cli.remote.Server;
import dev.weft.client.Experiment;
import dev.weft.client.State;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.local.LocalRunner;
import dev.weft.experiment.local.UserCache;
import dev.weft.experiment.report.TextTable;
import dev.weft.experiment.study.InvalidStudyException;
import dev.weft.experiment.study.Laboratory;
import dev.weft.experiment.study.Laboratory.Outcome;
import dev.weft.experiment.study.Study;
import dev.weft.experiment.study.StudyResult;
import dev.weft.experiment.study.StudyText;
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

/** {@code weft study}: a paper's experiments, with its figures and claims beside ours. */
@Command(
    name = "study",
    description = "Rerun a paper's experiments, and check its figures and claims.",
    footer = "%nAn interrupted study resumes from its finished jobs.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class StudyCommand implements Callable<Integer> {
  private enum Format {
    TABLE,
    JSON
  }

  private record Listed(String name, String title, String paper) {}

  @Spec CommandSpec command;

  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "A bundled study, or a path with a slash to your own. Without it, list them.")
  @Nullable String name;

  @Option(names = "--size", paramLabel = "SIZE", description = "quick (default) or full.")
  Study.Size size = Study.Size.QUICK;

  @Mixin final OptionalServer server = new OptionalServer();

  @Option(names = "--format", paramLabel = "FORMAT", description = "table (default) or json.")
  Format format = Format.TABLE;

  @Option(names = "--save", paramLabel = "FILE", description = "Also write the result as JSON.")
  @Nullable Path saved;

  @Option(names = "--workers", paramLabel = "N", description = "Jobs at once (default: the cores).")
  int workers = Runtime.getRuntime().availableProcessors();

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (workers < 1) {
      throw new BadInputException("--workers: " + workers + " is out of range; use 1 or more.");
    }
    if (name == null) {
      return list();
    }
    try {
      return run(name.contains("/") ? Study.in(Path.of(name)) : Study.bundled(name));
    } catch (InvalidStudyException e) {
      throw new BadInputException(String.valueOf(e.getMessage()));
    }
  }

  private int list() {
    if (saved != null) {
      throw new BadInputException("--save: name the study to run; weft study lists them.");
    }
    List<Listed> studies =
        Study.bundled().stream().map(it -> new Listed(it.name(), it.title(), it.paper())).toList();
    TextTable table = new TextTable("name", "title", "paper");
    studies.forEach(study -> table.add(study.name(), study.title(), study.paper()));
    print(format == Format.JSON ? Json.pretty(studies) : table.toString());
    return ExitCode.OK;
  }

  private int run(Study study) throws IOException, InterruptedException {
    HostFiles.checkWritable("--save", saved, List.of());
    UserCache cache = UserCache.keepingSimulations(UserCache.location(System.getenv()));
    Server remote = server.ifNamed();
    Laboratory laboratory = remote == null ? here(cache) : on(remote);
    StudyResult result = study.run(size, cache.blobs(), laboratory);

    result
        .warnings()
        .forEach((spec, all) -> all.forEach(it -> err().println("warning: " + spec + ": " + it)));
    print(format == Format.JSON ? Json.pretty(result) : StudyText.of(result));
    if (saved != null) {
      Files.writeString(saved, Json.pretty(result));
    }
    if (result.partial()) {
      err().println("weft: jobs failed, so the study is incomplete; run it again to retry them");
    }
    return result.partial() ? ExitCode.SOFTWARE : ExitCode.OK;
  }

  private Laboratory here(UserCache cache) {
    return experiment -> {
      err().println("Running " + experiment.name());
      try (JobProgress progress = new JobProgress(err())) {
        Map<String, JobResult> results =
            new LocalRunner(cache, workers).run(experiment.plan(), progress::update);
        return Outcome.of(experiment.plan(), results);
      }
    };
  }

  private Laboratory on(Server server) {
    return experiment -> {
      Experiment submitted = server.submit(experiment.spec(), Server.Submission.PLAIN);
      err().println("Running " + experiment.name() + " as experiment " + submitted.getId());
      Experiment ended = Waiting.forEnd(server, submitted, err());
      if (ended.getState() == State.CANCELLED) {
        throw new IOException("experiment " + ended.getId() + " was cancelled");
      }
      return new Outcome(server.report(ended), job -> server.measurement(ended, job));
    };
  }

  private void print(String text) {
    command.commandLine().getOut().print(text);
    command.commandLine().getOut().flush();
  }

  private PrintWriter err() {
    return command.commandLine().getErr();
  }
}
