package dev.weft.simcore.mechanism.file;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.pipeline.ByHand;
import dev.weft.simcore.pipeline.RegisterFiles;
import dev.weft.simcore.testing.Bench;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CramTest {
  private static CodedBank withPair(int left, long leftValue, int right, long rightValue) {
    CodedBank bank = new CodedBank(64, 8);
    bank.write(left, leftValue);
    bank.write(right, rightValue);
    bank.pair(left, right);
    return bank;
  }

  @Test
  void eitherOfAPairIsRebuiltFromTheOther() {
    CodedBank bank = withPair(4, 0xF0, 15, 0x3C);

    assertThat(bank.rebuild(4)).isEqualTo(0xF0);
    assertThat(bank.rebuild(15)).isEqualTo(0x3C);
    bank.write(15, 0);
    assertThat(bank.rebuild(4)).as("the entry alone").isEqualTo(0xCC);
  }

  @Test
  void freeingOneLosesBoth() {
    CodedBank bank = withPair(4, 1, 15, 2);
    bank.unpair(15);

    assertThat(IntStream.of(4, 15).filter(bank::canRebuild)).isEmpty();
  }

  @Test
  void theFifoOverwritesItsOldestEntry() {
    CodedBank bank = new CodedBank(64, 2);
    IntStream.of(2, 4, 6).forEach(register -> bank.pair(register, RegisterFiles.NOWHERE));

    assertThat(IntStream.of(2, 4, 6).filter(bank::canRebuild)).containsExactly(4, 6);
  }

  /** At first xN is in the bank of N's parity. Under cram-s a result's bank is its cluster. */
  @Test
  void aCommutativeInstructionTakesTheEmptierLaneAndAnotherItsFirstOperands() {
    ByHand core = new ByHand(Bench.of("cram-4wide", "").under("cram-s"));
    core.dispatch("add x20, x4, x6; add x21, x4, x5; sub x22, x4, x5; sub x23, x5, x4");

    assertThat(IntStream.range(0, 4).map(index -> core.uop(index).bank()))
        .containsExactly(0, 1, 0, 1);
  }

  @Test
  void aRemoteValueWithoutAnEntryIsCopiedAndReadThreeCyclesLater() {
    ByHand core =
        new ByHand(Bench.of("cram-4wide", "").under("cram-x")).dispatch("sub x20, x5, x4");

    for (int cycle = 0; cycle < 3; cycle++) {
      assertThat(core.select(0)).isEmpty();
      core.cycles(1);
    }
    assertThat(core.select(0)).containsExactly(0);
    assertThat(core.result(0)).isEqualTo(5 - 4);
    assertThat(core.counter("copies")).isOne();
    assertThat(core.counter("codedReads")).isOne();
  }

  @ParameterizedTest
  @CsvSource({"cram-s, 0", "cram-x, 4"})
  void aChainStaysInOneClusterOrAlternates(String id, int onTheRight) {
    ByHand core =
        new ByHand(Bench.of("cram-4wide", "").under(id)).dispatch("addi x2, x2, 1;".repeat(8));
    IntStream.range(0, 8).forEach(index -> core.execute(index).cycles(1));

    assertThat(core.counter("cluster.right")).isEqualTo(onTheRight);
  }

  @Test
  void aBankThatCommittedValuesCouldFillIsRefused() {
    assertThat(Bench.of("registers.int=129").under("cram-x").configuration().problems(2))
        .singleElement()
        .satisfies(problem -> assertThat(problem.message()).endsWith("use at least 130."));
  }
}
