package dev.weft.simcore.mechanism.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.setting.Problem;
import dev.weft.simcore.simulation.SimulationResult;
import dev.weft.simcore.simulation.StopRule;
import dev.weft.simcore.simulation.ThreadResult;
import dev.weft.simcore.testing.Bench;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole runs of a thread that streams missing stores beside three whose stores hit. */
class StorePoliciesTest {
  private static final Bench MACHINE = Bench.of("msim-8wide", "registers.intRename=128");
  private static final byte[] STREAMING =
      Bench.loop("li a0, 0x400000\nsub a0, sp, a0", "sd zero, 0(a0)\naddi a0, a0, 64", 3000);
  private static final byte[] HITTING =
      Bench.loop("", "sd s11, -8(sp)\n" + "addi a3, s11, 1\n".repeat(5), 10_000_000);

  @ParameterizedTest
  @ValueSource(strings = {"least-recent", "rotating"})
  void equalZonesAreReservedEntriesAndEmptyOnesAreNoPolicy(String order) {
    Bench machine = MACHINE.with("commit.order=" + order);
    assertThat(timing(machine.under("wb-reserve", "reserved=0")))
        .isEqualTo(timing(machine))
        .isEqualTo(timing(machine.under("wb-partition", "hitPriority=0", "hitOnly=0")));
    assertThat(timing(machine.under("wb-reserve", "reserved=3")))
        .isNotEqualTo(timing(machine))
        .isEqualTo(timing(machine.under("wb-partition", "hitPriority=3", "hitOnly=3")));
  }

  @Test
  void fullSharedBufferHoldsMissesAndBlocksHits() {
    SimulationResult result = run(MACHINE);
    long full = result.counters().get("cycles.writeBufferFull");
    assertThat(result.counters().get("occupancy.fullWriteBuffer.memory")).isGreaterThan(14 * full);
    assertThat(result.threads().get(1).counters().get("cycles.hitStoreBlocked"))
        .isGreaterThan(result.cycles() / 2);
  }

  @Test
  void missesNeverTakeAReservedEntry() {
    SimulationResult result = run(MACHINE.under("wb-reserve", "reserved=4"));
    ThreadResult streaming = result.threads().get(0);
    assertThat((double) streaming.counters().get("occupancy.writeBuffer") / streaming.cycles())
        .isBetween(10.0, 12.0);
  }

  @Test
  void zonesThatCannotWorkAreRefusedWithTheLimit() {
    assertThat(MACHINE.under("wb-reserve", "reserved=16").configuration().problems(4))
        .containsExactly(
            new Problem(
                "wb-reserve.reserved",
                "16 leaves a store that misses none of the write buffer's 16 entries; use at most 15."));
    assertThat(MACHINE.under("wb-partition", "hitPriority=1").configuration().problems(4))
        .singleElement()
        .satisfies(problem -> assertThat(problem.message()).endsWith("or use at most 1."));
  }

  private static List<Long> timing(Bench bench) {
    return run(bench).threads().stream()
        .flatMap(
            each ->
                Stream.of(each.cycles(), each.instructions(), each.counters().get("occupancy.rob")))
        .toList();
  }

  private static SimulationResult run(Bench bench) {
    return bench.run(
        StopRule.FIRST, Stream.of(STREAMING, HITTING, HITTING, HITTING).map(Bench::whole).toList());
  }
}
