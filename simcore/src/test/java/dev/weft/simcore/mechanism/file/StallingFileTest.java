package dev.weft.simcore.mechanism.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.weft.simcore.pipeline.ByHand;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.simulation.ThreadResult;
import dev.weft.simcore.testing.Bench;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Yamada's files. */
class StallingFileTest {
  private static Statistics statistics() {
    return new ByHand(Bench.of("").under("merged-file")).statistics();
  }

  /**
   * The cycles, from 1, in which the back end is frozen, if cycles bring so many reads of one bank.
   */
  private static List<Integer> frozenCycles(String id, int... arrivals) {
    ByHand core = new ByHand(Bench.of("").under(id, "banks=1", "aggregation=false"));
    List<Integer> frozen = new ArrayList<>();
    int issued = 0;
    for (int cycle = 1, group = 0; cycle < 12; cycle++) {
      if (core.isFrozen()) {
        frozen.add(cycle);
      } else if (group < arrivals.length) {
        for (int read = 0; read < arrivals[group]; read++) {
          core.dispatch("add x0, x1, x0").issue(issued++);
        }
        group++;
      }
      core.cycles(1);
    }
    return frozen;
  }

  @Test
  void figure72StallsThePlainFileThriceAndMstageOnceInCycle8() {
    assertThat(frozenCycles("multibank-plain", 2, 0, 2, 1, 2)).hasSize(3);
    assertThat(frozenCycles("mstage", 2, 0, 2, 1, 2)).containsExactly(8);
  }

  @Test
  void mstageStallsOnlyWhenABankHoldsThree() {
    assertThat(frozenCycles("mstage", 2, 0, 2)).isEmpty();
    assertThat(frozenCycles("mstage", 3)).hasSize(1);
    assertThat(frozenCycles("mstage", 2, 1, 1, 2)).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"false, 2", "true, 0"})
  void aggregationMergesAWriteAndItsReads(boolean aggregates, int stall) {
    Banks banks =
        new Banks(statistics(), RegisterClass.INT, 64, new Banks.Shape(4, 1, 0, aggregates));
    banks.write(9, 0, 0);
    banks.read(9, 0, 0);
    banks.read(9, 0, 0);
    banks.read(10, 0, 0);

    assertThat(banks.endCycle()).isEqualTo(stall);
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 0", "0, 2, 1", "1, 1, 1"})
  void onlyACacheWithoutAStageForTheMainFileStallsOnOneMiss(int penalty, int misses, int stall) {
    CachedStore store =
        new CachedStore(
            statistics(), RegisterClass.INT, 64, new CachedStore.Shape(4, true, 1, 1, 4, penalty));
    IntStream.range(0, misses).forEach(register -> store.read(register, 0, 0));

    assertThat(store.endCycle()).isEqualTo(stall);
  }

  @Test
  void anEvictedValueComesFromTheBufferAndThenFromTheMainFile() {
    CachedStore store =
        new CachedStore(
            statistics(), RegisterClass.INT, 64, new CachedStore.Shape(1, true, 4, 1, 1, 0));
    IntStream.rangeClosed(1, 4).forEach(register -> store.write(register, 10L * register, 0));

    assertThat(store.read(2, -1, 0)).isEqualTo(20);
    assertThat(store.endCycle()).as("two results are more than the buffer holds").isEqualTo(2);
    store.catchUp();
    assertThat(store.read(2, -1, 0)).isEqualTo(20);
  }

  @Test
  void aFreezeDelaysAChainCycleForCycle() {
    // Both sources are old, and in the one bank.
    byte[] program = Bench.loop("", "mul a0, a0, s1\nadd a1, s2, s3\n".repeat(20), 100);
    Bench bench = Bench.of("l1i.perfect=true registers.readStages=2");
    ThreadResult stalling = bench.under("multibank-plain", "banks=1").run(program);

    assertThat(stalling.counters().get("cycles.frozen")).isGreaterThan(4000);
    assertThat(stalling.cycles() - stalling.counters().get("cycles.frozen"))
        .isCloseTo(bench.run(program).cycles(), within(40L));
  }

  @Test
  void baisLetsTheOlderHaveABankAndStallsOnlyForOneInstructionsTwoOperands() {
    ByHand core = new ByHand(Bench.of("").under("bais", "banks=4"));
    core.dispatch("add x0, x1, x0; add x0, x5, x0; add x0, x2, x2; add x0, x3, x7");
    assertThat(core.select(0, 1, 2)).containsExactly(0, 2);
    assertThat(core.cycles(1).isFrozen()).isFalse();

    assertThat(core.select(1, 3)).containsExactly(1, 3);
    assertThat(core.cycles(1).isFrozen()).isTrue();
  }
}
