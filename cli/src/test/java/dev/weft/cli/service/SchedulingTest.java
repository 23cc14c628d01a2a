package dev.weft.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.experiment.json.Json;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class SchedulingTest {
  private final Team team = Team.create();
  private final Rest rest = team.member();
  private final String sum = rest.upload(Guest.SUM.binary());

  @AfterEach
  void leaveNothingRunning() {
    rest.read("/experiments?group=" + team.name()).findValuesAsString("id").forEach(rest::delete);
  }

  @Test
  void tenJobsFinishPromptlyBehindAnotherGroupsTenThousand() {
    String large =
        rest.submit(
            Specs.sweep(sum, Specs.fresh(), 1000)
                .replace("sweep: {", "sweep: {l2.latency: {from: 5, to: 14}, "),
            "?priority=100");
    WeftProcess.patiently().until(() -> rest.count(large, "total") > 10_000);
    Rest other = Team.create().member();
    int before = rest.count(large, "done");

    String small = other.run(Specs.sweep(other.upload(Guest.SUM.binary()), Specs.fresh(), 7));

    assertThat(other.count(small, "total")).isBetween(9, 10);
    assertThat(rest.count(large, "done") - before).isLessThan(1000);
  }

  @Test
  void aLostMessageIsSentAgainThoughNoWorkerEverIdles() throws IOException {
    Rest other = Team.create().member();
    String lost = other.occupySlot();
    String job = other.jobs(lost).get(0).get("id").asString();
    String backlog = rest.submit(Specs.sweep(sum, Specs.fresh(), 1000).replace("2K", "20K"));
    WeftProcess.patiently().until(() -> rest.count(backlog, "done") > 10);

    // As an API leaves it that is killed between its commit and its send.
    RunningService.shared()
        .database()
        .sql(
            "update job set state = 'SENT', delivery = delivery + 1, sent_at = now() - interval '1 min' where id = ?")
        .param(job)
        .update();

    other.awaitFirstJob(lost, Rest::isRunning);
    other.cancel(lost);
    assertThat(rest.experiment(backlog).has("finishedAt")).isFalse();
  }

  @Test
  void cancellingARetryLeavesTheJobFailed() {
    String id = rest.submit(Specs.halfFaulty(sum, rest.upload(Guest.FAULTY.binary())));
    rest.awaitEnd(id, "failed");
    JsonNode report = rest.report(id);
    rest.occupySlot();
    rest.occupySlot();

    rest.call("POST", "/experiments/" + id + "/retry", "").json(200);

    assertThat(rest.cancel(id).at("/jobs/failed").asInt()).isOne();
    assertThat(rest.report(id)).isEqualTo(report);
  }

  @Test
  void jobsThatARetryMakesNeedlessAreDropped() throws IOException {
    String id = rest.submit(Specs.halfFaulty(sum, rest.upload(Guest.FAULTY.binary())));
    JsonNode counts = rest.awaitEnd(id, "failed");
    RunningService.shared()
        .database()
        .sql(
            """
            with tuple as (insert into job (id, kind, definition, state) values (:id, 'simulation', '{}', 'SHELVED'))
            insert into experiment_job (experiment_id, job_id, label, prerequisite, reused, work, outcome, failure)
            values (:id::uuid, :id, 'of an earlier draw', false, false, 0, 'FAILED', 'a cause')
            """)
        .param("id", id)
        .update();
    assertThat(rest.count(id, "failed")).isEqualTo(2);

    rest.call(
            "POST",
            "/experiments/" + id + "/retry?job=" + rest.jobs(id).get(0).get("id").asString(),
            "")
        .json(200);

    assertThat(rest.awaitEnd(id, "failed")).isEqualTo(counts);
  }

  @Test
  void aJobOfSeveralMegabytesWithLongNamesRunsAndALargerOneIsRefused() {
    String name =
        new Random(1)
            .ints(200, 0x4e00, 0x9fff)
            .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
            .toString();
    String spec =
        "workloads: {%s: {program: '%s', args: [%%s]}}\nmixes: [{name: m, threads: [%s]}]\npolicies: [icount]\nsampling: none\nmachine: msim-8wide"
            .formatted(name, sum, String.join(", ", Collections.nCopies(8, name)));

    String id = rest.run(spec.formatted("x".repeat(200_000)));

    assertThat(rest.read("/results?group=" + team.name()).findValuesAsString("experiment"))
        .containsExactly(id);
    assertThat(rest.post(spec.formatted("x".repeat(600_000))).faults(422))
        .containsExactly("workloads");
  }

  @Test
  void aFreedSlotGoesToTheGroupThatHoldsFewest() {
    Rest other = Team.create().member();
    List<String> ours = new ArrayList<>(List.of(rest.occupySlot(), rest.occupySlot()));
    for (int i = 0; i < 6; i++) {
      ours.add(rest.submit(Specs.endless(rest.upload(Guest.ENDLESS.binary()))));
    }
    String theirs = other.submit(Specs.endless(other.upload(Guest.ENDLESS.binary())));
    other.awaitFirstJob(theirs, job -> true);

    // Jobs that were sent before theirs came are ahead of it, until the window has shrunk to one.
    WeftProcess.patiently().until(() -> waitingInKafka() == 1);
    ours.subList(0, 2).forEach(rest::cancel);

    try {
      other.awaitFirstJob(theirs, Rest::isRunning);
      assertThat(ours.subList(3, ours.size())).allMatch(id -> rest.count(id, "running") == 0);
    } finally {
      other.cancel(theirs);
    }
  }

  @Test
  void aHigherPriorityGoesFirstWithinAGroup() {
    String argument = Specs.fresh();
    rest.run(Specs.sweep(sum, argument, 1));
    List<String> blockers = List.of(rest.occupySlot(), rest.occupySlot());
    String early = rest.submit(Specs.sweep(sum, argument, 200));
    String urgent =
        rest.submit(Specs.sweep(sum, argument, 200).replace("[icount]", "[round-robin]"));
    rest.call("PATCH", "/experiments/" + urgent, "{'priority': 1}").json(200);
    WeftProcess.patiently()
        .until(() -> rest.count(early, "total") > 200 && rest.count(urgent, "total") > 200);

    blockers.forEach(rest::cancel);
    rest.awaitEnd(early, "succeeded");
    rest.awaitEnd(urgent, "succeeded");

    assertThat(medianEnd(urgent)).isBefore(medianEnd(early));
  }

  @Test
  void aRetryRunsOnlyTheFailedJob() {
    String id = rest.submit(Specs.halfFaulty(sum, rest.upload(Guest.FAULTY.binary())));
    JsonNode counts = rest.awaitEnd(id, "failed");
    List<JsonNode> jobs = rest.jobs(id);
    String route = "/experiments/" + id + "/retry?job=";
    String failed =
        rest.read("/experiments/" + id + "/jobs?onlyFailed=true").at("/0/id").asString();

    assertThat(
            rest.call("POST", route + jobs.get(jobs.size() - 1).get("id").asString(), "")
                .faults(409))
        .containsExactly("job");
    assertThat(rest.call("POST", route + failed, "").json(200).get("state").asString())
        .isEqualTo("running");

    assertThat(rest.awaitEnd(id, "failed")).isEqualTo(counts);
    assertThat(rest.jobs(id)).as("with the same times").isEqualTo(jobs);
  }

  @Test
  void progressStreamsWithAnEstimateUntilTheEnd() {
    String spec = Specs.small(rest.upload(Guest.LONG_SUM.binary()), Specs.fresh(), "icount");
    String blocker = rest.occupySlot();
    String id = rest.submit(spec.replace("10K", "1M"));

    Rest.Reply stream = rest.get(Rest.EXPERIMENTS + "/" + id + "/events");

    List<JsonNode> events =
        stream
            .text()
            .lines()
            .filter(line -> line.startsWith("data:"))
            .map(line -> Json.read(line.substring(5), JsonNode.class))
            .toList();
    assertThat(stream.header("Content-Type")).startsWith("text/event-stream");
    assertThat(events).hasSizeGreaterThan(1).last().isEqualTo(rest.experiment(id));
    assertThat(events.stream().map(event -> event.at("/jobs/done").asInt()).toList()).isSorted();
    // A profile is taken to need 2.5 s, and the mix of one whole program 250 s, on two slots.
    assertThat(rest.experiment(blocker).get("secondsLeft").asInt()).isEqualTo(250 / 2);
  }

  @Test
  void aKeyMakesRepeatsOneExperimentEvenAtOnce() {
    String spec = Specs.small(sum, Specs.fresh(), "icount");
    String[] key = {"Idempotency-Key", "night 1"};

    Set<JsonNode> ids =
        IntStream.range(0, 6)
            .parallel()
            .mapToObj(i -> rest.post(spec, "", key).json(201).get("id"))
            .collect(Collectors.toSet());

    assertThat(ids).hasSize(1);
    assertThat(rest.read("/experiments?group=" + team.name())).hasSize(1);
    assertThat(rest.post(spec, "?priority=1", key).faults(422)).containsExactly("Idempotency-Key");
    String colleagues = team.admin().post(spec, "", key).json(201).get("id").asString();
    assertThat(colleagues).isNotEqualTo(ids.iterator().next().asString());
    team.admin().delete(colleagues);
  }

  private Instant medianEnd(String id) {
    List<Instant> ends =
        rest.jobs(id).stream()
            .map(job -> Instant.parse(job.get("doneAt").asString()))
            .sorted()
            .toList();
    return ends.get(ends.size() / 2);
  }

  private static int waitingInKafka() throws IOException {
    return RunningService.shared()
        .database()
        .sql("select count(*) from job where state = 'SENT'")
        .query(Integer.class)
        .single();
  }
}
