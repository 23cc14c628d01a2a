package dev.weft.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.cli.embedded.Loopback;
import dev.weft.cli.service.WeftProcess.Ended;
import dev.weft.experiment.json.Json;
import dev.weft.workloads.BundledWorkloads;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class SubmitTest {
  private final RunningService service = RunningService.shared();

  @TempDir Path directory;

  @Test
  void theQuickStartsShapeGivesTheFiguresOfRun() throws IOException {
    Files.writeString(directory.resolve("process.yaml"), "area.fpAdd: 1e6\n");
    Path spec =
        write(
            """
            workloads:
              join: {program: hashjoin, args: ["256"]}
              product: {program: matmul, args: ["256"]}
            mixes: [[join, product], [join, join, product, product]]
            policies: [icount, static-partition, hill-climbing, arpa]
            sweep: {iq.entries: [64]}
            technology: {file: process.yaml, set: {area.fpMultiply: 2e6}}
            sampling: {interval: 50K, warmup: 10K, settle: 10K, maxRegions: 2, tuples: 2}
            """);
    Ended local = run(spec, "--format=json");
    Ended served = service.submit(spec, "--wait", "--format=json");

    assertThat(served.code()).as(served.err()).isZero();
    assertThat(served.out()).isEqualTo(local.out());
    assertThat(Json.read(served.out(), JsonNode.class).get("rows"))
        .hasSize(8)
        .allMatch(row -> row.at("/metrics/weightedIpc").asDouble() > 0)
        .allMatch(row -> row.at("/metrics/edp").asDouble() > 0)
        .allMatch(row -> row.at("/area/fpUnits").asDouble() == 4 * 1 + 2 * 2);

    String id = served.err().replaceAll("(?s).*Submitted experiment (\\S+).*", "$1");
    String report = Rest.EXPERIMENTS + "/" + id + "/report";
    assertThat(service.rest().get(report).text()).isEqualTo(local.out());
    assertThat(service.rest().get(report + "?format=csv").text())
        .isEqualTo(run(spec, "--format=csv").out());
  }

  @Test
  void importedPointsAreUploadedAndGiveTheGem5StatisticsOfRun() throws IOException {
    Files.writeString(directory.resolve("m.simpoints"), "9 4\r\n2 0\r\n", StandardCharsets.UTF_16);
    Files.writeString(directory.resolve("m.weights"), "0.3 0\n0.7 4\n");
    Path spec =
        write(
            """
            workloads:
              matmul:
                args: ["256"]
                simpoints: {points: m.simpoints, weights: m.weights, interval: 5K}
            mixes: [[matmul]]
            policies: [icount]
            """);
    Ended served = service.submit(spec, "--wait", "--format=gem5");

    assertThat(served.code()).as(served.err()).isZero();
    assertThat(served.out()).contains("system.cpu.ipc").isEqualTo(run(spec, "--format=gem5").out());
    String id = served.err().replaceAll("(?s).*Submitted experiment (\\S+).*", "$1");
    assertThat(service.rest().get(Rest.EXPERIMENTS + "/" + id + "/report?format=gem5").text())
        .isEqualTo(served.out());
    assertThat(service.rest().report(id).at("/regions/matmul/1/start").asLong()).isEqualTo(45_000);
  }

  @Test
  void registeredProgramIsUploaded() throws IOException {
    Path registered = Files.createDirectory(directory.resolve("registered"));
    Files.write(registered.resolve("js"), BundledWorkloads.named("fft").orElseThrow().program());
    Path spec = write("workloads: {js: {args: [256]}}\nmixes: [[js]]\npolicies: [icount]");
    Map<String, String> variables = new HashMap<>(WeftProcess.QUICK_START);
    variables.putAll(Map.of("WEFT_PROGRAMS", "" + registered, "WEFT_TOKEN", service.token()));

    Ended served =
        WeftProcess.run(
            directory, variables, "submit", "" + spec, "--server", service.url(), "--wait");

    assertThat(served.code()).as(served.err()).isZero();
    assertThat(served.out()).contains("js");
  }

  @Test
  @Tag("slow")
  void theQuickStartGivesTheTableOfRun() throws IOException {
    Path spec = Path.of(System.getProperty("weft.root"), "examples", "quickstart.yaml");
    Ended served = service.submit(spec, "--wait");

    assertThat(served.code()).as(served.err()).isZero();
    assertThat(served.out())
        .contains("icount", "static-partition", "hill-climbing", "arpa")
        .isEqualTo(run(spec).out());
  }

  @Test
  void localProgramsAreUploadedAndAFailedJobGivesTheTableOfRunAndCodeOne() throws IOException {
    Files.write(directory.resolve("my sum"), Guest.SUM.binary());
    Files.write(directory.resolve("faulty"), Guest.FAULTY.binary());
    Path spec = write(Specs.halfFaulty("./my sum", "./faulty"));
    Ended served = service.submit(spec, "--wait");

    assertThat(served.code()).isOne();
    assertThat(served.err()).containsPattern("1 of \\d+ jobs failed");
    assertThat(served.out()).contains("Größe <b>&</b>").isEqualTo(run(spec).out());
  }

  @Test
  void withoutWaitItPrintsTheExperiment() throws IOException {
    Files.writeString(directory.resolve("in.txt"), "an input that only this test has");
    Files.write(directory.resolve("sum"), Guest.SUM.binary());
    String spec = Specs.small("./sum", "x", "icount").replace("args:", "stdin: in.txt, args:");
    Ended served = service.submit(write(spec), "--format=json");

    assertThat(served.code()).as(served.err()).isZero();
    service
        .rest()
        .awaitEnd(Json.read(served.out(), JsonNode.class).get("id").asString(), "succeeded");
  }

  @Test
  void aBadSpecGetsTheMessageOfRunAndCodeTwo() throws IOException {
    Path spec = write("# A comment.\nmixes: [[chase]]\n\npolicies: [arpaa]\nstopp: all\n");
    Ended served = service.submit(spec, "--wait");

    assertThat(served.code()).isEqualTo(2);
    assertThat(served.out()).isEmpty();
    assertThat(served.err()).contains("line 4: policies[0]").endsWith(run(spec).err());
  }

  @Test
  void aWrongTokenIsBadInputAndAMissingServerIsAFailure() throws IOException {
    Ended refused = submitWithWrongToken(service.url());
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).contains("refused the token from $WEFT_TOKEN");

    Ended unreached = submitWithWrongToken("http://127.0.0.1:" + Loopback.freePort());
    assertThat(unreached.code()).isOne();
    assertThat(unreached.err()).contains("Start weft serve");
  }

  private Ended submitWithWrongToken(String server) throws IOException {
    String spec = write("{mixes: [[chase]], policies: [icount]}").toString();
    return WeftProcess.run(
        directory, Map.of("WEFT_TOKEN", "wrong"), "submit", spec, "--server=" + server);
  }

  private Path write(String spec) throws IOException {
    return Files.writeString(directory.resolve("spec.yaml"), spec);
  }

  private Ended run(Path spec) throws IOException {
    return run(spec, "--format=table");
  }

  private Ended run(Path spec, String format) throws IOException {
    return WeftProcess.run(directory, Map.of(), "run", spec.toString(), format);
  }
}
