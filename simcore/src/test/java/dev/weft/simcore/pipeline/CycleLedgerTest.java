package dev.weft.simcore.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.linux.Launch;
import dev.weft.simcore.testing.Bench;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CycleLedgerTest {
  private final Structures core =
      new Structures(
          Bench.of("").configuration().seams(1),
          List.of(GuestProcess.start(Launch.of(Bench.stress(1)))));
  private final Window window = core.threads[0].window;
  private final CycleLedger ledger = core.threads[0].ledger;

  @Test
  void aCycleGoesToWhatHoldsTheThreadUpAsItEnds() {
    pass(2);
    ledger.refetchFrom(0);
    pass(3);
    ledger.missedInstruction();
    pass(5);
    ledger.dispatchTriedEmptyRob(1);
    window.dispatched++;
    window.oldest.delayedBy(CycleUse.EXECUTION);
    pass(7);
    window.oldest.delayedBy(CycleUse.MEMORY);
    pass(11);

    assertThat(counted())
        .isEqualTo(
            Map.of(
                "stall.frontEnd", 2L,
                "stall.recovery", 3L,
                "stall.instructionMiss", 5L,
                "stall.execution", 7L,
                "stall.memory", 11L));
  }

  @Test
  void aCycleHasOnlyItsLastUseAndEachConditionOnce() {
    ledger.spendOn(CycleUse.WRITE_BUFFER);
    ledger.note(Condition.STORE_REFUSED);
    ledger.note(Condition.STORE_REFUSED);
    ledger.spendOn(CycleUse.COMMITTED);
    ledger.refetchFrom(0);
    pass(1);

    assertThat(counted()).isEqualTo(Map.of("commitCycles", 1L, "cycles.storeRefused", 1L));
  }

  @Test
  void skippedCyclesRepeatOnlyTheOneBeforeThem() {
    ledger.refuse(Resource.ISSUE_QUEUE);
    ledger.note(Condition.AT_REGISTER_CAP);
    ledger.dispatchTriedEmptyRob(0);
    pass(4);
    pass(9);

    assertThat(counted())
        .isEqualTo(
            Map.of(
                "stall.crowdedOut", 4L,
                "refused.iq", 4L,
                "cycles.atRegisterCap", 4L,
                "stall.frontEnd", 9L));
  }

  /** Ends this cycle, and skips the rest. */
  private void pass(long cycles) {
    ledger.repeat(cycles - 1);
    core.clock.advance(core.clock.now() + cycles);
  }

  private Map<String, Long> counted() {
    Map<String, Long> counters = new HashMap<>();
    ledger.report(counters);
    counters.values().removeIf(count -> count == 0);
    return counters;
  }
}
