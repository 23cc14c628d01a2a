package dev.weft.workloads;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class BundledWorkloadsTest {
  @Test
  void listsEveryCommittedBinaryOnce() throws IOException {
    List<String> binaries =
        SourceTree.committed().files().stream().filter(file -> file.startsWith("bin/")).toList();

    assertThat(BundledWorkloads.all())
        .extracting(workload -> "bin/" + workload.name())
        .containsExactlyInAnyOrderElementsOf(binaries);
  }

  @Test
  void carriesTheCommittedBytes() {
    for (BundledWorkload workload : BundledWorkloads.all()) {
      assertThat(SourceTree.committed().binary(workload.name()))
          .hasBinaryContent(workload.program());
    }
  }

  @Test
  void findsProgramByName() {
    assertThat(BundledWorkloads.named("chase")).map(BundledWorkload::workloadClass).hasValue("MEM");
    assertThat(BundledWorkloads.named("interp"))
        .map(BundledWorkload::workloadClass)
        .hasValue("ILP");
  }

  @Test
  void findsNothingUnderAnUnknownName() {
    assertThat(BundledWorkloads.named("../bin/chase")).isEmpty();
  }

  @Test
  void leavesTheThirdPartyProgramsTheirNames() {
    assertThat(BundledWorkloads.all())
        .extracting(BundledWorkload::name)
        .allMatch(name -> name.matches("[a-z]{2,10}"))
        .doesNotContain("js", "jpeg", "sparse", "paths");
  }
}
