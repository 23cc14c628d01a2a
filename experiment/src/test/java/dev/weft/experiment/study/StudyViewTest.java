package dev.weft.experiment.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.experiment.blob.BlobStore;
import dev.weft.experiment.local.UserCache;
import dev.weft.experiment.study.Study.Size;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyViewTest {
  private static final Study STUDY = Study.bundled("001");

  private BlobStore blobs;

  @BeforeEach
  void openStore(@TempDir Path cache) throws IOException {
    blobs = new UserCache(cache).blobs();
  }

  @Test
  void aQuickResultOrNoneLeavesOnlyTheClaims() throws IOException {
    for (StudyResult saved : new StudyResult[] {null, result("quick", "0", "0", false)}) {
      StudyView view = StudyView.of(STUDY, saved, blobs);

      assertThat(view.result()).isNull();
      assertThat(view.claims()).hasSameSizeAs(STUDY.definition().claims());
    }
  }

  @Test
  void onlyAResultThatThisBuildWouldGiveHasNoCaveat() throws IOException {
    String version =
        Study.modelVersion(
            STUDY.experiments(Size.FULL, blobs).stream().map(each -> each.plan().modelVersion()));
    StudyResult current = result("full", version, STUDY.fingerprint(Size.FULL), false);

    assertThat(StudyView.of(STUDY, current, blobs).caveats()).isEmpty();
    assertThat(StudyView.of(STUDY, result("full", "0", "0", true), blobs).caveats())
        .containsExactly(
            "These results are of model version 0; this is " + version + ".",
            "The study's specs or formulas have changed since it was run.",
            "Some of its jobs failed.");
  }

  private static StudyResult result(
      String size, String version, String fingerprint, boolean partial) {
    return new StudyResult(
        "001", "", size, version, fingerprint, partial, List.of(), List.of(), List.of(), Map.of());
  }
}
