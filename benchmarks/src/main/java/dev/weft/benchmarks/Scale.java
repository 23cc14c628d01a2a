package dev.weft.benchmarks;

import dev.weft.cli.embedded.EmbeddedKafka;
import dev.weft.cli.embedded.EmbeddedPostgres;
import dev.weft.cli.embedded.LogFile;
import dev.weft.cli.embedded.Loopback;
import dev.weft.cli.embedded.Secrets;
import dev.weft.cli.launch.KafkaSecurity;
import dev.weft.experiment.job.Measurement;
import dev.weft.experiment.json.Json;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/**
 * {@code weft api} with a million results stored: its lists and reports, a huge sweep, and its
 * rate.
 */
final class Scale {
  private static final int WARM_UP = 20;
  private static final int TIMED = 60;
  private static final int RATE_SECONDS = 30;
  private static final List<String> PROGRAMS =
      List.of("matmul", "fft", "hashjoin", "stream", "radix");

  private final Scratch scratch;
  private final Map<String, String> variables = new HashMap<>();
  private final Http operator =
      new Http("http://127.0.0.1:" + Loopback.freePort(), Secrets.generate());
  private final String kafkaPassword = Secrets.generate();
  private final List<Figure> figures = new ArrayList<>();

  private Scale(Scratch scratch) throws IOException {
    this.scratch = scratch;
  }

  static List<Figure> measure() throws IOException, InterruptedException {
    LogFile.silence();
    try (Scratch scratch = Scratch.create()) {
      Scale benchmark = new Scale(scratch);
      try (EmbeddedPostgres postgres = EmbeddedPostgres.start(scratch.resolve("postgres"));
          EmbeddedKafka kafka =
              EmbeddedKafka.start(scratch.resolve("kafka"), benchmark.kafkaPassword)) {
        return benchmark.run(postgres, kafka);
      }
    }
  }

  private List<Figure> run(EmbeddedPostgres postgres, EmbeddedKafka kafka)
      throws IOException, InterruptedException {
    variables.put("WEFT_DATABASE_URL", postgres.jdbcUrl());
    variables.put("WEFT_DATABASE_USER", EmbeddedPostgres.USER);
    variables.put("WEFT_DATABASE_PASSWORD", postgres.password());
    variables.put("WEFT_KAFKA_SERVERS", kafka.address());
    variables.put("WEFT_KAFKA_PASSWORD", kafkaPassword);
    variables.put("WEFT_BLOB_DIR", scratch.resolve("blobs").toString());
    variables.put("WEFT_CACHE_DIR", scratch.resolve("cache").toString());
    variables.put("WEFT_PORT", Integer.toString(URI.create(operator.url()).getPort()));
    variables.put("WEFT_API_URL", operator.url());
    variables.put("WEFT_TOKEN", operator.token());
    variables.put("WEFT_WORKER_TOKEN", Secrets.generate());
    Process api = start("api");
    try {
      String original = runForReal();
      figures.add(Figure.atLeast("results stored", Copies.make(postgres.dataSource(), 999), 1e6));
      timeReads(original);
      Map<String, Object> client = new HashMap<>(KafkaSecurity.forPassword(kafkaPassword));
      client.put("bootstrap.servers", kafka.address());
      timeSweep(client, countsOfAMixRun(original));
      return figures;
    } finally {
      api.destroyForcibly().waitFor();
    }
  }

  /** Five mixes in two tuples each, under two policies, at so many points. */
  private static String spec(int l2Latencies, int memoryLatencies) {
    return Json.write(
        Map.of(
            "workloads",
                PROGRAMS.stream()
                    .collect(Collectors.toMap(it -> it, it -> Map.of("args", List.of("256")))),
            "mixes",
                PROGRAMS.stream()
                    .map(
                        it ->
                            List.of(it, PROGRAMS.get((PROGRAMS.indexOf(it) + 1) % PROGRAMS.size())))
                    .toList(),
            "policies", List.of("icount", "arpa"),
            "sweep",
                Map.of(
                    "l2.latency",
                    Map.of("from", 10, "to", 9 + l2Latencies),
                    "memory.latency",
                    Map.of("from", 100, "to", 99 + memoryLatencies)),
            "sampling",
                Map.of(
                    "interval", "2K", "warmup", "1K", "settle", 0, "maxRegions", 2, "tuples", 2)));
  }

