package dev.weft.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TracesTest {
  /** It settles, warms up from checkpoints, mispredicts and misses. */
  private static final String BUNDLED =
      """
      workloads: {join: {program: hashjoin, args: ["256"]}, product: {program: matmul, args: ["256"]}}
      mixes: [[join, product]]
      policies: [{name: quick, use: {arpa: {epoch: 2048}}}]
      sampling: {interval: 100K, warmup: 10K, settle: 10K, maxRegions: 1, tuples: 1}
      """;

  private final RunningService service = RunningService.shared();
  private final Team team = Team.create();
  private final Rest owner = team.member();

  @Test
  void theTraceIsThatOfWeftTraceAndIsOpenToAllOnceBundledProgramsArePublished(@TempDir Path home)
      throws IOException {
    String id = publish(owner.run(BUNDLED));
    Path spec = Files.writeString(home.resolve("spec.yaml"), BUNDLED);
    Path log = home.resolve("trace.log");
    String[] command = {
      "trace", "" + spec, "--trace=" + log, "--trace-start=3000", "--trace-cycles=2000"
    };
    WeftProcess.Ended local = service.start("", command).type("").awaitEnd();

    Rest.Reply served = Team.create().member().get(route(id) + "?start=3000&cycles=2000");

    assertThat(local.err()).contains("Traced job " + mixJob(id));
    assertThat(served.status()).isEqualTo(200);
    assertThat(served.header("Content-Type")).startsWith("text/plain");
    assertThat(served.text().lines().filter(line -> line.startsWith("I\t")))
        .hasSizeGreaterThan(500);
    assertThat(served.text()).isEqualTo(Files.readString(log));
  }

  @Test
  void aPublishedExperimentsProgramIsTracedOnlyByThoseWhoHaveUploadedIt() {
    String route = route(publish(runSum()));
    Rest outsider = Team.create().admin();

    assertThat(team.admin().get(route).text()).startsWith("Kanata").contains("addi");
    assertThat(outsider.get(route).json(403).get("detail").asString())
        .contains("thread 0 is neither bundled nor uploaded by one of your groups");
    outsider.upload(Guest.SUM.binary());
    assertThat(outsider.get(route).status()).isEqualTo(200);
  }

  @Test
  void aBadWindowOrJobIsRefused() {
    String id = runSum();
    String jobs = Rest.EXPERIMENTS + "/" + id + "/jobs/";
    String profile = owner.jobs(id).get(0).get("id").asString();

    assertThat(owner.get(route(id) + "?cycles=10001").faults(400)).containsExactly("cycles");
    assertThat(owner.get(route(id) + "?cycles=0").faults(400)).containsExactly("cycles");
    assertThat(owner.get(route(id) + "?start=-1").faults(400)).containsExactly("start");
    assertThat(owner.get(route(id) + "?start=1000000").faults(422)).containsExactly("start");
    assertThat(owner.get(jobs + profile + "/trace").faults(422)).containsExactly("jobId");
    assertThat(owner.get(jobs + "none/trace").faults(404)).containsExactly("jobId");
  }

  @Test
  void whileOneTraceIsMadeOthersAreToldWhenToComeBack() {
    String route = route(owner.run(BUNDLED)) + "?cycles=10000";

    List<CompletableFuture<Rest.Reply>> requests =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                        () -> owner.get(route), task -> new Thread(task).start()))
            .limit(6)
            .toList();
    List<Rest.Reply> replies = requests.stream().map(CompletableFuture::join).toList();

    assertThat(replies).map(Rest.Reply::status).containsOnly(200, 429);
    assertThat(replies)
        .filteredOn(reply -> reply.status() == 429)
        .map(reply -> reply.header("Retry-After"))
        .containsOnly("5");
    assertThat(owner.get(route).status()).isEqualTo(200);
  }

  private String runSum() {
    return owner.run(Specs.small(owner.upload(Guest.SUM.binary()), Specs.fresh(), "icount"));
  }

  private String publish(String id) {
    owner.call("PATCH", "/experiments/" + id, "{'published': true}").json(200);
    return id;
  }

  private String mixJob(String id) {
    return owner.report(id).at("/rows/0/tuples/0/job").asString();
  }

  private String route(String id) {
    return Rest.EXPERIMENTS + "/" + id + "/jobs/" + mixJob(id) + "/trace";
  }
}
