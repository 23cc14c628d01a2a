package dev.weft.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.client.Experiment;
import dev.weft.client.ExperimentsApi;
import dev.weft.client.JobCounts;
import dev.weft.client.JobResult;
import dev.weft.client.PlanningApi;
import dev.weft.client.SessionApi;
import dev.weft.client.WorkloadsApi;
import dev.weft.experiment.dryrun.DryRun;
import dev.weft.experiment.job.Measurement;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.report.Report;
import dev.weft.experiment.spec.LocalFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.util.RawValue;

/** What the command line asks of a server. */
public final class Server {
  private static final long SHORTEST_PAUSE_MILLIS = 250;
  private static final long LONGEST_PAUSE_MILLIS = 3000;

  /** Long enough for the server to be restarted. */
  private static final Duration LONGEST_OUTAGE = Duration.ofMinutes(2);

  /**
   * How an experiment is submitted.
   *
   * @param key makes it safe to submit again
   */
  public record Submission(int priority, List<String> tags, @Nullable String key) {
    public static final Submission PLAIN = new Submission(0, List.of(), null);
  }

  private final Connection connection;
  private final ExperimentsApi experiments;
  private final @Nullable String group;

  /** Acts for a group, or else for the user's first. */
  public Server(Connection connection, @Nullable String group) {
    this.connection = connection;
    this.experiments = new ExperimentsApi(connection.client());
    this.group = group;
  }

  /** Uploads the spec's local files and submits it. */
  public Experiment submit(Path specFile, Submission how) throws IOException {
    return submit(upload(specFile), how);
  }

  /** Submits a spec in JSON that names no local file. */
  public Experiment submit(String json, Submission how) throws IOException {
    // Sent as it is, so that the lines in the server's complaints are those of the user's file.
    RawValue spec = new RawValue(json);
    return connection.sendSpec(
        () -> experiments.submitExperiment(spec, group, how.priority(), how.tags(), how.key()));
  }

  /** Uploads the spec's local files, without which the server cannot check it, and plans it. */
  public DryRun dryRun(Path specFile, @Nullable Integer slots) throws IOException {
    RawValue spec = new RawValue(upload(specFile));
    PlanningApi planning = new PlanningApi(connection.client());
    return connection.convert(
        connection.sendSpec(() -> planning.dryRun(spec, group, slots)), DryRun.class);
  }

  /** Uploads the local files of one entry of {@code workloads}, and returns the name for specs. */
  public String keepWorkload(String name, Map<String, Object> entry) throws IOException {
    String owner = group != null ? group : firstGroup();
    RawValue stored =
        new RawValue(
            LocalFiles.uploadWorkload(
                Json.write(entry).getBytes(UTF_8), new ServerBlobs(connection, owner)));
    return connection.ask(WorkloadsApi::new, api -> api.putWorkload(owner, name, stored)).getId();
  }

  private String firstGroup() throws IOException {
    return connection.ask(SessionApi::new, SessionApi::getMe).getGroups().stream()
        .findFirst()
        .orElseThrow(
            () -> new RefusedException("you are in no group; ask an admin of one to add you"))
        .getGroup();
  }

  private String upload(Path specFile) throws IOException {
    return new String(LocalFiles.upload(specFile, new ServerBlobs(connection, group)), UTF_8);
  }

  /** Returns the experiment once it has ended, showing each state on the way to {@code watcher}. */
  public Experiment awaitEnd(Experiment submitted, Consumer<Experiment> watcher)
      throws IOException, InterruptedException {
    Experiment experiment = submitted;
    Instant start = Instant.now();
    Instant lastAnswer = start;
    while (experiment.getFinishedAt() == null) {
      Thread.sleep(pauseMillis(experiment.getJobs(), Duration.between(start, Instant.now())));
      try {
        experiment = connection.send(() -> experiments.getExperiment(submitted.getId().toString()));
        lastAnswer = Instant.now();
        watcher.accept(experiment);
      } catch (IOException e) {
        if (e instanceof RefusedException
            || Instant.now().isAfter(lastAnswer.plus(LONGEST_OUTAGE))) {
          throw e;
        }
      }
    }
    return experiment;
  }

  /**
   * Asks seldom while the end seems far off, since each answer takes time from the workers of a
   * server on the same machine.
   */
  private static long pauseMillis(JobCounts jobs, Duration waited) {
    long ended = jobs.getDone() + jobs.getFailed();
    long millisLeft = waited.toMillis() * (jobs.getTotal() - ended) / (ended + 1);
    return Math.max(SHORTEST_PAUSE_MILLIS, Math.min(millisLeft / 4, LONGEST_PAUSE_MILLIS));
  }

  public Report report(Experiment experiment) throws IOException {
    String id = experiment.getId().toString();
    return connection.convert(connection.send(() -> experiments.getReport(id, null)), Report.class);
  }

  /** Returns the raw result of one of an experiment's simulations, if it succeeded. */
  public @Nullable Measurement measurement(Experiment experiment, String job) throws IOException {
    String id = experiment.getId().toString();
    JobResult result = connection.send(() -> experiments.getJob(id, job)).getResult();
    return result == null || result.getMeasurement() == null
        ? null
        : connection.convert(result.getMeasurement(), Measurement.class);
  }
}
