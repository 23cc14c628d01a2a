package dev.weft.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.experiment.blob.Sha256;
import dev.weft.experiment.job.Model;
import dev.weft.experiment.wire.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/**
 * Two APIs and three workers run one experiment again and again, each time through another fault.
 * Its report must be that of {@code weft run}.
 */
@Tag("slow")
class FaultsTest {
  private static final List<String> HOSTS = List.of("ash", "birch", "cedar");
  private static final String SPEC =
      """
      workloads: {sum: {program: "%s"}}
      mixes: [[sum, sum]]
      policies: [icount, round-robin, arpa]
      sampling: {interval: 400K, warmup: 10K, settle: 10K, maxRegions: 2, tuples: 4}
      """;

  @TempDir static Path home;

  private static final Map<Rest, WeftProcess> APIS = new LinkedHashMap<>();
  private static final Map<String, WeftProcess> WORKERS = new HashMap<>();
  private static Deployment deployment;
  private static Rest rest;
  private static String undisturbed;

  private String id;

  @BeforeAll
  static void start() throws IOException {
    deployment = new Deployment(home, false);
    rest = deployment.rest();
    for (Rest api : List.of(rest, Deployment.anotherPort())) {
      APIS.put(api, deployment.startApi(api, Map.of()));
    }
    for (String host : HOSTS) {
      WORKERS.put(host, deployment.startWorker(host, Map.of()));
    }
    Files.write(home.resolve("sum"), Guest.LONG_SUM.binary());
    Path spec = Files.writeString(home.resolve("spec.yaml"), SPEC.formatted("./sum"));
    undisturbed = WeftProcess.run(home, Map.of(), "run", spec.toString(), "--format=json").out();
  }

  @AfterAll
  static void stop() throws IOException {
    deployment.close();
  }

  /** Deleting an experiment deletes its results, so the next test's jobs are run afresh. */
  @AfterEach
  void forgetTheResults() {
    rest.read("/experiments").findValuesAsString("id").forEach(rest::delete);
  }

  @Test
  void aWorkerIsKilledInMidJob() throws IOException {
    submitAndAwaitMixRuns(rest);

    String job = freezeInMidJob("ash");
    WORKERS.get("ash").kill();

    assertThat(awaitTheUndisturbedReport(rest).get(job).get("setbacks").asInt()).isPositive();
    WORKERS.put("ash", deployment.startWorker("ash", Map.of()));
  }

  @Test
  void aWorkerIsFrozenPastItsLeaseAndReturns() throws IOException {
    submitAndAwaitMixRuns(rest);

    String job = freezeInMidJob("birch");
    WeftProcess.patiently().until(() -> jobs(rest).get(job).get("setbacks").asInt() > 0);
    WORKERS.get("birch").signal("CONT");

    awaitTheUndisturbedReport(rest);
    WeftProcess.patiently().until(() -> rest.read("/workers").size() == HOSTS.size());
  }

  @Test
  void eachApiIsKilledWhileItDispatches() throws IOException {
    for (Rest victim : List.copyOf(APIS.keySet())) {
      Rest survivor = APIS.keySet().stream().filter(api -> api != victim).findFirst().orElseThrow();
      submitAndAwaitMixRuns(victim);
      String justAccepted = victim.submitSmall();

      APIS.get(victim).kill();

      // Workers fetch blobs from one address, behind which an orchestrator would start another.
      APIS.put(victim, deployment.startApi(victim, Map.of()));
      awaitTheUndisturbedReport(survivor);
      survivor.awaitEnd(justAccepted, "succeeded");
      forgetTheResults();
    }
  }

