package dev.weft.cli;

import static dev.weft.cli.Invocation.weft;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.experiment.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class CatalogCommandTest {
  @ParameterizedTest
  @CsvSource({
    "mechanisms, arpa, epoch",
    "machines, gem5-o3, rob.entries",
    "workloads, chase, sha256:",
    "mixes, MEM.4.1, summary"
  })
  void listsAsATableOrAnArrayAndShowsOneInFull(String command, String id, String detail) {
    JsonNode array = Json.read(weft(command, "--format", "json").out(), JsonNode.class);

    assertThat(array.values()).map(each -> each.get("id").asString()).contains(id);
    assertThat(weft(command).out()).contains(id).hasLineCount(1 + array.size());
    assertThat(weft(command, id).out()).contains(detail);
    assertThat(weft(command, id + "x").err()).contains("Did you mean \"" + id + "\"?");
  }

  @Test
  void aMechanismTellsWhatItCombinesWith() {
    assertThat(weft("mechanisms", "vca").out().replaceAll("\\s+", " "))
        .containsPattern("Combines, at 1 and 4 threads, with: [^:]* arpa [^:]* norcs ")
        .containsPattern("Refused: Each chooses each result's bank [^:]*\\. cram-s [^:]*ringboom ")
        .containsPattern("Alternatives in its slot[^:]*: merged-file ");
  }

  @Test
  void mixesListsAGroupInAnyLetterCase() {
    assertThat(weft("mixes", "ilp.2").out()).hasLineCount(1 + 7).contains("ILP.2.7");
  }

  @Test
  void mechanismHasTheFieldsThatScriptsRelyOn() {
    JsonNode arpa =
        Json.read(weft("mechanisms", "arpa", "--format", "json").out(), JsonNode.class).get(0);

    assertThat(arpa.propertyNames()).contains("id", "slot", "papers", "summary", "parameters");
    assertThat(arpa.get("example").propertyNames())
        .containsExactly("machine", "set", "policy", "baseline");
  }
}
