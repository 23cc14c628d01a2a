package dev.weft.workloads;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BundledMixesTest {
  @ParameterizedTest
  @CsvSource({
    "standard, 42",
    "1-thread, 20",
    "INT, 13",
    "FP, 7",
    "2-thread, 21",
    "4-thread, 21",
    "8-thread, 10",
    "MEM, 14",
    "MIX, 14",
    "ILP, 14",
    "MEM.2, 7",
    "MIX.2, 7",
    "ILP.2, 7",
    "MEM.4, 7",
    "MIX.4, 7",
    "ILP.4, 7",
    "MIX.8, 4",
    "MEM.4.1, 1"
  })
  void groupHasItsSize(String name, int size) {
    assertThat(BundledMixes.named(name)).hasSize(size);
  }

  @Test
  void nameGivesTheClassAndNumberOfThreads() {
    for (BundledMix mix :
        BundledMixes.all().stream().filter(it -> it.threads().size() > 1).toList()) {
      int threads = mix.threads().size();
      int memoryBound = Map.of("MEM", threads, "MIX", threads / 2, "ILP", 0).get(mix.mixClass());

      assertThat(mix.name()).matches("(MEM|MIX|ILP)\\." + threads + "\\.[1-7]");
      assertThat(mix.threads()).doesNotHaveDuplicates();
      assertThat(mix.threads())
          .map(name -> BundledWorkloads.named(name).orElseThrow().workloadClass())
          .filteredOn("MEM"::equals)
          .as(mix.name())
          .hasSize(memoryBound);
    }
  }

  @Test
  void everyProgramHasAMixToItself() {
    assertThat(BundledMixes.named("1-thread"))
        .flatMap(BundledMix::threads)
        .containsExactlyInAnyOrderElementsOf(
            BundledWorkloads.all().stream().map(BundledWorkload::name).toList());
  }

  @Test
  void noTwoAreAlike() {
    assertThat(BundledMixes.all()).map(BundledMix::name).doesNotHaveDuplicates();
    assertThat(BundledMixes.all()).map(mix -> Set.copyOf(mix.threads())).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"MEM.2", "MIX.2", "ILP.2", "MEM.4", "MIX.4", "ILP.4", "MEM.8", "MIX.8", "ILP.8"})
  void groupFavoursNoProgram(String group) {
    Map<String, Long> uses =
        BundledMixes.named(group).stream()
            .map(BundledMix::threads)
            .flatMap(List::stream)
            .collect(groupingBy(name -> name, counting()));

    assertThat(Collections.max(uses.values()) - Collections.min(uses.values())).isLessThan(2);
  }
}