  @Test
  void anApiFreezesWhileItHoldsTheLedger() throws IOException, SQLException {
    WeftProcess second = List.copyOf(APIS.values()).get(1);
    String held =
        """
        select count(*) from pg_locks join pg_stat_activity using (pid)
        where locktype = 'advisory' and granted and state_change < now() - interval '0.3 s'
        """;
    JdbcClient database = deployment.database();
    try (Connection holder = deployment.connect()) {
      // While this holds the ledger, both APIs queue for it, and the frozen one then gets it.
      holder.createStatement().execute("select pg_advisory_lock(x'77656674'::integer)");
      WeftProcess.patiently().pollDelay(Duration.ofSeconds(2)).until(() -> true);
      second.signal("STOP");
    }
    try {
      WeftProcess.patiently().until(() -> database.sql(held).query(Integer.class).single() > 0);
      submitAndAwaitMixRuns(rest);
      awaitTheUndisturbedReport(rest);
    } finally {
      second.signal("CONT");
    }
  }

  @Test
  void theBrokerIsKilled() throws IOException {
    submitAndAwaitMixRuns(rest);

    deployment.broker().kill();
    String acceptedMeanwhile = rest.submitSmall();
    WeftProcess.patiently().until(() -> rest.get("/actuator/health/readiness").status() == 503);
    deployment.broker().start();

    awaitTheUndisturbedReport(rest);
    rest.awaitEnd(acceptedMeanwhile, "succeeded");
  }

  @Test
  void postgresIsKilled() throws IOException {
    submitAndAwaitMixRuns(rest);
    String justAccepted = rest.submitSmall();

    deployment.killPostgres();
    WeftProcess.patiently()
        .during(Duration.ofSeconds(10))
        .until(() -> rest.get(Rest.EXPERIMENTS).status() == 503);
    deployment.startPostgres();

    WeftProcess.patiently().until(() -> rest.get(Rest.EXPERIMENTS).status() == 200);
    assertThat(awaitTheUndisturbedReport(rest).values())
        .allMatch(job -> job.get("setbacks").asInt() == 0);
    rest.awaitEnd(justAccepted, "succeeded");
  }

  @Test
  void messagesAreCorruptedRepeatedAndReordered() {
    Broker broker = deployment.broker();
    submitAndAwaitMixRuns(rest);
    awaitTheUndisturbedReport(rest);
    forgetTheResults();
    Map<String, List<String>> earlier = new HashMap<>();
    for (String topic :
        List.of(Topics.RESULTS, Topics.REVOCATIONS, Topics.jobs(Model.present().key()))) {
      List<String> all = broker.messages(topic);
      earlier.put(topic, all.subList(Math.max(0, all.size() - 200), all.size()));
    }
    List<String> wrong =
        earlier.get(Topics.RESULTS).stream()
            .filter(message -> message.contains("\"cycles\":"))
            .map(message -> message.replaceAll("(\"cycles\":)(\\d)", "$11$2"))
            .toList();

    submitAndAwaitMixRuns(rest);
    broker.produce(Topics.RESULTS, wrong);
    earlier.forEach(
        (topic, messages) -> {
          List<String> twice = new ArrayList<>(messages);
          twice.addAll(messages);
          Collections.shuffle(twice, new Random(1));
          broker.produce(topic, twice);
        });

    assertThat(wrong).as("results that parse, ahead of the real ones").hasSizeGreaterThan(10);
    awaitTheUndisturbedReport(rest);
  }

  @Test
  void everyCachedBlobIsCorrupted() throws IOException {
    submitAndAwaitMixRuns(rest);
    List<Path> cached = new ArrayList<>();
    for (String host : HOSTS) {
      try (Stream<Path> files = Files.walk(deployment.cacheOf(host))) {
        files.filter(file -> Sha256.isHash(file.getFileName().toString())).forEach(cached::add);
      }
    }

    for (Path file : cached) {
      byte[] content = Files.readAllBytes(file);
      for (int at = content.length / 2; at < content.length; at += 16) {
        content[at] ^= 1;
      }
      Files.write(file, content);
    }

    assertThat(cached).hasSizeGreaterThan(HOSTS.size());
    awaitTheUndisturbedReport(rest);
  }

  @Test
  void theWholeOfServeIsKilled(@TempDir Path elsewhere) throws IOException {
    try (RunningService first = new RunningService(elsewhere, WeftProcess.QUICK_START, 2)) {
      submitAndAwaitMixRuns(first.rest());
      first.kill();
    }

    try (RunningService second = new RunningService(elsewhere, WeftProcess.QUICK_START, 2)) {
      awaitTheUndisturbedReport(second.rest());
    }
  }

