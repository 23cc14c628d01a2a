package dev.weft.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.experiment.json.Json;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class OptimizeTest {
  private static final String SPEC =
      """
      workloads:
        a: {program: "%1$s", args: [%2$s]}
        b: {program: "%1$s", args: [%2$s, b]}
      mixes: [[a, b], [a, a, b]]
      policies: [icount]
      sampling: {interval: 2K, warmup: 0, maxRegions: 1, tuples: 1}
      """;
  private static final String RANGES = "{memory.latency: [2, 20, 40, 80]}";
  private static final String SEARCH =
      "optimize: {ranges: " + RANGES + ", objective: throughput, budget: 14}";

  private final RunningService service = RunningService.shared();
  private final Rest rest = service.rest();

  @Test
  void theServiceSearchesAsRunDoes(@TempDir Path directory) throws IOException {
    String argument = Specs.fresh();
    Files.write(directory.resolve("sum"), Guest.SUM.binary());
    Path file =
        Files.writeString(
            directory.resolve("spec.yaml"), SPEC.formatted("./sum", argument) + SEARCH);
    String common = SPEC.formatted(rest.upload(Guest.SUM.binary()), argument);

    WeftProcess local = service.start(service.token(), "run", file.toString(), "--format=json");
    String id = rest.run(common + SEARCH);

    JsonNode report = rest.report(id);
    assertThat(Json.read(local.type("").awaitEnd().out(), JsonNode.class)).isEqualTo(report);
    assertThat(report.at("/search/rounds")).hasSize(2);
    assertThat(report.at("/search/best").asString()).isEqualTo("icount at memory.latency=2");
    assertThat(rest.count(id, "total")).isEqualTo(report.at("/search/jobs").asInt());
    assertThat(rest.read("/experiments/" + id + "/rows/5/provenance").get("policy"))
        .isEqualTo(report.at("/rows/5/policy"));
    // Of the sweep's 8 mix jobs, only the second of each of the two dropped designs is new.
    var sweep = BodyPublishers.ofString(common + "sweep: " + RANGES);
    JsonNode dryRun =
        rest.send("POST", "/api/v1/dry-run", sweep, "Content-Type", "application/yaml").json(200);
    assertThat(dryRun.get("jobs").asInt() - dryRun.get("stored").asInt()).isEqualTo(2);
  }
}
