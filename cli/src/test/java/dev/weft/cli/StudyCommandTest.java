package dev.weft.cli;

import static dev.weft.cli.Invocation.weft;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.weft.experiment.json.Json;
import dev.weft.experiment.local.UserCache;
import dev.weft.experiment.report.Report;
import dev.weft.experiment.study.StudyResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyCommandTest {
  private static final Path EXAMPLE = Path.of(System.getProperty("weft.root"), "examples/study");

  @TempDir Path directory;

  @Test
  void withNoNameItListsTheStudies() {
    assertThat(weft("study").out()).contains("000", "003", "Carroll and Lin");
    assertThat(weft("study", "--format=json").out()).contains("\"name\": \"002\"");
  }

  @Test
  void aFigureIsWhatTheSpecsOwnReportGives() throws IOException {
    Path saved = directory.resolve("result.json");
    Invocation study = weft("study", EXAMPLE, "--size=full", "--save", saved);

    assertThat(study.code()).as(study.err()).isZero();
    assertThat(study.out()).contains("full size", "+13.5%", "of 1 claims hold.");
    List<Double> ipc = report().rows().stream().map(row -> row.metrics().get("avgIpc")).toList();
    double first = ipc.get(1) / ipc.get(0);
    double second = ipc.get(3) / ipc.get(2);
    StudyResult result = Json.read(Files.readString(saved), StudyResult.class);
    assertThat(result.figures().get(0).ours()).isCloseTo(50 * (first + second) - 100, within(1e-3));
    assertThat(result.modelVersion()).isEqualTo(report().modelVersion());
    assertThat(result.tables().get(0).lines().get(0).values().get(1)).isEqualTo(0.5);
  }

  @Test
  void aSecondRunMakesOnlyTheJobsThatAreMissing() throws IOException {
    String whole = weft("study", EXAMPLE, "--format=json").out();
    Path results = UserCache.location(System.getenv()).resolve("results");
    List<Report.Row> rows = report().rows();
    Path kept = results.resolve(rows.get(0).tuples().get(0).job());
    Path lost = results.resolve(rows.get(1).tuples().get(0).job());
    Files.setLastModifiedTime(kept, FileTime.fromMillis(0));
    Files.delete(lost);

    assertThat(weft("study", EXAMPLE, "--format=json").out()).isEqualTo(whole);
    assertThat(Files.getLastModifiedTime(kept).toMillis()).isZero();
    assertThat(lost).exists();
  }

  @Test
  void failedJobsLeaveTheClaimUndecided() throws IOException {
    Files.copy(EXAMPLE.resolve("study.yaml"), directory.resolve("study.yaml"));
    String spec = Files.readString(EXAMPLE.resolve("pairs.yaml")) + "maxInstructions: 100K\n";
    Files.writeString(directory.resolve("pairs.yaml"), spec);
    Invocation study = weft("study", directory);

    assertThat(study.code()).as(study.err()).isEqualTo(1);
    assertThat(study.out()).contains("UNDECIDED", "is partial", "0 of 1 claims hold");
  }

  @Test
  void anUnknownStudyIsBadInput() {
    assertThat(weft("study", "03x").err()).contains("unknown study \"03x\"");
    assertThat(weft("study", "03x").code()).isEqualTo(2);
    assertThat(weft("study", directory).err()).contains("study.yaml: cannot read it: no such file");
    assertThat(weft("study", directory).code()).isEqualTo(2);
  }

  private static Report report() {
    return Json.read(
        weft("run", EXAMPLE.resolve("pairs.yaml"), "--format=json").out(), Report.class);
  }
}
