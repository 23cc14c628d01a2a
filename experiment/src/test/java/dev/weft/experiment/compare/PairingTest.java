package dev.weft.experiment.compare;

import static dev.weft.experiment.PaperExperiment.counts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.weft.experiment.PaperExperiment;
import dev.weft.experiment.compare.Comparison.Contrast;
import dev.weft.experiment.job.Core;
import dev.weft.experiment.job.Stop;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PairingTest {
  /** Two mixes, whose threads take so many cycles for 1,000 instructions that take 1,000 alone. */
  private static PaperExperiment running(String policy, long firstMix, long secondMix) {
    PaperExperiment experiment =
        new PaperExperiment()
            .workload("a", 1)
            .workload("b", 1)
            .mix("aa", null, "a", "a")
            .mix("bb", null, "b", "b")
            .policy(policy, 0);
    experiment.together =
        job -> {
          long cycles =
              PaperExperiment.workloadOf(job.threads().get(0)).equals("a") ? firstMix : secondMix;
          return List.of(counts(1000, cycles), counts(1000, cycles));
        };
    return experiment;
  }

  private final PaperExperiment base = running("old", 4000, 9000);

  @Test
  void ratiosAreTheGeometricMeanOverMixes() {
    Contrast contrast = compare(running("new", 1000, 1000));

    assertThat(contrast.mixes())
        .map(mix -> mix.ratios().get("weightedIpc"))
        .containsExactly(4.0, 9.0);
    assertThat(contrast.ratios().get("weightedIpc")).isCloseTo(6, within(1e-12));
    assertThat(contrast.ratios().get("antt")).isCloseTo(1 / 6.0, within(1e-12));
    assertThat(contrast.ratios()).doesNotContainKey("baselineWeightedIpc");
    assertThat(contrast.differences())
        .containsExactly(new Core.Difference("mechanisms", "old", "new"));
    assertThat(contrast.reasons()).isEmpty();
  }

  static Stream<Arguments> obstacles() {
    return Stream.of(
        obstacle("the stop rule differs", it -> it.stop = Stop.ALL),
        obstacle("the warm-up differs", it -> it.warmup = 10),
        obstacle("the regions differ", it -> it.workload("a", 0.5, 0.5).workload("b", 0.5, 0.5)),
        obstacle("some of the jobs have no result", it -> it.together = job -> null));
  }

  @ParameterizedTest
  @MethodSource("obstacles")
  void whatCannotBeComparedHasAReasonAndNoRatio(String reason, Consumer<PaperExperiment> change) {
    PaperExperiment other = running("new", 1000, 1000);
    change.accept(other);

    Contrast contrast = compare(other);

    assertThat(contrast.reasons()).containsExactly(reason);
    assertThat(contrast.ratios()).isEmpty();
    assertThat(contrast.mixes()).noneMatch(Comparison.MixRatios::comparable);
  }

  @Test
  void mixesAreMatchedByWhatTheyRunAndANamesakeOfOtherWorkIsRefused() {
    PaperExperiment other =
        new PaperExperiment()
            .workload("a", 1)
            .workload("c", 1)
            .mix("renamed", null, "a", "a")
            .mix("bb", null, "c", "c")
            .mix("ac", null, "a", "c")
            .policy("old", 0);
    other.together = job -> List.of(counts(1000, 2000), counts(1000, 2000));

    Contrast contrast = compare(other);

    assertThat(contrast.mixesCompared()).isOne();
    assertThat(contrast.ratios().get("throughput")).isCloseTo(2, within(1e-12));
    assertThat(contrast.reasons())
        .containsExactly(
            "the workloads differ in their programs, arguments or inputs",
            "the baseline has no such mix");
  }

  @Test
  void aStarvedThreadLeavesOnlyThroughput() {
    base.together = job -> List.of(counts(1000, 1000), counts(0, 1000));

    Contrast contrast = compare(running("new", 1000, 1000));

    assertThat(contrast.ratios()).containsOnlyKeys("throughput", "avgIpc");
    assertThat(contrast.reasons()).singleElement().asString().contains("committed nothing");
  }

  @Test
  void anotherAloneReferenceLeavesOnlyWhatDoesNotDivideByIt() {
    PaperExperiment other = running("new", 1000, 1000);
    other.plan().variants().get(0).alone().machine().put("width", "4");

    Contrast contrast = compare(other);

    assertThat(contrast.ratios()).containsOnlyKeys("throughput", "avgIpc", "harmonicIpc");
    assertThat(contrast.reasons())
        .singleElement()
        .asString()
        .startsWith("the alone reference differs");
  }

  @Test
  void aVersionCountsOnlyForAPartThatBothUse() {
    PaperExperiment other = running("new", 1000, 1000);
    base.plan().variants().get(0).core().versions().putAll(Map.of("core", 2, "old", 1));
    Map<String, Integer> versions = other.plan().variants().get(0).core().versions();

    versions.putAll(Map.of("core", 2, "new", 7));
    assertThat(compare(other).reasons()).isEmpty();

    versions.put("core", 3);
    assertThat(compare(other).reasons())
        .containsExactly("the model version of core differs (2, 3)");
  }

  @Test
  void aPluginMustBeTheSameJarInBoth() {
    PaperExperiment other = running("new", 1000, 1000);
    base.plan().variants().get(0).core().versions().putAll(Map.of("mine@aa", 1, "old@bb", 1));
    Map<String, Integer> versions = other.plan().variants().get(0).core().versions();

    versions.put("mine@aa", 1);
    assertThat(compare(other).reasons()).isEmpty();

    versions.put("old@cc", 1);
    assertThat(compare(other).reasons()).containsExactly("the plug-in jar of old differs (bb, cc)");
  }

  private static Arguments obstacle(String reason, Consumer<PaperExperiment> change) {
    return Arguments.of(reason, change);
  }

  private Contrast compare(PaperExperiment other) {
    Pairing pairing = new Pairing(new Contender("base", base.plan(), base.report()), null);
    return pairing.contrasts(new Contender("other", other.plan(), other.report())).get(0);
  }
}
