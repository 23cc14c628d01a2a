package dev.weft.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.cli.service.WeftProcess.Ended;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.job.Model;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.wire.Assignment;
import dev.weft.experiment.wire.Event;
import dev.weft.experiment.wire.Messages;
import dev.weft.experiment.wire.Ticket;
import dev.weft.experiment.wire.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/**
 * {@code weft api} and {@code weft worker}. Each worker has one slot, and Kafka wants TLS and a
 * password.
 */
class SeparateProcessesTest {
  @TempDir static Path home;
  private static Deployment deployment;

  private final Rest rest = deployment.rest();
  private final Map<String, Object> broker = deployment.broker().clientSettings();
  private final List<WeftProcess> workers = new ArrayList<>();

  @BeforeAll
  static void start() throws IOException {
    deployment = new Deployment(home, true);
    deployment.startApi(deployment.rest(), Map.of());
  }

  @AfterAll
  static void stop() throws IOException {
    deployment.close();
  }

  @AfterEach
  void leaveNothingRunning() {
    rest.get(Rest.EXPERIMENTS).json(200).findValuesAsString("id").forEach(rest::cancel);
    workers.forEach(WeftProcess::close);
  }

  @Test
  void aFreeWorkerTakesEveryJobWhileAnotherRunsALongOne() throws IOException {
    startWorker();
    startWorker();
    String endless = rest.occupySlot();
    rest.cancel(rest.occupySlot());
    Files.write(home.resolve("sum"), Guest.SUM.binary());
    String spec = Specs.small("PROGRAM", Specs.fresh(), "icount, round-robin, static-partition");

    String id = rest.submit(spec.replace("PROGRAM", rest.upload(Guest.SUM.binary())));
    rest.awaitEnd(id, "succeeded");

    assertThat(rest.jobs(endless)).allMatch(Rest::isRunning);
    assertThat(rest.jobs(id)).map(this::deliveries).as("none was stuck and resent").containsOnly(1);
    Path file = Files.writeString(home.resolve("spec.yaml"), spec.replace("PROGRAM", "./sum"));
    Ended local = WeftProcess.run(home, Map.of(), "run", file.toString(), "--format=json");
    assertThat(rest.report(id).get("rows"))
        .isEqualTo(Json.read(local.out(), JsonNode.class).get("rows"));
  }

  @Test
  void aStoppedWorkerHandsItsJobBackAndAKilledOneCostsItAnAttempt() throws IOException {
    WeftProcess stopped = startWorker();
    String id = rest.occupySlot();
    WeftProcess killed = startWorker();
    JsonNode firstRun = rest.jobs(id).get(0);

    stopped.close();
    JsonNode secondRun = awaitAnotherWorker(id, firstRun);
    assertThat(secondRun.get("setbacks").asInt()).isZero();

    killed.kill();
    startWorker();
    assertThat(awaitAnotherWorker(id, secondRun).get("setbacks").asInt()).isOne();
  }

  @Tag("slow")
  @Test
  void aJobIsGivenUpAfterThreeSetbacksButALaterExperimentOrARetryRunsIt() throws IOException {
    workers.add(deployment.startWorker("misled", Map.of("WEFT_WORKER_TOKEN", "wrong")));
    String program = rest.upload(Guest.SUM.binary());
    String spec = Specs.small(program, Specs.fresh(), "icount");
    String unlucky = rest.submit(spec);
    String retried = rest.submit(Specs.small(program, Specs.fresh(), "icount"));

    rest.awaitEnd(unlucky, "failed");
    rest.awaitEnd(retried, "failed");
    JsonNode failedReport = rest.report(unlucky);
    assertThat(rest.jobs(unlucky).get(0).get("failure").asString())
        .contains("given up after attempt 3", "WEFT_WORKER_TOKEN");

    workers.get(0).close();
    startWorker();
    String later = rest.run(spec);
    assertThat(rest.report(unlucky)).isEqualTo(failedReport);

    for (String id : List.of(unlucky, retried)) {
      rest.send("POST", Rest.EXPERIMENTS + "/" + id + "/retry").json(200);
      assertThat(rest.awaitEnd(id, "succeeded").get("failed").asInt()).isZero();
    }
    assertThat(rest.report(unlucky)).isEqualTo(rest.report(later));
    assertThat(rest.count(retried, "reused")).isZero();
  }

