package dev.weft.cli;

import static dev.weft.cli.Invocation.weft;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.experiment.json.Json;
import dev.weft.experiment.report.Report;
import dev.weft.workloads.ThirdPartyProgram;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildProgramsCommandTest {
  @TempDir Path directory;

  @Test
  void namesEveryMissingPackage() {
    List<ThirdPartyProgram> programs =
        List.of(
            new ThirdPartyProgram("a.c", "ILP", "", List.of(), "liba-dev", directory),
            new ThirdPartyProgram(
                "b.c", "ILP", "", List.of(), "libb-dev", directory.resolve("b.h")));

    assertThatThrownBy(() -> BuildProgramsCommand.requirePackages(directory.toString(), programs))
        .hasMessageEndingWith("sudo apt-get install make g++-riscv64-linux-gnu libb-dev");
  }

  @Test
  @Tag("slow")
  void afterwardsASpecCanNameThemAndEachIsOfItsClass() throws IOException {
    Path spec = directory.resolve("spec.yaml");
    Files.writeString(spec, "mixes: [[js], [jpeg], [sparse], [paths]]\npolicies: [icount]");

    assertThat(weft("build-programs").code()).isZero();
    assertThat(weft("workloads").out()).contains("Duktape", "stb", "Eigen", "Boost");
    Report report = Json.read(weft("run", spec, "--format=json").out(), Report.class);

    assertThat(report.warnings()).isEmpty();
    assertThat(report.rows())
        .hasSize(4)
        .allSatisfy(
            row ->
                assertThat(ThirdPartyProgram.named(row.mix()).orElseThrow().workloadClass())
                    .isEqualTo(
                        row.threads().get(0).perKiloInstruction().get("l2.misses") >= 1
                            ? "MEM"
                            : "ILP"));
  }
}
