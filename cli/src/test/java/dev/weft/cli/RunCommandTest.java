package dev.weft.cli;

import static dev.weft.cli.Invocation.weft;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.experiment.job.JobRecord;
import dev.weft.experiment.job.Measurement;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class RunCommandTest {
  private static final String TINY =
      """
      workloads: {chase: {args: [256]}, matmul: {args: [256]}}
      mixes: [{name: "=pair", threads: [chase, matmul]}]
      policies: [icount, static-partition]
      sweep: {iq.entries: [40]}
      sampling: {interval: 20K, warmup: 10K, maxRegions: 2, tuples: 2}
      """;

  @TempDir Path directory;

  @Test
  void everyFormatGivesTheSameFigures() throws IOException {
    Path spec = spec(TINY);

    Invocation json = weft("run", spec, "--format", "json");

    assertThat(json.code()).as(json.err()).isZero();
    JsonNode report = Json.read(json.out(), JsonNode.class);
    assertThat(report.propertyNames()).contains("modelVersion", "rows", "summary", "warnings");
    JsonNode row = report.get("rows").get(1);
    assertThat(row.get("sweep")).hasToString("{\"iq.entries\":40}");
    assertThat(row.get("threads").get(0).propertyNames()).contains("workload", "ipc", "aloneIpc");
    double weightedIpc = row.get("metrics").get("weightedIpc").asDouble();
    assertThat(weft("run", spec, "--format", "CSV").out())
        .contains("'=pair,,static-partition,40,1.0,", "," + weightedIpc + ",");
    assertThat(weft("run", spec).out())
        .containsPattern(String.format(Locale.ROOT, "static-partition +\\S+ +%.3f ", weightedIpc));
  }

  @Test
  void theJobsFileHasTheCountersAndTimelineOfEachJobInARow() throws IOException {
    Path file = directory.resolve("jobs.json");

    Invocation run = weft("run", "--jobs", file, "--format", "json", spec(TINY));

    String id = Json.read(run.out(), Report.class).rows().get(1).tuples().get(0).job();
    Measurement measurement =
        Stream.of(Json.read(Files.readString(file), JobRecord[].class))
            .filter(job -> job.id().equals(id))
            .findFirst()
            .orElseThrow()
            .result()
            .measurement();
    assertThat(measurement.threads().get(0).counters().get("loads")).isPositive();
    assertThat(measurement.epochs().get(0).share()).containsExactly(0.5, 0.5);
  }

  @Test
  void faultyAndEndlessProgramsFailOnlyTheirOwnRows() throws Exception {
    Invocation.compileProbe(directory);
    Path spec =
        spec(
            """
            workloads:
              faults: {program: probe, args: [fault]}
              spins: {program: probe, args: [spin]}
              complains: {program: probe, args: [3], env: {NOTE: no input}}
            mixes: [[faults], [spins], [complains, complains]]
            policies: [icount]
            maxInstructions: 1M
            """);

    Invocation run = weft("run", "--format", "json", spec);

    assertThat(run.code()).isOne();
    assertThat(Json.read(run.out(), Report.class).rows())
        .extracting(Report.Row::coverage)
        .containsExactly(0.0, 0.0, 1.0);
    assertThat(run.err())
        .contains("Profiling faults failed", "main", "raise maxInstructions", "code 3", "no input");
  }

  @Test
  void badSpecListsItsFaultsAndExitsWithTwo() throws IOException {
    Invocation run = weft("run", spec("mixes: [[chaise]]\npolicies: [arpaa]"));

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("line 1: mixes[0][0]", "line 2: policies[0]");
    assertThat(weft("run", directory.resolve("absent.yaml")).code()).isEqualTo(2);
    assertThat(weft("run", directory).code()).isEqualTo(2);
  }

  @Test
  void choosingAmongOneMixIsRefusedBeforeAnyJobRuns() throws IOException {
    Invocation choice = weft("choose-mixes", spec("mixes: [[chase, fft]]\npolicies: [icount]"));

    assertThat(choice.code()).isEqualTo(2);
    assertThat(choice.err()).contains("spec.yaml: choosing needs two mixes or more");
  }

  private Path spec(String text) throws IOException {
    return Files.writeString(directory.resolve("spec.yaml"), text);
  }
}
