package dev.weft.simcore.mechanism.file;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.catalog.Configuration;
import dev.weft.simcore.pipeline.ByHand;
import dev.weft.simcore.power.Technology;
import dev.weft.simcore.simulation.ThreadResult;
import dev.weft.simcore.testing.Bench;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** At first xN is in the bank of column N mod 4. */
class RingTest {
  private static ByHand ring(String id, String... parameters) {
    return new ByHand(Bench.of("").under(id, parameters));
  }

  /** Dispatches each in a cycle of its own. */
  private static ByHand trickle(ByHand core, String source) {
    Arrays.stream(source.split(";")).forEach(each -> core.dispatch(each).cycles(1));
    return core;
  }

  /** The columns of some instructions, counted from that of the first of all. */
  private static IntStream columns(ByHand core, int... indices) {
    return Arrays.stream(indices)
        .map(index -> Math.floorMod(core.uop(index).bank() - core.uop(0).bank(), 4));
  }

  @Test
  void aChainGoesRoundTheRingAndIssuesBackToBack() {
    ByHand core = trickle(ring("ringscalar"), "addi x1, x1, 1;".repeat(5));
    assertThat(columns(core, 0, 1, 2, 3, 4)).containsExactly(0, 1, 2, 3, 0);

    for (int index = 0; index < 5; index++) {
      assertThat(core.select(index)).containsExactly(index);
      core.cycles(1).produce(index);
    }
  }

  @Test
  void twoConsumersOfOneValueShareAColumnAndTheSecondMissesTheBypass() {
    ByHand core = ring("ringscalar").dispatch("li x1, 1; addi x2, x1, 1").fetch("addi x3, x1, 1");
    assertThat(core.tryDispatch()).isFalse();
    assertThat(core.cycles(1).tryDispatch()).isTrue();

    assertThat(core.issue(0).cycles(1).produce(0).select(1, 2)).containsExactly(1);
    assertThat(core.cycles(1).select(2)).isEmpty();
    assertThat(core.cycles(1).select(2)).containsExactly(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ringscalar", "ringboom"})
  void theLeftSourceDecidesAndARelayWaitsForTheRight(String id) {
    // Columns 0, 1 and 2, then one that waits for 2 and 0, and one that waits only on the right.
    ByHand core =
        trickle(
            ring(id), "li x1, 1; addi x2, x1, 1; addi x3, x2, 1; add x4, x3, x1; add x5, x9, x1");
    assertThat(columns(core, 3, 4)).containsExactly(3, 1);
    assertThat(core.counter("waitingFor.2")).isOne();

    core.issue(0).cycles(1).produce(0);
    assertThat(core.select(1)).as("it is older than the relay in its column").containsExactly(1);
    core.cycles(1).produce(1);
    assertThat(core.counter("relays")).isZero();
    assertThat(core.select(2, 4)).containsExactly(2);
    assertThat(core.counter("relays")).isOne();
    assertThat(core.cycles(1).produce(2).select(3)).containsExactly(3);
    assertThat(core.result(3)).isEqualTo(3 + 1);
  }

  @Test
  void aStoresDataTakesASelectOfItsOwnInRingscalar() {
    ByHand core = ring("ringscalar").dispatch("sd x1, 0(x2)");

    assertThat(core.select(0)).isEmpty();
    assertThat(core.counter("relays")).isOne();
    assertThat(core.cycles(1).select(0)).containsExactly(0);
  }

  @Test
  void ringboomTakesTwoInstructionsForAColumnInACycle() {
    ByHand core =
        ring("ringboom")
            .dispatch("li x1, 1; addi x2, x1, 1; addi x3, x1, 1")
            .fetch("addi x4, x1, 1");

    assertThat(core.tryDispatch()).isFalse();
    assertThat(core.cycles(1).tryDispatch()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"false, 1", "true, 2"})
  void twoLeftReadsOfABankNeedFlexiblePorts(boolean flexible, int winners) {
    ByHand core =
        ring("ringboom", "readPorts=2", "flexiblePorts=" + flexible)
            .dispatch("addi x1, x4, 1; addi x2, x8, 1");

    assertThat(core.select(0, 1)).hasSize(winners);
  }

  @Test
  void theFourthReadOfThreePortsIsCancelledAndItsConsumerWastesASlot() {
    ByHand core =
        ring("ringboom")
            .dispatch(
                "addi x1, x4, 1; addi x2, x8, 1; addi x3, x12, 1; addi x5, x16, 1; addi x6, x5, 1");
    assertThat(core.select(0, 1, 2, 3)).containsExactly(0, 1, 2);

    assertThat(core.cycles(1).select(3, 4)).isEmpty();
    assertThat(core.counter("killedSelections")).isOne();
    assertThat(core.cycles(1).select(3, 4)).containsExactly(3);
  }

  @ParameterizedTest
  @CsvSource({"'ld x1, 0(x2)', 2", "'li x1, 1', 1"})
  void onlyALoadsConsumersIssueTogether(String producer, int together) {
    ByHand core = ring("ringboom").dispatch(producer + "; addi x2, x1, 1; addi x3, x1, 1");

    assertThat(core.issue(0).cycles(1).produce(0).select(1, 2)).hasSize(together);
  }

  @Test
  void aDivideThatFindsTheDividerBusyIsCancelledAndComesBack() {
    Bench bench = Bench.of("sonicboom", "").under("ringboom");
    ThreadResult result = bench.run(Bench.loop("li s1, 3", "div a0, s11, s1\ndiv a1, s11, s1", 50));

    assertThat(result.counters().get("issued.divide")).isBetween(100L, 110L);
    assertThat(result.counters().get("arbitrationLosers")).isGreaterThan(100 * 19 / 2);
  }

  @Test
  void ringboomStatesItsReportsClock() {
    Configuration deepest =
        Bench.of("sonicboom", "").under("ringboom", "variant=alloc").configuration();

    assertThat(deepest.energyModel(1, Technology.standard()).statedClock()).isEqualTo(2.1 / 0.86);
  }
}
