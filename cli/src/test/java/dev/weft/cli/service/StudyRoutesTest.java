package dev.weft.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.experiment.json.Json;
import dev.weft.experiment.study.StudyResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class StudyRoutesTest {
  private static final Path RESULTS = Path.of(System.getProperty("weft.root"), "studies/results");

  private final Rest rest = RunningService.shared().rest();

  @Test
  void everyCommittedResultIsServedAsItIs() throws IOException {
    JsonNode studies = rest.read("/studies");

    assertThat(studies.findValuesAsString("name")).contains("000", "001", "002", "003");
    for (JsonNode summary : studies) {
      String name = summary.get("name").asString();
      JsonNode served = rest.read("/studies/" + name).path("result");
      Path file = RESULTS.resolve(name + ".json");

      assertThat(served.isObject()).as(name).isEqualTo(Files.exists(file));
      assertThat(summary.get("verdicts").values())
          .containsExactlyElementsOf(
              served.path("claims").values().stream().map(it -> it.get("verdict")).toList());
      if (served.isObject()) {
        assertThat(Json.read(served.toString(), StudyResult.class))
            .isEqualTo(Json.read(Files.readString(file), StudyResult.class));
      }
    }
  }

  @Test
  void aStudyComesWithItsPaperAndExplanations() {
    JsonNode study = rest.read("/studies/001");

    assertThat(study.get("paper").asString()).startsWith("Do and Lin");
    assertThat(study.at("/explanations/plateau/cause").asString()).isEqualTo("workloads");
  }

  @Test
  void theQuickSpecsAreTheShortOnes() {
    JsonNode quick = rest.read("/studies/001").at("/quickSpecs/0");
    JsonNode spec = Json.read(quick.get("spec").asString(), JsonNode.class);

    assertThat(spec.get("name").asString()).isEqualTo("001-" + quick.get("name").asString());
    assertThat(spec.at("/sampling/maxRegions").asInt()).isOne();
  }

  @Test
  void anUnknownStudyIsAProblemDocument() {
    assertThat(rest.get(Rest.API + "/studies/999").faults(404)).containsExactly("study");
  }
}
