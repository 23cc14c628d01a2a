package dev.weft.simcore.mechanism.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.weft.simcore.simulation.SimulationResult;
import dev.weft.simcore.simulation.StopRule;
import dev.weft.simcore.simulation.ThreadResult;
import dev.weft.simcore.testing.Bench;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Threads whose misses are placed by hand, beside one that only computes. */
class FetchGatesTest {
  private static final int MISSES = 300;
  private static final int MEMORY = 300;
  private static final String FILLER = "addi a3, s11, 1\n";

  /** With no TLB misses, only the loads that go to memory are long. */
  private static final Bench MACHINE = Bench.of("tlb.missLatency=0");

  private static final String NEW_LINES = "li a0, 0x400000\nsub a0, sp, a0";

  /** One miss in 400 instructions. */
  private static final byte[] ISOLATED =
      Bench.loop(NEW_LINES, "ld a1, 0(a0)\naddi a0, a0, 128\n" + FILLER.repeat(395), MISSES);

  /** The same with a second, independent one 100 instructions after the first. */
  private static final byte[] PAIRED =
      Bench.loop(
          NEW_LINES,
          "ld a1, 0(a0)\n"
              + FILLER.repeat(99)
              + "ld a2, 64(a0)\naddi a0, a0, 128\n"
              + FILLER.repeat(295),
          MISSES);

  private static final byte[] COMPUTING =
      Bench.loop("", "mul a3, a3, s11\n".repeat(29), 10_000_000);

  @ParameterizedTest
  @ValueSource(strings = {"stall", "flush", "flush-plus-plus", "mlp-aware"})
  void threadOnItsOwnIsNeverHeld(String gate) {
    assertThat(MACHINE.under(gate).run(ISOLATED).cycles())
        .isEqualTo(MACHINE.run(ISOLATED).cycles());
  }

  @Test
  void stallStopsFetchFromTheL2MissUntilTwoCyclesBeforeTheResult() {
    ThreadResult slow = beside(MACHINE.under("stall"), ISOLATED);
    assertThat(slow.counters().get("longLoads")).isCloseTo(MISSES, within(2L));
    assertThat(each(slow, "cycles.fetchStopped")).isCloseTo(MEMORY - 2, within(5.0));
    assertThat(slow.counters()).containsEntry("flushed", 0L);
  }

  @Test
  void flushLeavesOnlyTheLoadInTheWindow() {
    ThreadResult slow = beside(MACHINE.under("flush"), ISOLATED);
    assertThat(slow.counters().get("flushes")).isCloseTo(MISSES, within(2L));
    ThreadResult stalled = beside(MACHINE.under("stall"), ISOLATED);
    // A stalled thread keeps through the miss what a flushed one gives up.
    assertThat(each(stalled, "occupancy.rob") - each(slow, "occupancy.rob"))
        .isCloseTo(each(slow, "flushed") * MEMORY, withinPercentage(25));
  }

  @Test
  void oneOfTwoWaitingThreadsAlwaysFetches() {
    for (String gate : List.of("stall", "flush", "flush-plus-plus", "mlp-aware")) {
      SimulationResult result = run(MACHINE.under(gate), ISOLATED, ISOLATED);
      long stopped =
          result.threads().stream()
              .mapToLong(each -> each.counters().get("cycles.fetchStopped"))
              .sum();
      assertThat(stopped).as(gate).isBetween(result.cycles() / 3, result.cycles());
    }
  }

  @Test
  void flushPlusPlusFlushesOnlyWhenTwoOfFourThreadsMissOften() {
    Bench bench = MACHINE.under("flush-plus-plus", "period=4096");
    assertThat(flushes(run(bench, ISOLATED, ISOLATED, COMPUTING))).isZero();
    assertThat(flushes(run(bench, ISOLATED, COMPUTING, COMPUTING, COMPUTING))).isZero();
    assertThat(flushes(run(bench, ISOLATED, ISOLATED, COMPUTING, COMPUTING))).isGreaterThan(MISSES);
  }

  @Test
  void flushPlusPlusFlushesTheLastThreadWhateverThePressure() {
    assertThat(flushes(run(MACHINE.under("flush-plus-plus"), ISOLATED, ISOLATED)))
        .isGreaterThan(MISSES / 2);
  }

  @Test
  void flushPlusPlusCountsAMissThatBeganInTheTlb() {
    byte[] newPages =
        Bench.loop(
            NEW_LINES, "ld a1, 0(a0)\nli a2, 4160\nadd a0, a0, a2\n" + FILLER.repeat(395), MISSES);
    Bench bench = Bench.of("").under("flush-plus-plus", "period=4096");
    assertThat(flushes(run(bench, newPages, newPages, COMPUTING, COMPUTING))).isGreaterThan(MISSES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"flush", "stall"})
  void mlpAwareOverlapsThePairThatFlushTakesInTurn(String action) {
    // Narrow, so that the second load has not issued by the time the first is known to be long.
    Bench narrow = MACHINE.with("width=2");
    double inTurn = beside(narrow.under("flush"), PAIRED).cycles();
    double overlapped = beside(narrow.under("mlp-aware", "action=" + action), PAIRED).cycles();
    // It saves the second trip through the L2 to memory, and fetching 100 instructions before it.
    assertThat((inTurn - overlapped) / MISSES)
        .isCloseTo(20 + MEMORY + 100 / 2, withinPercentage(10));
  }

  @Test
  void mlpAwareTreatsAnIsolatedMissAsFlushDoes() {
    assertThat(beside(MACHINE.under("mlp-aware"), ISOLATED).cycles())
        .isEqualTo(beside(MACHINE.under("flush"), ISOLATED).cycles());
  }

  private static long flushes(SimulationResult result) {
    return result.counters().get("flushes");
  }

  private static double each(ThreadResult thread, String counter) {
    return (double) thread.counters().get(counter) / MISSES;
  }

  private static ThreadResult beside(Bench bench, byte[] program) {
    return run(bench, program, COMPUTING).threads().get(0);
  }

  private static SimulationResult run(Bench bench, byte[]... programs) {
    return bench.run(StopRule.FIRST, Stream.of(programs).map(Bench::whole).toList());
  }
}
