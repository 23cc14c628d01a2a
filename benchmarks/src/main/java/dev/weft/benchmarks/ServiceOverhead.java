package dev.weft.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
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

  private ServiceOverhead(Scratch scratch) throws IOException {
    this.scratch = scratch;
    this.spec = scratch.spec(10, SPEC).toString();
  }

  static List<Figure> measure() throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.create()) {
      return new ServiceOverhead(scratch).withAServer();
    }
  }

  private List<Figure> withAServer() throws IOException, InterruptedException {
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
      String pid = Files.readAllLines(scratch.resolve("data/postgres/data/postmaster.pid")).get(0);
      ProcessHandle postgres = ProcessHandle.of(Long.parseLong(pid)).orElseThrow();
      return compare(url, List.of(server.toHandle(), postgres));
    } finally {
      server.destroy();
      server.waitFor();
    }
  }

  private List<Figure> compare(String url, List<ProcessHandle> servers)
      throws IOException, InterruptedException {
    TakingTurns.Side served =
        new TakingTurns.Side(reporting("submit", "--wait", "--server=" + url), servers::stream);
    TakingTurns.Side local =
        new TakingTurns.Side(reporting("run", "--workers=" + WORKERS), Stream::empty);
    TakingTurns.run(List.of(served, local), 2000);
    if (Files.mismatch(scratch.resolve("submit"), scratch.resolve("run")) >= 0) {
      throw new IllegalStateException("weft submit and weft run printed different reports");
    }
    Benchmarks.note("weft submit %.1f s, weft run %.1f s", served.seconds(), local.seconds());
    int jobs = new Http(url, token).get("/experiments").at("/0/jobs/done").asInt();
    return List.of(
        Figure.atLeast("jobs in the experiment", jobs, LEAST_JOBS),
        Figure.atMost(
            "an experiment's time through the service over weft run's",
            served.seconds() / local.seconds(),
            1.1));
  }

  /** The report goes to a file of the command's name. */
  private ProcessBuilder reporting(String command, String... options) {
    ProcessBuilder builder = weft(command, spec, "--format=json");
    builder.command().addAll(List.of(options));
    return builder.redirectOutput(scratch.resolve(command).toFile());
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