  private String runForReal() throws IOException, InterruptedException {
    Process worker = start("worker");
    try {
      String route =
          "/experiments/" + operator.json("POST", "/experiments", spec(1, 50)).get("id").asString();
      while (!operator.get(route).has("finishedAt")) {
        Thread.sleep(500);
      }
      int jobs = operator.json("PATCH", route, "{\"published\": true}").at("/jobs/done").asInt();
      figures.add(Figure.atLeast("jobs behind the report", jobs, 1000));
      return route;
    } finally {
      worker.destroy();
      worker.waitFor();
    }
  }

  private Measurement countsOfAMixRun(String experiment) throws IOException, InterruptedException {
    String job = operator.get(experiment + "/report").at("/rows/0/tuples/0/job").asString();
    return Json.read(
        operator.get(experiment + "/jobs/" + job).at("/result/measurement").toString(),
        Measurement.class);
  }

  private void timeReads(String experiment) throws IOException, InterruptedException {
    operator.send("POST", "/users", "{\"name\": \"reader\"}");
    operator.send("PUT", "/groups/group1/members/reader", "{\"role\": \"member\"}");
    String token =
        operator
            .json("POST", "/tokens", "{\"name\": \"t\", \"user\": \"reader\"}")
            .get("secret")
            .asString();
    Http reader = new Http(operator.url(), token);
    for (String route :
        List.of(
            "/experiments",
            "/experiments?text=copy+9&workload=fft&state=succeeded",
            experiment + "/jobs?page=5",
            "/results",
            "/results?machine=smt-8wide&mix=matmul%2Bfft&policy=arpa",
            "/results?setting=copy%3D999",
            "/results?policy=unknown",
            "/results?tag=tag1&mechanism=arpa&format=csv",
            experiment + "/report",
            experiment + "/report?format=csv")) {
      double[] millis = new double[TIMED];
      int bytes = 0;
      for (int i = -WARM_UP; i < TIMED; i++) {
        long start = System.nanoTime();
        bytes = reader.send("GET", route, "").length;
        millis[Math.max(0, i)] = (System.nanoTime() - start) / 1e6;
      }
      Arrays.sort(millis);
      String what =
          "%s (%d kB), ms at the 95th percentile"
              .formatted(route.replace(experiment, "/experiments/ID"), bytes / 1000);
      figures.add(Figure.atMost(what, millis[TIMED * 95 / 100 - 1], 200));
    }
  }

  /** The sweep has as many variants as a spec may, which is the slowest kind to accept. */
  private void timeSweep(Map<String, Object> kafka, Measurement counts)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    String route =
        "/experiments/" + operator.json("POST", "/experiments", spec(5, 999)).get("id").asString();
    figures.add(
        Figure.atMost(
            "seconds to accept a sweep of 100,000 jobs", (System.nanoTime() - start) / 1e9, 2));
    int total = 0;
    while (total < 99_000) {
      Thread.sleep(500);
      total = operator.get(route).at("/jobs/total").asInt();
    }
    Benchmarks.note("its jobs were queued after %.0f s", (System.nanoTime() - start) / 1e9);
    InstantWorker worker = new InstantWorker(kafka, counts);
    try (worker) {
      Thread.sleep(10_000);
      int before = operator.get(route).at("/jobs/done").asInt();
      start = System.nanoTime();
      Thread.sleep(RATE_SECONDS * 1000L);
      int done = operator.get(route).at("/jobs/done").asInt() - before;
      figures.add(
          Figure.atLeast("trivial jobs a second", done / ((System.nanoTime() - start) / 1e9), 500));
    }
  }

  private Process start(String role) throws IOException, InterruptedException {
    Path log = scratch.resolve(role + ".log");
    ProcessBuilder builder =
        new ProcessBuilder("./weft", role).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().putAll(variables);
    Process process = builder.start();
    while (!Files.readString(log).contains("Started Weft")) {
      if (process.waitFor(200, TimeUnit.MILLISECONDS)) {
        throw new IOException("weft " + role + " did not start: " + Files.readString(log));
      }
    }
    return process;
  }
}
