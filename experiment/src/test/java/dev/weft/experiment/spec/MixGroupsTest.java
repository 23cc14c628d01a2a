package dev.weft.experiment.spec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.experiment.blob.DirectoryBlobStore;
import dev.weft.experiment.plan.Plan;
import dev.weft.workloads.BundledMixes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MixGroupsTest {
  @TempDir Path directory;

  @Test
  void bundledMixStandsBesideTheSpecsOwn() throws IOException {
    List<String> threads = BundledMixes.named("MIX.4.3").get(0).threads();
    Plan plan = read("mixes: [[fft], ' mix.4.3 ']");

    assertThat(plan.mixes())
        .containsExactly(
            new Plan.Mix("fft", "ILP", List.of("fft")), new Plan.Mix("MIX.4.3", "MIX", threads));
    assertThat(plan.workloads()).containsKeys(threads.toArray(String[]::new));
    assertThat(plan.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"[MEM.2, MIX.4.3] | 8", "Standard | 42", "[standard, 8-THREAD] | 52", "[ilp] | 14"})
  void groupsExpand(String mixes, int count) throws IOException {
    assertThat(read("mixes: " + mixes).mixes()).hasSize(count);
  }

  @Test
  void mixInTwoGroupsRunsOnce() throws IOException {
    assertThat(read("mixes: [MEM, 2-thread]").mixes()).hasSize(14 + 21 - 7);
  }

  @Test
  void theSpecsOwnWorkloadWinsWithAWarning() throws IOException {
    Plan plan = read("mixes: [MEM.2]\nworkloads: {Chase: {args: [256]}}");

    assertThat(plan.workloads()).containsKey("Chase").doesNotContainKey("chase");
    assertThat(plan.warnings()).singleElement().asString().contains("own Chase");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[MEM.2, standrad] | mixes[1]: unknown mix or group \"standrad\". Did you mean \"standard\"?",
        "[MIX4.3] | Did you mean \"MIX.4.3\"?",
        "[everything] | weft mixes lists them all",
        "[ILP.2, {name: ilp.2.1, threads: [fft]}] | also called"
      })
  void slipIsExplained(String mixes, String message) {
    assertThatThrownBy(() -> read("mixes: " + mixes)).hasMessageContaining(message);
  }

  private Plan read(String spec) throws IOException {
    return SpecReader.read(
        (spec + "\npolicies: [icount]").getBytes(UTF_8), new DirectoryBlobStore(directory));
  }
}
