package dev.weft.simcore.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.simcore.emulator.GuestFault;
import dev.weft.simcore.pipeline.Epoch;
import dev.weft.simcore.testing.Bench;
import dev.weft.simcore.testing.Guests;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SimulationTest {
  private static final byte[] FAST = Bench.loop("", "addi a0, a0, 1\n".repeat(13), 100_000);
  private static final byte[] SLOW = Bench.loop("li a1, 1", "div a0, a0, a1\n".repeat(13), 100_000);

  private final Bench bench = Bench.of("").under("static-partition", "hard=true");

  private SimulationResult pair(StopRule rule) {
    return bench.run(
        rule, List.of(Bench.region(FAST, 100, 10_000), Bench.region(SLOW, 100, 10_000)));
  }

  @Test
  void stopFirstLeavesTheSlowThreadPartWay() {
    SimulationResult result = pair(StopRule.FIRST);
    assertThat(result.threads()).extracting(ThreadResult::finished).containsExactly(true, false);
    assertThat(result.threads().get(0).instructions()).isEqualTo(10_000);
    assertThat(result.threads().get(1).instructions()).isBetween(1L, 1000L);
  }

  @Test
  void stopAllMeasuresEachRegionExactlyWhileTheFastThreadLoops() {
    SimulationResult result = pair(StopRule.ALL);
    assertThat(result.threads()).extracting(ThreadResult::instructions).containsOnly(10_000L);
    assertThat(result.threads().get(0).cycles())
        .isEqualTo(pair(StopRule.FIRST).threads().get(0).cycles());
    assertThat(result.counters().get("committed")).isGreaterThan(150_000);
  }

  @Test
  void stopLastRunsEachRegionOnce() {
    assertThat(pair(StopRule.LAST).counters().get("committed")).isBetween(20_000L, 20_100L);
  }

  @Test
  void threadThatNeverReachesItsRegionHasNoInstructions() {
    SimulationResult result =
        bench.run(
            StopRule.FIRST,
            List.of(Bench.region(FAST, 2000, 1000), Bench.region(SLOW, 2000, 1000)));
    assertThat(result.threads().get(1).instructions()).isZero();
    assertThat(result.threads().get(1).cycles()).isEqualTo(result.cycles());
  }

  @Test
  void warmUpFillsTheCachesAndIsOutsideEveryCounter() {
    byte[] sweeps =
        Bench.loop(
            ".lcomm data, 65536\nla s0, data\nli s1, 65535",
            "add t0, s0, a0\nld t1, 0(t0)\naddi a0, a0, 64\nand a0, a0, s1\nnop",
            100_000);
    ThreadResult cold = bench.run(Bench.region(sweeps, 0, 16_000));
    ThreadResult warm = bench.run(Bench.region(sweeps, 20_000, 16_000));
    assertThat(cold.counters().get("l1d.misses")).isBetween(1024L, 1030L);
    assertThat(warm.counters())
        .containsEntry("l1d.misses", 0L)
        .containsEntry("mispredictions", 0L)
        .containsEntry("loads", 2000L);
  }

  @Test
  void marksGiveTheTimeOfAnyPrefixOfTheRegion() {
    byte[] program = Bench.stress(20_000);
    CycleMarks marks = bench.run(Bench.region(program, 5000, 600_000)).marks();
    assertThat(marks.interval()).isEqualTo(500);
    for (long prefix : new long[] {1000, 250_000, 600_000}) {
      assertThat(marks.cyclesAt(prefix))
          .isEqualTo(bench.run(Bench.region(program, 5000, prefix)).cycles());
    }
  }

  @Test
  void marksAreInterpolated() {
    CycleMarks marks = new CycleMarks(100, List.of(50L, 250L), 250, 300);
    assertThat(LongStream.of(0, 50, 150, 200, 225, 250).mapToDouble(marks::cyclesAt))
        .containsExactly(0.0, 25.0, 150.0, 250.0, 275.0, 300.0);
  }

  @Test
  void timelineStaysBoundedAndAccountsForEveryCycleAndCommit() {
    SimulationResult result =
        Bench.of("")
            .under("arpa", "epoch=64", "decisionCycles=0")
            .run(
                StopRule.ALL,
                List.of(Bench.region(FAST, 0, 10_000), Bench.region(SLOW, 0, 10_000)));
    assertThat(result.cycles() / 64).isGreaterThan(2000);
    assertThat(result.epochs()).hasSizeBetween(256, 512);
    assertThat(result.epochs().stream().mapToLong(Epoch::cycles).sum()).isEqualTo(result.cycles());
    assertThat(
            result.epochs().stream()
                .flatMap(epoch -> epoch.threads().stream())
                .mapToLong(Epoch.Part::committed)
                .sum())
        .isEqualTo(result.counters().get("committed"));
  }

  @Test
  void cancellingStopsTheRun() {
    Simulation endless =
        new Simulation(
            bench.configuration(),
            List.of(Bench.whole(Guests.assembly("1: j 1b"))),
            StopRule.FIRST,
            0);
    int[] asked = {0};
    assertThatThrownBy(() -> endless.run(() -> ++asked[0] > 2))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void guestFaultNamesItsPcAndCause() {
    assertThatThrownBy(() -> bench.run(Guests.assembly("li a0, 8\nld a0, 0(a0)")))
        .isInstanceOf(GuestFault.class)
        .hasMessageContaining("pc 0x")
        .hasMessageContaining("0x8");
    assertThatThrownBy(() -> bench.run(Guests.assembly("li a0, 8\njr a0")))
        .isInstanceOf(GuestFault.class)
        .hasMessageContaining("pc 0x8");
    assertThatThrownBy(() -> bench.run(Guests.assembly("li a0, -8\namoadd.d a0, a0, (a0)")))
        .isInstanceOf(GuestFault.class);
  }
}