  @Test
  void lostUnreadableAndRepeatedMessagesChangeNothing() throws Exception {
    String jobsTopic = Topics.jobs(Model.present().key());
    startWorker();
    String blocker = rest.occupySlot();
    long sentBefore = endOf(jobsTopic);
    String id = rest.submitSmall();
    WeftProcess.patiently().until(() -> endOf(jobsTopic) > sentBefore);
    try (Admin admin = Admin.create(broker)) {
      RecordsToDelete everything = RecordsToDelete.beforeOffset(endOf(jobsTopic));
      admin.deleteRecords(Map.of(new TopicPartition(jobsTopic, 0), everything)).all().get();
    }
    for (String topic : List.of(jobsTopic, Topics.RESULTS, Topics.REVOCATIONS)) {
      deployment
          .broker()
          .produce(
              topic,
              Arrays.asList(
                  "not JSON",
                  null,
                  Messages.write(Map.of()),
                  Messages.write(Map.of("event", "finished"))));
    }
    rest.cancel(blocker);

    rest.awaitEnd(id, "succeeded");
    List<JsonNode> jobs = rest.jobs(id);
    assertThat(deliveries(jobs.get(0))).isGreaterThan(1);

    Ticket ticket = new Ticket(jobs.get(0).get("id").asString(), deliveries(jobs.get(0)));
    for (JobResult late :
        List.of(
            JobResult.failed(ticket.jobId(), "a second answer"),
            new JobResult(ticket.jobId(), null, null, null, null, 1))) {
      send(new Event.Finished("latecomer", ticket, late, List.of()));
    }
    rest.occupySlot();
    assertThat(rest.jobs(id)).isEqualTo(jobs);
  }

  @Test
  void aJobGoesOnlyToWorkersThatHaveEveryVersionThatItNeeds() throws Exception {
    Model otherCore = changed("core");
    Model otherArpa = changed("arpa");
    String program = rest.upload(Guest.SUM.binary());
    String withArpa = rest.submit(Specs.small(program, Specs.fresh(), "arpa"));
    String without = rest.submit(Specs.small(program, Specs.fresh(), "icount"));

    WeftProcess.patiently()
        .until(
            () -> {
              send(new Event.Heartbeat("other-core", otherCore, 8, List.of(), 0));
              send(new Event.Heartbeat("other-arpa", otherArpa, 8, List.of(), 0));
              return deployment.broker().messages(Topics.jobs(otherArpa.key()));
            },
            messages -> !messages.isEmpty());

    assertThat(deployment.broker().messages(Topics.jobs(otherArpa.key())))
        .map(message -> Messages.read(message, Assignment.class).orElseThrow().ticket().jobId())
        .containsOnly(rest.jobs(without).get(0).get("id").asString());
    assertThat(rest.experiment(withArpa).get("waiting").asString()).contains("no worker of model");
    assertThat(rest.read("/workers").findValuesAsString("current"))
        .containsExactly("false", "false");

    // Those two now fall silent, so what was sent to them comes back.
    startWorker();
    rest.awaitEnd(withArpa, "succeeded");
    rest.awaitEnd(without, "succeeded");
    assertThat(deployment.broker().messages(Topics.jobs(otherCore.key()))).isEmpty();
  }

  @Test
  void kafkaRefusesAWrongPassword() throws IOException {
    Ended api =
        deployment
            .launch("api", Map.of("WEFT_KAFKA_PASSWORD", "wrong", "WEFT_PORT", "0"))
            .awaitEnd();

    assertThat(api.code()).isOne();
    assertThat(api.err()).contains("WEFT_KAFKA_SERVERS", "Authentication failed");
  }

  @Test
  void thereIsNoDefaultSecret() throws IOException {
    Ended api = WeftProcess.run(home, WeftProcess.QUICK_START, "api");

    assertThat(api.code()).isEqualTo(2);
    assertThat(api.err()).contains("WEFT_TOKEN", "WEFT_WORKER_TOKEN", "WEFT_DATABASE_PASSWORD");
  }

  private WeftProcess startWorker() throws IOException {
    WeftProcess worker = deployment.startWorker("worker" + workers.size(), Map.of());
    workers.add(worker);
    return worker;
  }

  private JsonNode awaitAnotherWorker(String id, JsonNode before) {
    return rest.awaitFirstJob(
        id, job -> Rest.isRunning(job) && !job.get("worker").equals(before.get("worker")));
  }

  private int deliveries(JsonNode job) {
    return deployment
        .database()
        .sql("select delivery from job where id = ?")
        .param(job.get("id").asString())
        .query(Integer.class)
        .single();
  }

  private long endOf(String topic) throws Exception {
    TopicPartition only = new TopicPartition(topic, 0);
    try (Admin admin = Admin.create(broker)) {
      return admin.listOffsets(Map.of(only, OffsetSpec.latest())).all().get().get(only).offset();
    }
  }

  private void send(Event event) {
    deployment.broker().produce(Topics.RESULTS, List.of(Messages.write(event)));
  }

  private static Model changed(String part) {
    SortedMap<String, Integer> versions = new TreeMap<>(Model.present().versions());
    versions.merge(part, 1, Integer::sum);
    return new Model(versions);
  }
}
