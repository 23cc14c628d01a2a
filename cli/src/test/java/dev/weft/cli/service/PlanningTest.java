package dev.weft.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.cli.service.WeftProcess.Ended;
import dev.weft.experiment.blob.Sha256;
import dev.weft.experiment.catalog.Catalogs;
import dev.weft.experiment.dryrun.DryRun;
import dev.weft.experiment.json.Json;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Dry runs, through the service and without it. */
class PlanningTest {
  private final RunningService service = RunningService.shared();
  private final Rest rest = service.rest();

  @TempDir Path directory;

  @Test
  void theCountIsABoundBeforeTheRunAndExactAfterIt() throws IOException {
    String spec = Specs.small(rest.upload(Guest.SUM.binary()), Specs.fresh(), "icount, arpa");
    JsonNode before = dryRun(rest, spec, "?slots=7").json(200);
    long total = rest.awaitEnd(rest.submit(spec), "succeeded").get("total").asLong();

    Ended planned = plan(service.home(), spec, "--server=" + service.url());

    assertThat(before.get("exact").asBoolean()).isFalse();
    assertThat(before.get("jobs").asLong()).isGreaterThanOrEqualTo(total);
    assertThat(before.get("stored").asLong()).isZero();
    assertThat(before.get("slots").asInt()).isEqualTo(7);
    assertThat(Json.read(planned.out(), DryRun.class))
        .extracting(DryRun::exact, DryRun::jobs, DryRun::stored, DryRun::seconds, DryRun::slots)
        .containsExactly(true, total, total, 0.0, 2);
    assertThat(planned.err()).contains("too short for arpa");
  }

  @Test
  void aDryRunOrARefusedSpecLeavesNeitherAnExperimentNorABundledProgram() {
    // A new group, since other tests run bundled programs in the operator's.
    Rest member = Team.create().member();
    String count = member.get(Rest.EXPERIMENTS).header("X-Total-Count");
    String blob =
        "/api/v1/blobs/" + Sha256.of(Catalogs.bundled("pagerank").orElseThrow().program());

    dryRun(member, "mixes: [[pagerank]]\npolicies: [icount]", "").json(200);
    member.post("mixes: [[pagerank]]\npolicies: [icount, arpaa]").json(422);

    assertThat(member.get(Rest.EXPERIMENTS).header("X-Total-Count")).isEqualTo(count);
    assertThat(member.send("HEAD", blob).status()).isEqualTo(404);
  }

  @Test
  void aLocalDryRunLeavesNoFileInTheCache() throws IOException {
    Files.write(directory.resolve("sum"), Guest.SUM.binary());

    Ended planned = plan(directory, Specs.small("./sum", "x", "icount"), "--workers=3");

    // A profile, a checkpoint pass, two regions alone and two tuples.
    assertThat(Json.read(planned.out(), DryRun.class).jobs()).isEqualTo(1 + 1 + 2 + 2);
    try (Stream<Path> cached = Files.walk(directory.resolve(".cache"))) {
      assertThat(cached).allMatch(Files::isDirectory);
    }
  }

  @Test
  void aBadSpecOrSlotCountIsAProblemDocument() {
    assertThat(dryRun(rest, "mixes: [[chase]]\npolicies: [arpaa]", "").faults(422))
        .containsExactly("policies[0]");
    assertThat(dryRun(rest, "mixes: [[chase]]\npolicies: [arpa]", "?slots=0").faults(400))
        .containsExactly("slots");
  }

  private static Rest.Reply dryRun(Rest caller, String spec, String query) {
    return caller.send(
        "POST",
        "/api/v1/dry-run" + query,
        BodyPublishers.ofString(spec),
        "Content-Type",
        "application/yaml");
  }

  private Ended plan(Path home, String spec, String option) throws IOException {
    String file = Files.writeString(directory.resolve("spec.yaml"), spec).toString();
    Ended ended =
        WeftProcess.run(home, WeftProcess.QUICK_START, "plan", file, option, "--format=json");
    assertThat(ended.code()).as(ended.err()).isZero();
    return ended;
  }
}
