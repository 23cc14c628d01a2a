package dev.weft.experiment.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.experiment.json.Json;
import dev.weft.experiment.plan.Search;
import dev.weft.experiment.spec.InvalidSpecException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptimizeSpecTest {
  private Landscape landscape;

  @BeforeEach
  void open(@TempDir Path directory) {
    landscape = new Landscape(directory);
  }

  @Test
  void refusedAndRepeatedCombinationsAreCounted() throws IOException {
    Search search =
        search("ranges: {registers.int: [40, 200], arpa.epoch: [1024, 2048]}, budget: 99");

    assertThat(search.space())
        .returns(8L, Search.SearchSpace::combinations)
        .returns(4, Search.SearchSpace::refused)
        .returns(1, Search.SearchSpace::repeats);
    assertThat(names(search))
        .containsExactlyInAnyOrder(
            "icount at registers.int=200",
            "arpa at arpa.epoch=1024, registers.int=200",
            "arpa at arpa.epoch=2048, registers.int=200");
  }

  @Test
  void aVastSpaceIsSampledByTheSeed() throws IOException {
    String vast =
        "ranges: {iq.entries: {from: 32, to: 999}, rob.entries: {from: 64, to: 999},"
            + " lsq.entries: {from: 32, to: 999}, memory.latency: {from: 1, to: 999}}, budget: 40";

    assertThat(names(search(vast)))
        .hasSize(40)
        .doesNotHaveDuplicates()
        .isEqualTo(names(search(vast + ", seed: 1")))
        .doesNotContainAnyElementsOf(names(search(vast + ", seed: 2")));
  }

  @Test
  void constraintsMayBeSpeltSeveralWays() throws IOException {
    assertThat(
            search("budget: 99, constraints: [Fairness≥.7, area ≤ 1.10 × Baseline, edp<=baseline]")
                .constraints())
        .map(Object::toString)
        .containsExactly("fairness >= 0.7", "area <= 1.1 * baseline", "edp <= baseline");
  }

  @Test
  void aPlanWithoutASearchHasNoTraceOfOne() throws IOException {
    assertThat(Json.write(landscape.plan("policies: [icount]"))).doesNotContain("\"search\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          budget: 31, ranges: {iq.entries: [32, 48]}      | give at least 32
          budget: 1, ranges: {iq.entries: {from: 32, to: 4000}} | give at least 32
          seed: 1                                         | optimize.budget: is required
          budget: 99, constraints: [fairness > 0.7]       | constraints[0]: "fairness > 0.7" cannot be read
          budget: 99, constraints: [fairness >= 0,7]      | constraints[1]: "7" cannot be read
          budget: 99, constraints: fairnes >= 0.7         | Did you mean "fairness"?
          budget: 99, constraints: area <= 0.001          | leaves nothing to search
          budget: 99, ranges: {reg-cap.cap: [4, 8]}       | changes nothing
          budget: 99, ranges: {arpa.epoch: {from: 1K, to: 1M}} | more than 10000 values
          """)
  void aBadSearchIsRefused(String rest, String message) {
    assertThatThrownBy(() -> search(rest))
        .isInstanceOf(InvalidSpecException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"'sweep: {iq.entries: [32]}'", "alone: per-machine"})
  void someKeysCannotGoWithIt(String key) {
    assertThatThrownBy(
            () ->
                landscape.plan(
                    key + "\npolicies: [icount, arpa]\noptimize: {objective: stp, budget: 99}"))
        .hasMessageContaining("cannot go with optimize");
  }

  private Search search(String rest) throws IOException {
    return landscape
        .plan("policies: [icount, arpa]\noptimize: {objective: stp, " + rest + "}")
        .search();
  }

  private static List<String> names(Search search) {
    return search.candidates().stream().map(it -> it.variant().policy()).toList();
  }
}