  @Test
  void aJobThatKillsItsWorkersIsGivenUpAndTheJobBesideItIsNot() throws IOException {
    WORKERS.values().forEach(WeftProcess::close);
    Map<String, String> fragile =
        Map.of(
            "WEFT_SLOTS",
            "2",
            "JDK_JAVA_OPTIONS",
            WeftProcess.QUICK_JIT + " -Xmx128m -XX:+ExitOnOutOfMemoryError");
    String greedy = rest.upload(Guest.GREEDY.binary());
    String bystander = rest.submit(Specs.endless(rest.upload(Guest.ENDLESS.binary())));
    id = rest.submit(Specs.halfFaulty(rest.upload(Guest.SUM.binary()), greedy));

    List<WeftProcess> launched = new ArrayList<>();
    WeftProcess.patiently()
        .until(
            () -> {
              // Until then one worker has both jobs. On their last attempts each needs its own.
              long dead = launched.stream().filter(worker -> !worker.isAlive()).count();
              if (launched.size() - dead < (dead < 2 ? 1 : 2)) {
                launched.add(deployment.launch("worker", fragile));
              }
              return rest.count(id, "failed") > 0;
            });
    assertThat(rest.jobs(bystander).get(0).get("setbacks").asInt()).isPositive();
    assertThat(rest.experiment(bystander).has("finishedAt")).isFalse();
    rest.cancel(bystander);

    rest.awaitEnd(id, "failed");
    assertThat(launched).filteredOn(worker -> !worker.isAlive()).hasSize(3);
    assertThat(
            rest.read("/experiments/" + id + "/jobs?onlyFailed=true").findValuesAsString("failure"))
        .singleElement()
        .asString()
        .contains("given up after attempt 3", "died");
    assertThat(rest.report(id).findValuesAsString("coverage")).containsExactly("1.0", "0.0");
    launched.forEach(WeftProcess::close);
    for (String host : HOSTS) {
      WORKERS.put(host, deployment.startWorker(host, Map.of()));
    }
  }

  private void submitAndAwaitMixRuns(Rest api) {
    id = api.submit(SPEC.formatted(api.upload(Guest.LONG_SUM.binary())));
    JsonNode counts =
        WeftProcess.patiently()
            .until(() -> api.experiment(id).get("jobs"), jobs -> jobs.get("done").asInt() > 4);
    assertThat(counts.get("reused").asInt()).isZero();
    assertThat(counts.get("total").asInt())
        .isGreaterThan(counts.get("done").asInt() + HOSTS.size());
  }

  /** Leaves a worker stopped, and returns the job that it holds. */
  private String freezeInMidJob(String host) throws IOException {
    while (!rest.experiment(id).has("finishedAt")) {
      WORKERS.get(host).signal("STOP");
      // What it sent just before must be read before the list is believed.
      Optional<String> held =
          WeftProcess.patiently()
              .pollDelay(Duration.ofSeconds(1))
              .until(() -> jobOf(host), job -> true);
      if (held.isPresent()) {
        return held.get();
      }
      WORKERS.get(host).signal("CONT");
      WeftProcess.patiently()
          .until(() -> jobOf(host).isPresent() || rest.experiment(id).has("finishedAt"));
    }
    throw new AssertionError(host + " was never caught in a job");
  }

  private Optional<String> jobOf(String host) {
    return rest.jobs(id).stream()
        .filter(job -> Rest.isRunning(job) && job.get("worker").asString().startsWith(host))
        .map(job -> job.get("id").asString())
        .findFirst();
  }

  private Map<String, JsonNode> awaitTheUndisturbedReport(Rest api) {
    api.awaitEnd(id, "succeeded");
    assertThat(api.get(Rest.EXPERIMENTS + "/" + id + "/report").text()).isEqualTo(undisturbed);
    return jobs(api);
  }

  private Map<String, JsonNode> jobs(Rest api) {
    return api.jobs(id).stream()
        .collect(Collectors.toMap(job -> job.get("id").asString(), job -> job));
  }
}
