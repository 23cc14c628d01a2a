package dev.weft.cli.remote;

import dev.weft.client.Experiment;
import dev.weft.client.ExperimentsApi;
import dev.weft.client.JobCounts;
import dev.weft.client.JobResult;
import dev.weft.client.PlanningApi;
import dev.weft.experiment.dryrun.DryRun;
import dev.weft.experiment.job.Measurement;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.report.Report;
import dev.weft.experiment.spec.LocalFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.util.RawValue;

/** What the command line asks of a server. */
public final class Server {
  private static final long SHORTEST_PAUSE_MILLIS = 250;
  private static final long LONGEST_PAUSE_MILLIS = 3000;

  /** Long enough for the server to be restarted. */
  private static final Duration LONGEST_OUTAGE = Duration.ofMinutes(2);

  private final Connection connection;
  private final ExperimentsApi experiments;

  public Server(Endpoint endpoint) {
    connection = new Connection(endpoint);
    experiments = new ExperimentsApi(connection.client());
  }

  /** Uploads the spec's local files and submits it. */
  public Experiment submit(Path specFile) throws IOException {
    byte[] json = LocalFiles.upload(specFile, new ServerBlobs(connection));
    return submit(new String(json, StandardCharsets.UTF_8));
  }

  /** Submits a spec in JSON that names no local file. */
  public Experiment submit(String json) throws IOException {
    // Sent as it is, so that the lines in the server's complaints are those of the user's file.
    RawValue spec = new RawValue(json);
    return connection.send(() -> experiments.submitExperiment(spec));
  }

  /** Uploads the spec's local files, without which the server cannot check it, and plans it. */
  public DryRun dryRun(Path specFile, @Nullable Integer slots) throws IOException {
    byte[] json = LocalFiles.upload(specFile, new ServerBlobs(connection));
    RawValue spec = new RawValue(new String(json, StandardCharsets.UTF_8));
    PlanningApi planning = new PlanningApi(connection.client());
    return connection.convert(connection.send(() -> planning.dryRun(spec, slots)), DryRun.class);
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

  /** The experiment as the REST API gave it. */
  public String json(Experiment experiment) {
    return Json.pretty(connection.convert(experiment, Object.class));
  }
}
