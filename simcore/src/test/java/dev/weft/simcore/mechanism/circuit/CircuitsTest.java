package dev.weft.simcore.mechanism.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.weft.simcore.isa.Opcode;
import dev.weft.simcore.pipeline.ByHand;
import dev.weft.simcore.power.EnergyModel;
import dev.weft.simcore.power.Technology;
import dev.weft.simcore.simulation.SimulationResult;
import dev.weft.simcore.simulation.StopRule;
import dev.weft.simcore.testing.Bench;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CircuitsTest {
  private static final String ALL_OPTIONS =
      "iq-dissipate-on-match+iq-bitline-segmentation+rat-gdbr+rat-external-latches+iq-zero-byte-encoding";

  private static double energy(boolean onMatch, int difference) {
    int bits =
        onMatch ? TagComparisons.equalLowBits(difference) : TagComparisons.equalBits(difference);
    return Technology.standard().coefficients().get(TagComparisons.coefficient(onMatch, bits));
  }

  private static double dynamic(String policy, String structure, Map<String, Long> counts) {
    EnergyModel model =
        Bench.of("iq-4wide", "registers.read=read-at-dispatch")
            .under(policy)
            .configuration()
            .energyModel(1, Technology.standard());
    Map<String, Long> counters = new HashMap<>(counts);
    model.counters().forEach(name -> counters.putIfAbsent(name, 0L));
    return model.energy(1, counters).get(structure).dynamic();
  }

  @ParameterizedTest
  @CsvSource({
    "0x2A, 7.7, 889.1",
    "0x2B, 432.7, 8.2",
    "0x2E, 432.7, 142.5",
    "0x3A, 432.7, 473.8",
    "0xAA, 432.7, 792.0"
  })
  void aComparisonCostsWhatTheTablesPrint(int other, double pullDown, double onMatch) {
    assertThat(energy(false, 0x2A ^ other)).isEqualTo(pullDown);
    assertThat(energy(true, 0x2A ^ other)).isEqualTo(onMatch);
  }

  @ParameterizedTest
  @CsvSource({"false, 550.63", "true, 67.83"})
  void theMeanOverAllPatterns(boolean onMatch, double mean) {
    assertThat(
            IntStream.range(0, 256)
                .mapToDouble(difference -> energy(onMatch, difference))
                .average()
                .orElseThrow())
        .isCloseTo(mean, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({"iq-compare-waiting-only, 2", "iq-compare-all, 128"})
  void aBroadcastMeetsTheRealTags(String enabled, int compares) {
    ByHand core =
        new ByHand(Bench.of("iq-4wide", "").under("iq-dissipate-on-match", "enabled=" + enabled));
    // The results are in registers 32 and 33.
    core.dispatch("li x1, 0; li x2, 0; add x3, x1, x2").execute(0);

    assertThat(
            IntStream.rangeClosed(0, 8)
                .mapToLong(bits -> core.counter("compares.equalBits." + bits))
                .sum())
        .isEqualTo(compares);
    assertThat(core.counter("compares.equalLowBits.8")).isOne();
    assertThat(core.counter("compares.equalLowBits.0")).isOne();
    assertThat(
            dynamic(
                "iq-dissipate-on-match",
                "iqComparators",
                Map.of("compares.equalLowBits.8", 1L, "compares.equalLowBits.0", 1L)))
        .isCloseTo(0.8973, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"0x120034, 8, 2", "0, 8, 0", "-1, 8, 8", "-1, 4, 4", "0x8000, 8, 1"})
  void onlyBytesThatAreNotZeroAreDriven(long value, int size, int driven) {
    assertThat(Long.bitCount(ZeroBytes.drivenBits(value, size))).isEqualTo(8 * driven);
  }

  @Test
  void zeroBytesAndUnchangedBitsAreCountedFromTheValues() {
    ByHand core =
        new ByHand(
            Bench.of("iq-4wide", "registers.read=read-at-dispatch").under("iq-zero-byte-encoding"));
    core.dispatch("addi x1, x3, 0x100").execute(0).cycles(1).dispatch("addw x2, x1, x0").execute(1);

    assertThat(core.counter("zeroBytes.literals")).isEqualTo(3);
    assertThat(core.counter("zeroBytes.reads")).as("of 3, and of 0x103").isEqualTo(7 + 6);
    assertThat(core.counter("bytes.results")).isEqualTo(8 + 4);
    assertThat(core.counter("unchangedBits.results"))
        .as("from 0, and then all of both bytes")
        .isEqualTo(13 + 16);
  }

  @Test
  void wordsAndSinglesHaveFourBytes() {
    assertThat(
            List.of(
                Opcode.ADDIW,
                Opcode.LWU,
                Opcode.FLW,
                Opcode.FMADD_S,
                Opcode.FCVT_S_D,
                Opcode.FCVT_WU_D,
                Opcode.FMV_X_W))
        .allMatch(Opcode::givesWord);
    assertThat(
            List.of(
                Opcode.ADD,
                Opcode.ADD_UW,
                Opcode.FCVT_D_S,
                Opcode.FCVT_D_W,
                Opcode.FCVT_L_S,
                Opcode.FLT_S,
                Opcode.FADD_D))
        .noneMatch(Opcode::givesWord);
  }

  @Test
  void segmentsOfEightSuitAQueueOf64AndLeaveLessForZerosToSave() {
    assertThat(
            IntStream.of(2, 4, 8, 16, 32)
                .boxed()
                .min(Comparator.comparingDouble(rows -> QueueCircuits.load(64, rows, 0.3))))
        .contains(8);
    Map<String, Long> zeros = Map.of("zeroBytes.reads", 1L);

    assertThat(dynamic("iq-bitline-segmentation+iq-zero-byte-encoding", "iq", zeros))
        .isStrictlyBetween(dynamic("iq-zero-byte-encoding", "iq", zeros), 0.0);
  }

  @Test
  void halfOfTheExampleGroupsReadsAreNotSensed() {
    ByHand core = new ByHand(Bench.of("rob-4wide", "").under("rat-gdbr"));
    core.dispatch("add x1, x2, x3; add x4, x1, x5; add x1, x4, x1; add x6, x1, x2");

    assertThat(core.counter("sourceLookUps")).isEqualTo(8);
    assertThat(core.counter("sourcesInGroup")).isEqualTo(4);
    assertThat(core.uop(3).source(0)).isSameAs(core.uop(2).destination());
  }

  @Test
  void aLatchHitsFromTheNextGroupUntilItsValueCommits() {
    ByHand core = new ByHand(Bench.of("rob-4wide", "").under("rat-external-latches"));
    assertThat(core.dispatch("li x1, 0; add x0, x1, x2").counter("mapLatchHits.int")).isZero();
    assertThat(core.cycles(1).dispatch("add x0, x1, x2").counter("mapLatchHits.int")).isOne();

    assertThat(
            core.execute(0).commitThrough(0).dispatch("add x0, x1, x2").counter("mapLatchHits.int"))
        .isOne();
  }

  @ParameterizedTest
  @CsvSource({"smt-8wide, icount", "gem5-o3, flush", "modern-smt, laer", "rob-4wide, rl-lru"})
  void theOptionsChangeNoCycle(String preset, String policy) {
    byte[] program = Bench.stress(150);
    List<SimulationResult> results =
        Stream.of(policy, policy + "+" + ALL_OPTIONS)
            .map(
                each ->
                    Bench.of(preset, "")
                        .under(each)
                        .run(StopRule.LAST, List.of(Bench.whole(program), Bench.whole(program))))
            .toList();

    assertThat(results.get(1).cycles()).isEqualTo(results.get(0).cycles());
    assertThat(results.get(1).counters())
        .containsEntry("fetched", results.get(0).counters().get("fetched"));
  }
}
