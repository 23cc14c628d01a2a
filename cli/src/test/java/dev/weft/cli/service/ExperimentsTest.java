package dev.weft.cli.service;

import static dev.weft.cli.service.Rest.EXPERIMENTS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ExperimentsTest {
  private final Rest rest = RunningService.shared().rest();
  private final String sum = rest.upload(Guest.SUM.binary());

  @Test
  void aSubmissionIsQueuedAndListedFirst() {
    Rest.Reply reply = rest.post(Specs.small(sum, Specs.fresh(), "icount"));
    String id = reply.json(201).get("id").asString();

    assertThat(reply.json(201).get("state").asString()).isIn("queued", "running");
    assertThat(reply.header("Location")).isEqualTo(EXPERIMENTS + "/" + id);
    assertThat(rest.get(EXPERIMENTS + "?size=1").json(200).findValuesAsString("id"))
        .containsExactly(id);
  }

  @Test
  void aRepeatedExperimentSimulatesNothing() {
    String spec = Specs.small(sum, Specs.fresh(), "icount, round-robin");
    String first = rest.submit(spec);
    JsonNode firstJobs = rest.awaitEnd(first, "succeeded");
    String second = rest.submit(spec);
    JsonNode secondJobs = rest.awaitEnd(second, "succeeded");

    assertThat(firstJobs.get("reused").asInt()).isZero();
    assertThat(firstJobs.get("done")).isEqualTo(firstJobs.get("total"));
    assertThat(secondJobs.get("reused")).isEqualTo(firstJobs.get("total"));
    assertThat(rest.report(second)).isEqualTo(rest.report(first));
  }

  @Test
  void anAddedPolicyRunsOnlyItsOwnJobs() {
    String argument = Specs.fresh();
    JsonNode before = rest.awaitEnd(rest.submit(Specs.small(sum, argument, "icount")), "succeeded");
    String wider = rest.submit(Specs.small(sum, argument, "icount, round-robin"));
    JsonNode after = rest.awaitEnd(wider, "succeeded");

    assertThat(after.get("reused")).isEqualTo(before.get("total"));
    assertThat(after.get("total").asInt() - before.get("total").asInt())
        .isEqualTo(rest.report(wider).at("/rows/1/tuples").size());
  }

  @Test
  void twoNamesForOnePolicyShareTheirJobs() {
    String once = rest.submit(Specs.small(sum, Specs.fresh(), "icount"));
    String twice = rest.submit(Specs.small(sum, Specs.fresh(), "icount, {name: b, use: icount}"));

    assertThat(rest.awaitEnd(twice, "succeeded")).isEqualTo(rest.awaitEnd(once, "succeeded"));
    assertThat(rest.report(twice).get("rows")).hasSize(2);
  }

  @Test
  void aGuestFaultFailsItsJobAndTheOtherRowsStillReport() {
    String id = rest.submit(Specs.halfFaulty(sum, rest.upload(Guest.FAULTY.binary())));

    assertThat(rest.awaitEnd(id, "failed").get("failed").asInt()).isOne();
    JsonNode failed = rest.get(EXPERIMENTS + "/" + id + "/jobs?onlyFailed=true").json(200);
    assertThat(failed).hasSize(1);
    assertThat(failed.at("/0/label").asString()).isEqualTo("faulty");
    assertThat(failed.at("/0/failure").asString()).containsIgnoringCase("pc").contains("0x8");
    assertThat(failed.at("/0/setbacks").asInt()).isZero();
    assertThat(rest.report(id).findValuesAsString("coverage")).containsExactly("1.0", "0.0");
  }

  @Test
  void jobsArePagedAndEachGivesItsCounters() {
    String id = rest.submitSmall();
    int total = rest.awaitEnd(id, "succeeded").get("total").asInt();
    String route = EXPERIMENTS + "/" + id + "/jobs";

    Rest.Reply page = rest.get(route + "?size=2&page=1");
    assertThat(page.header("X-Total-Count")).isEqualTo(String.valueOf(total));
    assertThat(page.json(200)).containsExactlyElementsOf(rest.jobs(id).subList(2, 4));

    String job = rest.report(id).at("/rows/0/tuples/0/job").asString();
    JsonNode measured = rest.get(route + "/" + job).json(200).at("/result/measurement");
    assertThat(measured.get("cycles").asLong()).isPositive();
    assertThat(measured.at("/threads/1/counters")).isNotEmpty();
    assertThat(measured.get("epochs").isArray()).isTrue();
  }

  @Test
  void noSlotIdlesWhileAJobWaitsBehindALongOne() {
    String endless = rest.occupySlot();
    try {
      rest.awaitEnd(rest.submitSmall(), "succeeded");
      assertThat(rest.jobs(endless)).allMatch(Rest::isRunning);
    } finally {
      rest.cancel(endless);
    }
  }

  @Test
  void cancellingFreesTheSlotsAndDropsWhatIsQueued() {
    List<String> running = List.of(rest.occupySlot(), rest.occupySlot());
    String queued = rest.submit(Specs.endless(rest.upload(Guest.ENDLESS.binary())));
    rest.awaitFirstJob(queued, job -> true);
    assertThat(rest.experiment(queued).get("state").asString()).isEqualTo("queued");

    assertThat(rest.cancel(queued).get("state").asString()).isEqualTo("cancelled");
    running.forEach(rest::cancel);

    // Both slots can be taken again only if none of the three endless jobs holds one.
    List.of(rest.occupySlot(), rest.occupySlot()).forEach(rest::cancel);
    assertThat(rest.jobs(queued).get(0).get("state").asString()).isEqualTo("cancelled");
  }

  @Test
  void aSharedJobRunsOnUntilItsLastExperimentIsCancelledAndCanBeAskedForAgain() {
    String spec = Specs.endless(rest.upload(Guest.ENDLESS.binary()));
    String first = rest.submit(spec);
    rest.awaitFirstJob(first, Rest::isRunning);
    String second = rest.submit(spec);
    assertThat(rest.awaitFirstJob(second, Rest::isRunning).get("reused").asBoolean()).isTrue();

    rest.cancel(first);
    assertThat(rest.jobs(second)).allMatch(Rest::isRunning);
    rest.cancel(second);

    String third = rest.submit(spec);
    assertThat(rest.awaitFirstJob(third, Rest::isRunning).get("reused").asBoolean()).isFalse();
    rest.cancel(third);
  }

  @Test
  void cancellingLeavesAFinishedExperimentAsItIs() {
    String id = rest.submitSmall();
    rest.awaitEnd(id, "succeeded");
    JsonNode before = rest.experiment(id);

    assertThat(rest.cancel(id)).isEqualTo(before);
  }
}
