package dev.weft.simcore.mechanism.rename;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.pipeline.ByHand;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.simulation.ThreadResult;
import dev.weft.simcore.testing.Bench;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LaerTest {
  /** Section 3.1's chain, whose results come after 20, 10, 20 and 5 cycles. */
  @ParameterizedTest
  @CsvSource({"merged-file, 52, 57", "laer, 21, 11"})
  void theChainsFirstTwoResultsAreHeldOnlyFromIssueToTheirReaders(
      String id, int first, int second) {
    ByHand core = Homes.under(id, 16);
    core.dispatch("fld f2, 0(x2); fmul.d f8, f2, f4; fdiv.d f2, f8, f6; fadd.d f8, f2, f6");
    Value[] results = {
      Homes.table(core).of(core.uop(0).destination()),
      Homes.table(core).of(core.uop(1).destination())
    };
    int[] finishes = {20, 30, 50, 55};
    int[] held = new int[2];
    core.issue(0);
    for (int cycle = 0; cycle < 60; cycle++) {
      for (int index = 0; index < finishes.length; index++) {
        if (cycle == finishes[index]) {
          core.produce(index)
              .writeBack(index)
              .issue(index < 3 ? new int[] {index + 1} : new int[0]);
        } else if (cycle == finishes[index] + 2) {
          core.commitThrough(index);
        }
      }
      Arrays.setAll(held, index -> held[index] + (results[index].register == null ? 0 : 1));
      core.cycles(1);
    }

    assertThat(held).containsExactly(first, second);
  }

  @Test
  void aRegisterIsLeftForEveryOlderNeeder() {
    ByHand core = Homes.under("laer", 2).dispatch("li x1, 1; li x2, 2; li x3, 3");

    assertThat(core.canIssue(2)).isFalse();
    assertThat(core.issue(1).canIssue(2)).isFalse();
    assertThat(core.canIssue(0)).isTrue();
  }

  @Test
  void aRestoredValueWaitsForARegisterAndItsReaderForTheCopy() {
    ByHand core = Homes.under("laer", 1);
    core.dispatch("li x5, 42").execute(0).commitThrough(0);
    core.dispatch("addi x6, x6, 1; addi x7, x7, 1; beq x1, x2, .; li x5, 0").cycles(1);
    assertThat(core.counter("backups.int")).isOne();

    core.issue(1, 2).execute(3).squashFrom(4).dispatch("add x0, x5, x0").cycles(1);
    // The old x6 has left in that cycle; the old x7 has not.
    assertThat(core.counter("reinstateFailures")).isOne();
    assertThat(core.canIssue(4)).isFalse();
    assertThat(core.cycles(1).canIssue(4)).as("on its way").isFalse();
    assertThat(core.cycles(1).issue(4).result(4)).isEqualTo(42);
  }

  @Test
  void aFullSecondLevelLeavesAValueWhereItIs() {
    ByHand core = Homes.under("laer", 4, "secondLevel=1").dispatch("li x1, 0; li x2, 0").cycles(5);

    assertThat(core.counter("backups.int")).isOne();
    assertThat(core.counter("backupFailures")).isOne();
  }

  @Test
  void aCapOnRegistersBindsAtIssue() {
    Bench bench = Bench.of("registers.eachRename=64");
    byte[] program =
        Bench.loop("li a1, 3", "div a0, s11, a1\n" + "addi a2, s11, 1\n".repeat(40), 200);
    ThreadResult free = bench.under("laer", "secondLevel=0").run(program);
    ThreadResult capped = bench.under("reg-cap+laer", "secondLevel=0").run(program);

    assertThat(free.counters().get("occupancy.intRegisters") / free.cycles()).isGreaterThan(20);
    assertThat(capped.counters().get("occupancy.intRegisters") / capped.cycles())
        .isLessThanOrEqualTo(9);
  }

  @Test
  void theMediumPresetCostsThePapersBits() {
    assertThat(LaerDesigns.rowBits(64, 80, 128)).isEqualTo(17);
    assertThat(LaerDesigns.queueBits(64, 160)).isEqualTo(22);
    assertThat(
            Bench.of("")
                .under("laer-medium")
                .configuration()
                .seams(1)
                .capacity()
                .registers(RegisterClass.FP))
        .isEqualTo(64);
  }
}
