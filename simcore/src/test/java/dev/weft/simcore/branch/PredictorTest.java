package dev.weft.simcore.branch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.weft.simcore.testing.Bench;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each predictor learns the patterns that its design can hold, and not those that it cannot. */
class PredictorTest {
  private static final int ROUNDS = 300;

  /** Mispredictions for each round of a loop body, once it has been learnt. */
  private static double mispredictions(String changes, String body) {
    Bench bench = Bench.of(changes);
    long learning = bench.run(Bench.loop("", body, ROUNDS)).counters().get("mispredictions");
    return (double)
            (bench.run(Bench.loop("", body, 2 * ROUNDS)).counters().get("mispredictions")
                - learning)
        / ROUNDS;
  }

  @ParameterizedTest
  @CsvSource({
    "bimodal, 6, 1",
    "gshare, 6, 0",
    "gshare, 40, 1",
    "tournament, 10, 0",
    "tournament, 40, 1",
    "tage, 6, 0",
    "tage, 40, 0",
    "tage, 200, 0",
    "tage, 400, 1"
  })
  void loopExitIsLearntIfTheHistoryReachesBackToTheLastOne(String predictor, int trips, int wrong) {
    assertThat(
            mispredictions(
                "branch.predictor=" + predictor,
                "li t0, " + trips + "\n1: addi t0, t0, -1\nbnez t0, 1b"))
        .isCloseTo(wrong, within(0.02));
  }

  @ParameterizedTest
  @CsvSource({"bimodal, 1.0", "gshare, 0.5", "tournament, 0.5", "tage, 0.5"})
  void branchThatRepeatsARandomOneIsLearntFromGlobalHistory(String predictor, double wrong) {
    String coin =
        "li t1, 6364136223846793005\nmul s0, s0, t1\naddi s0, s0, 1\nbltz s0, 1f\nnop\n1: bltz s0, 2f\nnop\n2:";
    assertThat(mispredictions("branch.historyBits=4 branch.predictor=" + predictor, coin))
        .isCloseTo(wrong, within(0.15));
    assertThat(mispredictions("branch.perfect=true branch.predictor=" + predictor, coin)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"8, 0", "5, 3"})
  void returnStackHoldsAsManyCallsAsItHasEntries(int entries, int wrong) {
    String nest =
        "jal 1f\nj 9f\n"
            + "1: addi sp, sp, -16\nsd ra, 0(sp)\njal 1f\nld ra, 0(sp)\naddi sp, sp, 16\nret\n"
                .repeat(7)
            + "1: ret\n9:";
    assertThat(mispredictions("returnStack.entries=" + entries, nest)).isEqualTo(wrong);
  }

  @Test
  void indirectTableLearnsTargetsThatAlternate() {
    String alternates =
        "andi t1, s11, 1\nslli t1, t1, 2\nla t2, 1f\nadd t1, t1, t2\njr t1\n1: nop\nnop";
    assertThat(mispredictions("rob.entries=8", alternates)).isCloseTo(1, within(0.02));
    assertThat(mispredictions("rob.entries=8 indirect.entries=64", alternates)).isZero();
  }

  @Test
  void foldedHistoryIsTheXorOfItsPiecesAndCanBeUndone() {
    FoldedHistory history = new FoldedHistory(new int[] {23}, new int[] {5});
    Random random = new Random(1);
    long bits = 0;
    for (int step = 0; step < 40_000; step++) {
      boolean taken = random.nextBoolean();
      history.push(!taken);
      history.push(true);
      history.pop();
      history.pop();
      history.push(taken);
      bits = (bits << 1 | (taken ? 1 : 0)) & (1 << 23) - 1;
      assertThat(history.fold(0))
          .isEqualTo((bits ^ bits >> 5 ^ bits >> 10 ^ bits >> 15 ^ bits >> 20) & 31);
    }
  }
}
