package dev.weft.simcore.mechanism.file;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.pipeline.ByHand;
import dev.weft.simcore.power.Floorplan;
import dev.weft.simcore.power.Ram;
import dev.weft.simcore.power.Technology;
import dev.weft.simcore.power.Window;
import dev.weft.simcore.testing.Bench;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** At first xN is physical register N, and so in bank N mod 8. */
class SpeculativeBanksTest {
  private static ByHand dispatched(String id, String source, String... parameters) {
    return new ByHand(Bench.of("").under(id, parameters)).dispatch(source);
  }

  @ParameterizedTest
  @CsvSource({
    "'add x0, x8, x0; add x0, x16, x0', true, 1",
    "'add x0, x8, x0; add x0, x0, x16', true, 2",
    "'add x0, x8, x0; add x0, x8, x0', true, 2",
    "'add x0, x8, x0; add x0, x8, x0', false, 1"
  })
  void readsConflictOnOneSideOfOneBank(String source, boolean sharing, int winners) {
    assertThat(dispatched("banked-speculative", source, "readSharing=" + sharing).select(0, 1))
        .hasSize(winners);
  }

  @Test
  void aConflictKillsTheNextGroupAndItsLoserIsBackAfterThat() {
    ByHand core =
        dispatched("banked-speculative", "add x0, x8, x0; add x0, x16, x0; add x0, x1, x0");
    assertThat(core.select(0, 1)).containsExactly(0);

    assertThat(core.cycles(1).select(1, 2)).isEmpty();
    assertThat(core.counter("killedSelections")).isOne();
    assertThat(core.cycles(1).select(1, 2)).containsExactly(1, 2);
  }

  @Test
  void anIssueAwareSelectKillsNothing() {
    ByHand core =
        dispatched("banked-issue-aware", "add x0, x8, x0; add x0, x16, x0; add x0, x1, x0");

    assertThat(core.select(0, 1, 2)).containsExactly(0, 2);
    assertThat(core.cycles(1).select(1)).containsExactly(1);
  }

  @Test
  void onlyAnOperandThatHasJustWokenSkipsItsPort() {
    ByHand core =
        dispatched("banked-speculative", "li x1, 1; add x0, x1, x0; add x0, x1, x0")
            .issue(0)
            .cycles(1)
            .produce(0);
    core.select(1);
    assertThat(core.counter("bankReads.int")).isZero();

    core.cycles(1).select(2);
    assertThat(core.counter("bankReads.int")).isOne();
  }

  @Test
  void aThirdResultForABankLosesItsWritePort() {
    assertThat(
            dispatched("banked-speculative", "li x1, 1; li x2, 2; li x3, 3", "banks=1")
                .select(0, 1, 2))
        .containsExactly(0, 1);
  }

  @Test
  void inOrderIssueWaitsForTheOldest() {
    ByHand core = dispatched("in-order", "li x1, 1; li x2, 2");

    assertThat(core.select(1)).isEmpty();
    assertThat(core.select(0, 1)).containsExactly(0, 1);
  }

  @Test
  void cellsAndComparatorsFollowTheThesissEquations() {
    Technology inTracks = Technology.standard().with(Map.of("wire.pitch", 1.0));
    Floorplan plan = new Floorplan(Bench.of("banked-4wide", "").configuration().seams(1), inTracks);
    Window.Queue window = new Window(plan.design()).issueQueue();

    assertThat(plan.design().ram(80, 1, 8, 4).cells().area()).isEqualTo(22_800);
    assertThat(plan.design().ram(128, 1, 4, 1).cells().area()).isEqualTo(9216);
    assertThat(window.tags() * Ram.bitsFor(80) * window.wakePorts() * window.entries())
        .isEqualTo(1792);
  }
}
