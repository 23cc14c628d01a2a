package dev.weft.simcore.mechanism.rename;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.isa.Registers;
import dev.weft.simcore.pipeline.ByHand;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckpointedFileTest {
  /** Figure 5 up to the branch: the xor is given the register that the add's commit released. */
  private static ByHand figure5() {
    ByHand core = Homes.under("crf-commit-release", 4);
    core.dispatch("add x1, x20, x22; sub x1, x3, x4");
    Register p2 = Homes.ofResult(core, 0);
    core.execute(0).commitThrough(0);
    assertThat(Homes.isFree(p2)).isTrue();
    core.dispatch("xor x5, x6, x7; beq x1, x2, .; or x5, x8, x9").execute(2);
    assertThat(Homes.ofResult(core, 2)).isSameAs(p2);
    return core;
  }

  @Test
  void squashingTheSecondRedefinerRestoresNothingAndTheFirstFreesNothing() {
    ByHand core = figure5().squashFrom(4);
    Register p2 = Homes.ofResult(core, 2);
    core.execute(1).commitThrough(1);

    assertThat(core.counter("restores")).isZero();
    assertThat(Homes.isFree(p2)).isFalse();
    assertThat(p2.content).isEqualTo(6 ^ 7);
  }

  @Test
  void squashingTheFirstRedefinerBringsTheValueBack() {
    ByHand core = figure5().squashFrom(1);

    assertThat(core.renamer().committed(0, 1)).isEqualTo(42);
    assertThat(core.renamer().registersInUse()).isEqualTo(Registers.COUNT);
  }

  @Test
  void aWrongPathTakesACommittedRegisterEvenWhenNoneIsFree() {
    ByHand core = Homes.under("crf-rename-release", 1);
    core.renamer().setCommitted(0, 5, 42);
    Register p7 = Homes.ofCommitted(core, 5);
    core.dispatch("addi x6, x6, 1; li x5, 9").execute(1);
    assertThat(p7.content).isEqualTo(9);

    core.squashFrom(1);
    assertThat(Homes.ofNewest(core, 5)).isSameAs(p7);
    assertThat(p7.content).isEqualTo(42);
  }

  @Test
  void anInstructionThatReadsItsDestinationReleasesNothing() {
    assertThat(
            Homes.under("crf-rename-release", 4)
                .dispatch("addi x5, x5, 1")
                .counter("earlyReleases"))
        .isZero();
  }

  @ParameterizedTest
  @CsvSource({"3, 1", "4, 0"})
  void fourWaitingReadersOverflowTwoBits(int readers, int releases) {
    ByHand core = Homes.under("crf-rename-release", 4).dispatch("add x0, x5, x0;".repeat(readers));
    core.issue(IntStream.range(0, readers).toArray()).dispatch("li x5, 1");

    assertThat(core.counter("earlyReleases")).isEqualTo(releases);
  }

  @Test
  void cherryWaitsForTheBranchAndTheReaderButNotForACommit() {
    ByHand core = Homes.under("cherry-registers", 4);
    Register old = Homes.ofCommitted(core, 5);
    core.dispatch("add x0, x5, x0; beq x1, x2, .; li x5, 1").execute(1);
    assertThat(Homes.isFree(old)).isFalse();
    assertThat(core.issue(0).counter("earlyReleases")).isOne();

    core.dispatch("beq x1, x2, .; li x6, 1");
    assertThat(core.counter("earlyReleases")).isOne();
    assertThat(core.execute(3).counter("earlyReleases")).isEqualTo(2);
    assertThat(core.firstFlushable(1)).isEqualTo(5);
  }
}
