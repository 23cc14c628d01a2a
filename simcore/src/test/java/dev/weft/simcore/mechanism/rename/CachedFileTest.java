package dev.weft.simcore.mechanism.rename;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.weft.simcore.pipeline.ByHand;
import dev.weft.simcore.simulation.ThreadResult;
import dev.weft.simcore.testing.Bench;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CachedFileTest {
  /** One slot, so that the second writer displaces the first. */
  private static ByHand afterCommitOfX7(String... parameters) {
    String[] all =
        Stream.concat(Stream.of("slots=1", "virtual=64"), Stream.of(parameters))
            .toArray(String[]::new);
    return Homes.under("regcache", 1, all).dispatch("li x7, 42").execute(0).commitThrough(0);
  }

  /** The misses so far, after one more reader of x7, which must get its value. */
  private static long missesAfterReader(ByHand core, int index) {
    assertThat(core.dispatch("add x0, x7, x0").issue(index).result(index)).isEqualTo(42);
    return core.counter("cacheMisses.int");
  }

  @Test
  void aNumberInFlightBarsTheOthersOfItsSlot() {
    VirtualNumbers numbers = new VirtualNumbers(512, 64, 197);
    assertThat(numbers.take()).isEqualTo(197);
    assertThat(numbers.slotOf(197)).isEqualTo(5);
    IntStream.of(5, 69, 133).forEach(numbers::release);

    List<Integer> rest = new ArrayList<>();
    while (numbers.canTake()) {
      rest.add(numbers.take());
    }
    assertThat(rest).hasSize(63).doesNotContain(5, 69, 133, 261, 325, 389, 453);
  }

  @Test
  void aValueHitsUntilTheNextOwnerOfItsSlotWritesBack() {
    ByHand core = afterCommitOfX7().dispatch("li x8, 1");
    assertThat(missesAfterReader(core, 2)).isZero();
    assertThat(core.finishesAfter(2, 10)).isEqualTo(10);

    assertThat(missesAfterReader(core.execute(1), 3)).isOne();
    assertThat(core.finishesAfter(3, 10)).isEqualTo(11);
  }

  @Test
  void eagerEvictionLosesItAtRename() {
    assertThat(missesAfterReader(afterCommitOfX7("eagerEviction=true").dispatch("li x8, 1"), 2))
        .isOne();
  }

  @Test
  void aWrongPathsWriteStillDisplacesIt() {
    assertThat(
            missesAfterReader(afterCommitOfX7().dispatch("li x8, 1").execute(1).squashFrom(1), 1))
        .isOne();
  }

  @ParameterizedTest
  @CsvSource({"rf-fast, 1", "rf-slow1, 2", "rf-slow2, 3"})
  void aLargeFileNeverMissesAndDelaysEachLinkOfAChain(String id, int cycles) {
    ThreadResult result =
        Bench.of("l1i.perfect=true")
            .under(id)
            .run(Bench.loop("", "add a0, a0, s1\n".repeat(50), 200));

    assertThat(result.counters()).containsEntry("cacheMisses.int", 0L);
    assertThat(result.cycles() / 10_000.0).isCloseTo(cycles, within(0.03));
  }

  @Test
  void withASlotForEveryNumberItTakesTheMergedFilesCycles() {
    Bench bench = Bench.of("registers.each=48");
    byte[] program = Bench.stress(150);

    assertThat(bench.under("rf-fast", "registers=48").run(program).cycles())
        .isEqualTo(bench.run(program).cycles());
  }
}
