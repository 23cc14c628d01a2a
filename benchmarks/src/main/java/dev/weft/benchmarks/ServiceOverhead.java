package dev.weft.benchmarks;

import dev.weft.experiment.json.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One experiment through {@code weft serve} and {@code weft submit}, beside {@code weft run}. */
final class ServiceOverhead {
  private static final int LEAST_JOBS = 200;
  private static final int WORKERS = 2;
  private static final Pattern ADDRESS = Pattern.compile("http://[\\d.]+:\\d+");

  /**
   * Up to 192 runs of a pair, with the default sampling, besides the preparations and alone runs.
   */
  private static final String SPEC =
      """
      mixes: [[js, jpeg], [js, sparse], [js, paths], [jpeg, sparse], [jpeg, paths], [sparse, paths]]
      policies: [icount, round-robin, static-partition, arpa]
      """;

  private final Scratch scratch;
  private final String spec;
  private final String token = UUID.randomUUID().toString();
  private int jobCount;

  /** A command's wall time and the report that it printed. */
  private record Timed(double seconds, String report) {}

  record Listed(String id) {}

  record Finished(double hostSeconds) {}

  private ServiceOverhead(Scratch scratch) throws IOException {
    this.scratch = scratch;
    this.spec = scratch.spec(10, SPEC).toString();
  }

  static List<Figure> measure() throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.create()) {
      ServiceOverhead benchmark = new ServiceOverhead(scratch);
      Timed served = benchmark.throughTheService();
      Timed local = benchmark.time("run", benchmark.spec, "--workers=" + WORKERS);
      if (!served.report().equals(local.report())) {
        throw new IllegalStateException("weft submit and weft run printed different reports");
      }
      Benchmarks.note("weft submit %.1f s, weft run %.1f s", served.seconds(), local.seconds());
      return List.of(
          Figure.atLeast("jobs in the experiment", benchmark.jobCount, LEAST_JOBS),
          Figure.atMost(
              "an experiment's time through the service over weft run's",
              served.seconds() / local.seconds(),
              1.1));
    }
  }

  private Timed throughTheService() throws IOException, InterruptedException {
    Process server =
        weft("serve", "--port=0", "--workers=" + WORKERS, "--data=" + scratch.resolve("data"))
            .start();
    try (BufferedReader announcement = server.inputReader()) {
      String url =
          announcement
              .lines()
              .flatMap(line -> ADDRESS.matcher(line).results())
              .map(MatchResult::group)
              .findFirst()
              .orElseThrow(() -> new IOException("weft serve did not start"));
      Timed served = time("submit", spec, "--wait", "--server=" + url);
      noteJobs(url + "/api/v1/experiments", served);
      return served;
    } finally {
      server.destroy();
      server.waitFor();
    }
  }

  private void noteJobs(String experiments, Timed served) throws IOException, InterruptedException {
    String id = get(experiments, Listed[].class)[0].id();
    Finished[] jobs = get(experiments + "/" + id + "/jobs?size=1000", Finished[].class);
    jobCount = jobs.length;
    double busy = Stream.of(jobs).mapToDouble(Finished::hostSeconds).sum();
    Benchmarks.note(
        "%d jobs of %.2f s on average; the service's slots stood idle for %.1f%% of the time",
        jobs.length, busy / jobs.length, 100 - 100 * busy / WORKERS / served.seconds());
  }

  private <T> T get(String url, Class<T> type) throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(url)).header("Authorization", "Bearer " + token).build();
    return Json.read(
        HttpClient.newHttpClient().send(request, BodyHandlers.ofString()).body(), type);
  }

  private Timed time(String... arguments) throws IOException, InterruptedException {
    Path report = scratch.resolve("report.json");
    ProcessBuilder command = weft(arguments).redirectOutput(report.toFile());
    command.command().add("--format=json");
    long start = System.nanoTime();
    int exitCode = command.start().waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (exitCode != 0) {
      throw new IOException("weft " + arguments[0] + " exited with code " + exitCode);
    }
    return new Timed(seconds, Files.readString(report));
  }

  private ProcessBuilder weft(String... arguments) {
    ProcessBuilder builder =
        new ProcessBuilder("./weft").redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.command().addAll(List.of(arguments));
    builder
        .environment()
        .putAll(Map.of("WEFT_TOKEN", token, "WEFT_CACHE", scratch.resolve("cache").toString()));
    return builder;
  }
}
