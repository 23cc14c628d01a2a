package dev.weft.simcore.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.weft.simcore.simulation.SimulationResult;
import dev.weft.simcore.simulation.StopRule;
import dev.weft.simcore.simulation.ThreadResult;
import dev.weft.simcore.simulation.ThreadWork;
import dev.weft.simcore.testing.Bench;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Threads that share the core get their turn, and do not hold each other up where they need not.
 */
class SharingTest {
  private static final String FRESH_LINES = ".lcomm big, 1<<27\nla s0, big";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "msim-8wide | sd a0, 0(s0)",
        "gem5-o3 | sd a0, 0(s0)",
        "msim-8wide | ld a0, 0(s0)",
        "gem5-o3 | ld a0, 0(s0)",
        "modern-smt | div a0, s0, s11"
      })
  void likeThreadsThatSaturateSomethingGetEqualParts(String preset, String operation) {
    byte[] program = Bench.loop(FRESH_LINES, operation + "\naddi s0, s0, 64", 100_000);
    List<ThreadWork> works =
        IntStream.range(0, 4).mapToObj(thread -> Bench.region(program, 50_000, 20_000)).toList();
    assertThat(Bench.of(preset, "").run(StopRule.FIRST, works).threads())
        .allSatisfy(thread -> assertThat(thread.instructions()).isGreaterThan(18_000));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fence", "amoadd.d a0, a1, (sp)", "frflags a0", "li a7, 172\necall"})
  void serialisingHoldsUpOnlyItsOwnThread(String operation) {
    Bench bench = Bench.of("fetch.shared=false");
    byte[] serialises = Bench.loop("", operation, 1_000_000);
    byte[] chain = Bench.loop("", "mul a0, a0, a0\n".repeat(13), 1_000_000);
    List<ThreadResult> threads =
        bench
            .run(
                StopRule.FIRST,
                Stream.of(chain, serialises, serialises)
                    .map(program -> Bench.region(program, 2000, 16_000))
                    .toList())
            .threads();
    assertThat((double) threads.get(0).instructions() / threads.get(0).cycles())
        .isCloseTo(16.0 / 39, withinPercentage(2));
    assertThat(threads).allSatisfy(thread -> assertThat(thread.instructions()).isGreaterThan(5000));
  }

  @Test
  void threadsHaveSeparateAddressSpacesInOneCache() {
    // Each sweeps 96 KiB of the same addresses. One fits the 128 KiB data cache; two do not.
    byte[] sweeps =
        Bench.loop(
            FRESH_LINES + "\nli s1, 98304",
            "add t1, s0, a0\nld t1, 0(t1)\naddi a0, a0, 64\nremu a0, a0, s1",
            100_000);
    Bench bench = Bench.of("divide.latency=1 divide.interval=1");
    assertThat(bench.run(Bench.region(sweeps, 30_000, 21_000)).counters())
        .containsEntry("l1d.misses", 0L);
    SimulationResult pair =
        bench.run(
            StopRule.FIRST,
            List.of(Bench.region(sweeps, 30_000, 21_000), Bench.region(sweeps, 30_000, 21_000)));
    assertThat(pair.counters().get("l1d.misses")).isGreaterThan(5000);
  }

  @Test
  void threadThatLoopsOverAStreamGoesOnMissing() {
    byte[] streams = Bench.loop(FRESH_LINES, "ld a0, 0(s0)\naddi s0, s0, 64", 1_000_000);
    byte[] slow = Bench.loop("li a1, 1", "div a0, a0, a1\n".repeat(13), 100_000);
    SimulationResult result =
        Bench.of("")
            .under("static-partition", "hard=true")
            .run(
                StopRule.ALL,
                List.of(Bench.region(streams, 1000, 5000), Bench.region(slow, 1000, 5000)));
    assertThat(result.counters().get("loads")).isGreaterThan(5000);
    assertThat(result.counters().get("l2.misses"))
        .isGreaterThanOrEqualTo(result.counters().get("loads") * 98 / 100);
  }

  @Test
  void warmUpGivesAThreadThatWaitsOnMemoryNoMoreOfTheCacheThanItHasTimeToTake() {
    // In the time of one sweep over these 64 KiB, the other thread's misses could not evict them.
    byte[] sweeps =
        Bench.loop(
            FRESH_LINES + "\nli s1, 65535",
            "add t1, s0, a0\nld t1, 0(t1)\naddi a0, a0, 64\nand a0, a0, s1\n" + "nop\n".repeat(57),
            1_000_000);
    byte[] chases =
        Bench.loop(FRESH_LINES, "ld a0, 0(s0)\nadd s0, s0, a0\naddi s0, s0, 64", 1_000_000);
    Bench bench =
        Bench.of("l1d.size=16KiB l2.size=256KiB l2.ways=16").under("static-partition", "hard=true");
    SimulationResult result =
        bench.run(
            StopRule.FIRST,
            List.of(
                Bench.region(sweeps, 1_000_000, 65_536), Bench.region(chases, 1_000_000, 65_536)));
    assertThat(result.threads().get(0).counters().get("l2.misses")).isLessThan(20);
  }
}
