package dev.weft.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.cli.service.WeftProcess.Ended;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.wire.Event;
import dev.weft.experiment.wire.Ticket;
import dev.weft.experiment.wire.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** {@code weft api} and {@code weft worker}. Each worker has one slot. */
class SeparateProcessesTest {
  @TempDir static Path home;
  private static Deployment deployment;

  private final Rest rest = deployment.rest();
  private final Map<String, Object> broker = Map.of("bootstrap.servers", deployment.kafka());
  private final List<WeftProcess> workers = new ArrayList<>();

  @BeforeAll
  static void start() throws IOException {
    deployment = new Deployment(home);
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

  @Test
  void aJobIsGivenUpAfterThreeSetbacksButALaterExperimentRunsIt() throws IOException {
    Map<String, String> faults =
        Map.of("WEFT_WORKER_TOKEN", "wrong", "WEFT_CACHE_DIR", home.resolve("empty").toString());
    workers.add(deployment.start("worker", faults));
    String spec = Specs.small(rest.upload(Guest.SUM.binary()), Specs.fresh(), "icount");
    String unlucky = rest.submit(spec);
    rest.awaitEnd(unlucky, "failed");
    JsonNode failedReport = rest.report(unlucky);
    assertThat(rest.jobs(unlucky).get(0).get("failure").asString())
        .contains("given up after attempt 3", "WEFT_WORKER_TOKEN");

    workers.get(0).close();
    startWorker();
    rest.awaitEnd(rest.submit(spec), "succeeded");
    assertThat(rest.report(unlucky)).isEqualTo(failedReport);
  }

  @Test
  void lostUnreadableAndRepeatedMessagesChangeNothing() throws Exception {
    long sentBefore = jobsTopicEnd();
    String id = rest.submitSmall();
    WeftProcess.patiently().until(() -> jobsTopicEnd() > sentBefore);
    try (Admin admin = Admin.create(broker)) {
      RecordsToDelete everything = RecordsToDelete.beforeOffset(jobsTopicEnd());
      admin.deleteRecords(Map.of(new TopicPartition(Topics.JOBS, 0), everything)).all().get();
    }
    startWorker();
    for (String topic : List.of(Topics.JOBS, Topics.RESULTS, Topics.REVOCATIONS)) {
      produce(topic, "not JSON", "{}", "null", "{\"event\": \"finished\"}", null);
    }
    rest.awaitEnd(id, "succeeded");
    List<JsonNode> jobs = rest.jobs(id);
    assertThat(deliveries(jobs.get(0))).isGreaterThan(1);

    Ticket ticket = new Ticket(jobs.get(0).get("id").asString(), deliveries(jobs.get(0)));
    for (JobResult late :
        List.of(
            JobResult.failed(ticket.jobId(), "a second answer"),
            new JobResult(ticket.jobId(), null, null, null, null, 1))) {
      produce(Topics.RESULTS, Json.write(new Event.Finished("latecomer", ticket, late)));
    }
    rest.occupySlot();
    assertThat(rest.jobs(id)).isEqualTo(jobs);
  }

  @Test
  void aWorkersTokenReachesOnlyBlobs() throws IOException {
    Rest worker = new Rest(rest.url(), Deployment.WORKER_TOKEN);

    assertThat(AccessTest.routes())
        .allSatisfy(
            route ->
                assertThat(worker.send(route.method(), route.path()).status() == 403)
                    .as("%s is forbidden", route)
                    .isEqualTo(!route.path().startsWith("/api/v1/blobs/")));
  }

  @Test
  void thereIsNoDefaultSecret() throws IOException {
    Ended api = WeftProcess.run(home, WeftProcess.QUICK_START, "api");

    assertThat(api.code()).isEqualTo(2);
    assertThat(api.err()).contains("WEFT_TOKEN", "WEFT_WORKER_TOKEN", "WEFT_DATABASE_PASSWORD");
  }

  private WeftProcess startWorker() throws IOException {
    WeftProcess worker = deployment.start("worker", Map.of());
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

  private long jobsTopicEnd() throws Exception {
    TopicPartition jobs = new TopicPartition(Topics.JOBS, 0);
    try (Admin admin = Admin.create(broker)) {
      return admin.listOffsets(Map.of(jobs, OffsetSpec.latest())).all().get().get(jobs).offset();
    }
  }

  private void produce(String topic, String... messages) {
    try (var kafka = new KafkaProducer<>(broker, new StringSerializer(), new StringSerializer())) {
      for (String message : messages) {
        kafka.send(new ProducerRecord<>(topic, message));
      }
    }
  }
}
