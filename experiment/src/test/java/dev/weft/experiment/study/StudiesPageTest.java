package dev.weft.experiment.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.experiment.json.Json;
import dev.weft.experiment.local.UserCache;
import dev.weft.experiment.study.Study.Size;
import dev.weft.experiment.study.StudyResult.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Keeps docs/studies.md and its pages equal to the committed results. {@code -Dweft.record} writes
 * them anew.
 */
class StudiesPageTest {
  private static final Path ROOT = Path.of(System.getProperty("weft.root"));
  private static final String MARKER = "<!-- StudiesPageTest writes what follows. -->\n";
  private static final Study STUDY = Study.bundled("003");

  @Test
  void thePageIsCurrent(@TempDir Path cache) throws IOException {
    Path file = ROOT.resolve("docs/studies.md");
    String old = Files.readString(file);
    assertThat(old).contains(MARKER);
    StringBuilder page = new StringBuilder(old.substring(0, old.indexOf(MARKER))).append(MARKER);
    page.append("\n| Study | Subject | Claims that hold |\n|---|---|---|\n");
    for (Study study : Study.bundled()) {
      String version =
          Study.modelVersion(
              study.experiments(Size.FULL, new UserCache(cache).blobs()).stream()
                  .map(experiment -> experiment.plan().modelVersion()));
      StudySection section = new StudySection(study, version, result(study), explanations(study));
      page.append(section.row());
      assertCurrent(ROOT.resolve("docs/studies/" + study.name() + ".md"), section.markdown());
    }
    assertCurrent(file, page.toString());
  }

  private static void assertCurrent(Path file, String page) throws IOException {
    if (System.getProperty("weft.record") != null) {
      Files.writeString(file, page);
    }
    assertThat(file).as("out of date; run this test with -Dweft.record").hasContent(page);
  }

  @Test
  void aQuickResultOrNoneIsNotShown() {
    for (StudyResult result : new StudyResult[] {null, madeUp("quick", "")}) {
      assertThat(new StudySection(STUDY, "7", result, Map.of()).markdown())
          .contains("not yet run at full size")
          .doesNotContain("Claims");
    }
  }

  @Test
  void aResultOfAnotherModelOrOfOtherCriteriaIsFlagged() {
    StudyResult current = madeUp("full", STUDY.fingerprint(Size.FULL));
    assertThat(new StudySection(STUDY, "7", current, Map.of()).markdown())
        .contains("Model version 7. 0 of 1 claims hold.\n");
    assertThat(new StudySection(STUDY, "8", madeUp("full", "0"), Map.of()).markdown())
        .contains("another model version; this is 8", "have changed since");
  }

  @Test
  void aClaimThatFailsIsShownWithItsExplanationOrTheLackOfOne() {
    StudyResult result = madeUp("full", "");
    assertThat(new StudySection(STUDY, "7", result, Map.of()).markdown())
        .contains("- It gains. **Does not hold.**\n  - `x > 0`: -1.50 > 0, no\n")
        .contains("Not yet explained.", "| IPC | Table 1 | +5% | +2.50% | -1% |");
    Map<String, Explanation> why = Map.of("gains", new Explanation("window", "Too short."));
    assertThat(new StudySection(STUDY, "7", result, why).markdown())
        .contains("Cause: window. Too short.")
        .doesNotContain("Not yet explained.");
  }

  private static StudyResult result(Study study) throws IOException {
    Path file = ROOT.resolve("studies/results/" + study.name() + ".json");
    if (!Files.exists(file)) {
      return null;
    }
    StudyResult result = Json.read(Files.readString(file), StudyResult.class);
    assertThat(result.study()).as("the study of %s", file).isEqualTo(study.name());
    return result;
  }

  private static Map<String, Explanation> explanations(Study study) {
    Map<String, Explanation> all =
        Study.in(ROOT.resolve("studies").resolve(study.name())).explanations();
    assertThat(all.keySet())
        .isSubsetOf(study.definition().claims().stream().map(Definition.Claim::id).toList());
    return all;
  }

  private static StudyResult madeUp(String size, String fingerprint) {
    var figure = new StudyResult.Figure("IPC", "+5%", "Table 1", 2.5, -1.0, List.of());
    var check = new StudyResult.Check("x > 0", -1.5, ">", 0.0, Verdict.FAILS);
    var claim =
        new StudyResult.Claim("gains", "It gains.", null, Verdict.FAILS, List.of(check), List.of());
    StudyResult result =
        new StudyResult(
            "003",
            "",
            size,
            "7",
            fingerprint,
            false,
            List.of(figure),
            List.of(claim),
            List.of(),
            Map.of());
    return Json.read(Json.pretty(result), StudyResult.class);
  }
}
