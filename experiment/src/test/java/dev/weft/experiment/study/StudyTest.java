package dev.weft.experiment.study;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import dev.weft.experiment.blob.BlobStore;
import dev.weft.experiment.local.UserCache;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.study.Study.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyTest {
  private static final String STUDY =
      """
      title: Mine
      paper: Unpublished
      specs:
        main: {mixes: [MIX.2.1]}
      claims:
        - id: faster
          says: ARPA is faster.
          holdsIf: gain(throughput, arpa, icount) > 0
      """;

  @TempDir Path directory;
  private BlobStore blobs;

  @BeforeEach
  void writeSpec() throws IOException {
    blobs = new UserCache(directory.resolve("cache")).blobs();
    Files.writeString(directory.resolve("main.yaml"), "mixes: MIX.2\npolicies: [icount, arpa]\n");
  }

  @Test
  void theQuickSizeReplacesOnlyTheKeysThatItNames() throws IOException {
    Plan quick = study(STUDY).experiments(Size.QUICK, blobs).get(0).plan();
    Plan full = study(STUDY).experiments(Size.FULL, blobs).get(0).plan();

    assertThat(full.mixes()).hasSize(7);
    assertThat(quick.mixes()).containsExactly(full.mixes().get(0));
    assertThat(quick.variants()).isEqualTo(full.variants());
  }

  @Test
  void theFingerprintFollowsCriteriaAndSpecsButNotEncodingOrComments() throws IOException {
    String original = study(STUDY).fingerprint(Size.FULL);
    Files.writeString(
        directory.resolve("study.yaml"), "# é\r\n" + STUDY.replace("\n", "\r\n"), UTF_16);

    assertThat(Study.in(directory).fingerprint(Size.FULL)).isEqualTo(original);
    assertThat(study(STUDY.replace("> 0", "> -1")).fingerprint(Size.FULL)).isNotEqualTo(original);
    assertThat(study(STUDY).fingerprint(Size.QUICK)).isNotEqualTo(original);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          title: Mine; ''; title is required
          claims:; claim:; Did you mean "claims"?
          holdsIf: gain(throughput, arpa, icount) > 0; holdsIf: []; the claim could not fail
          says: ARPA is faster.; says: {a: b}; study.yaml: line 7: this value has the wrong shape
          paper: Unpublished; paper: [; study.yaml: line
          main:; other:; other.yaml: cannot read it: no such file
          MIX.2.1; MIX.2.9; main.yaml at quick size:
          arpa,; arpaa,; study.yaml: claim faster: gain(throughput, arpaa, icount) > 0: unknown policy
          """)
  void aFaultIsNamedBeforeAnythingRuns(String good, String bad, String message) {
    assertThatThrownBy(
            () -> study(STUDY.replace(good, bad)).run(Size.QUICK, blobs, spec -> fail("it ran")))
        .isInstanceOf(InvalidStudyException.class)
        .hasMessageContaining(message);
  }

  private Study study(String definition) throws IOException {
    Files.writeString(directory.resolve("study.yaml"), definition);
    return Study.in(directory);
  }
}
