package dev.weft.cli;

import static dev.weft.cli.Invocation.weft;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.experiment.json.Json;
import dev.weft.experiment.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The files of other tools, through the commands that read and write them. */
class FormatsTest {
  private static final String SPEC =
      """
      workloads: {chase: {args: [256]%s}, matmul: {args: [256]}}
      mixes: [[matmul], {name: pair, threads: [chase, matmul]}]
      policies: [icount, static-partition]
      sampling: {interval: 10K, warmup: 5K, maxRegions: 3, tuples: 2, seed: 4}
      """;
  private static final String IMPORT = ", SimPoints: {Points: p.simpoints, weights: p.weights%s}";

  @TempDir Path directory;

  @Test
  void exportedPointsAreTheExperimentsAndImportToTheSameReport() throws IOException {
    Invocation export =
        weft(
            "simpoints",
            "--out",
            file("p"),
            "--interval=10K",
            "--max-regions=3",
            "--seed=4",
            "chase",
            256);
    assertThat(export.code()).as(export.err()).isZero();

    Report chosen = report(run(""));
    Report imported = report(run(IMPORT.formatted(", interval: 1e4")));

    assertThat(chosen.regions().get("chase")).hasSizeGreaterThan(1);
    assertThat(imported.regions()).isEqualTo(chosen.regions());
    assertThat(imported.rows()).isEqualTo(chosen.rows());

    weft("cluster", file("p.bb"), "--out", file("q"), "--max-regions=3", "--seed=4");
    assertThat(file("q.simpoints")).hasSameTextualContentAs(file("p.simpoints"));
    assertThat(file("q.weights")).hasSameTextualContentAs(file("p.weights"));
  }

  @Test
  void importedPointsAreUsedAsGivenAndDoubtedIfAllAreAtTheStart() throws IOException {
    points("3 9\n0 2\n1 4\n2 0\n", "0.5 2\n0.125 0\n0.125 9\n0.25 4\n");

    Report report = report(run(IMPORT.formatted(", interval: 2K")));

    assertThat(report.regions().get("chase"))
        .map(region -> region.start() + "+" + region.length() + " " + region.weight())
        .containsExactly("0+2000 0.5", "2000+2000 0.25", "4000+2000 0.125", "6000+2000 0.125");
    assertThat(report.warnings()).anyMatch(it -> it.contains("Check simpoints.interval"));
  }

  @Test
  void pointsThatDoNotFitAreRefused() throws IOException {
    points("0 0\n5000 1\n", "0.5 0\n0.5 1\n");
    assertFails(run(IMPORT.formatted("")), 2, "SimPoints.interval: is required");
    assertFails(run(IMPORT.formatted(", interval: 1G")), 1, "point at interval 5000");

    points("0 0\n5 1\n", "0.5 0\n0.5 2\n");
    assertFails(run(IMPORT.formatted(", interval: 1K")), 2, ".simpoints file, line 2: cluster 1");
  }

  @Test
  void failedProfileLeavesNoFile() {
    assertFails(
        weft("simpoints", "--out", file("p"), "--max-instructions=1K", "chase"),
        2,
        "still running");
    assertFails(weft("simpoints", "--max-regions=0", "chase"), 2, "--max-regions: ");
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void clusterMeasuresItsPointsAgainstGivenOnes() throws IOException {
    Path profile = Files.writeString(file("p.bb"), "T:1:9\n".repeat(30) + "T:2:9\n".repeat(10));
    points("0 0\n", "1 0\n");
    Object[] compare = {"cluster", profile, "--compare", file("p.simpoints"), file("p.weights")};

    assertThat(weft(compare).out())
        .containsPattern("chosen +2 +0.000 +0.000")
        .containsPattern("given +1 +0.500 +0.500");
    points("40 0\n", "1 0\n");
    assertFails(weft(compare), 2, "the profile's last is 39");
    assertThat(weft("cluster", Files.writeString(profile, "T:1:99\nT:1:9")).err())
        .contains("is the file whole?");
    assertFails(weft("cluster", Files.writeString(profile, "T:1:99\nT:1:")), 2, "line 2");
  }

  @Test
  void execWritesGem5StatisticsAndATraceWithoutChangingTheRun() throws IOException {
    weft("exec", "--detailed", "--max-instructions=5K", "--stats", file("json"), "matmul");
    weft(
        "exec",
        "--max-instructions=5K",
        "--stats",
        file("txt"),
        "--stats-format=gem5",
        "--trace",
        file("log"),
        "--trace-start=2K",
        "--trace-cycles=2K",
        "matmul");

    long cycles = Json.read(Files.readString(file("json")), JsonNode.class).get("cycles").asLong();
    assertThat(file("txt"))
        .content()
        .containsPattern("simInsts +5000 ")
        .containsPattern("system.cpu.numCycles +" + cycles + " ");
    assertThat(file("log")).content().startsWith("Kanata\t0004\n");
    assertThat(fetches("log")).isNotEmpty().allMatch(line -> line.endsWith("\t0"));
    assertFails(
        weft(
            "exec", "--max-instructions=1K", "--trace", file("late"), "--trace-start=1G", "matmul"),
        2,
        "nothing was fetched");
    assertThat(file("late")).doesNotExist();
  }

  @Test
  void traceFollowsEveryThreadOfTheReportsOwnJob() throws IOException {
    Path spec =
        Files.writeString(file("s.yaml"), SPEC.formatted("") + "sweep: {iq.entries: [32, 48]}");
    Report.Row last = report(weft("run", "--format=json", spec)).rows().get(7);

    Invocation trace =
        weft(
            "trace",
            spec,
            "--trace",
            file("log"),
            "--mix=Pair",
            "--policy=static-partition",
            "--at=iq.entries=48",
            "--tuple=0",
            "--trace-cycles=3K");

    assertThat(trace.err()).contains("Traced job " + last.tuples().get(0).job());
    assertThat(fetches("log")).map(line -> line.split("\t")[3]).containsOnly("0", "1");
    assertFails(weft("trace", spec, "--trace", file("log"), "--mix=pear"), 2, "\"pair\"");
    assertFails(weft("trace", spec, "--trace", file("log"), "--tuple=9"), 2, "use 0 to");
    assertFails(weft("trace", spec, "--trace", spec), 2, "is an input");
  }

  private List<String> fetches(String trace) throws IOException {
    return Files.readAllLines(file(trace)).stream().filter(line -> line.startsWith("I\t")).toList();
  }

  private static void assertFails(Invocation command, int code, String message) {
    assertThat(command.err()).contains(message);
    assertThat(command.code()).isEqualTo(code);
  }

  private static Report report(Invocation run) {
    assertThat(run.code()).as(run.err()).isZero();
    return Json.read(run.out(), Report.class);
  }

  private Invocation run(String ofChase) throws IOException {
    return weft("run", "--format=json", Files.writeString(file("s.yaml"), SPEC.formatted(ofChase)));
  }

  private void points(String points, String weights) throws IOException {
    Files.writeString(file("p.simpoints"), points);
    Files.writeString(file("p.weights"), weights);
  }

  private Path file(String name) {
    return directory.resolve(name);
  }
}
