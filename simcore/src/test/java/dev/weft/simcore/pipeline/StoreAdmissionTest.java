package dev.weft.simcore.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.linux.Launch;
import dev.weft.simcore.testing.Bench;
import dev.weft.simcore.testing.Guests;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Single commit cycles, with thread 0 first and a missing store at the head of its ROB. */
class StoreAdmissionTest {
  /** Enough to bring the stack's line and the code in, and to translate both addresses. */
  private static final int SETUP = 3;

  private static final String MISS = "sd zero, -512(sp)";
  private static final String HIT = "sd zero, -8(sp)";
  private static final long ELSEWHERE = 1L << 32;

  private static final Bench MACHINE = Bench.of("msim-8wide", "iq.entries=64 memory.latency=1000");
  private static final Bench ZONES = MACHINE.under("wb-partition");
  private static final Bench SMALL = MACHINE.with("writeBuffer.entries=4");

  @ParameterizedTest
  @CsvSource({"0, 1, 1, 0", "5, 1, 1, 1", "13, 0, 1, 0", "16, 0, 0, 0"})
  void zonesDeferAMissAndThenRefuseIt(int occupied, long misses, long hits, long deferred) {
    Core core = afterOneCycle(ZONES, occupied, HIT);
    assertThat(committed(core)).containsExactly(misses, hits);
    assertThat(core.counters(0)).containsEntry("deferredStores", deferred);
  }

  @Test
  void hitGoesFirstInsideThePriorityZone() {
    Bench onePort = MACHINE.with("writeBuffer.ports=1");
    assertThat(committed(afterOneCycle(onePort.under("wb-partition"), 0, HIT)))
        .containsExactly(1L, 0L);
    assertThat(committed(afterOneCycle(onePort.under("wb-partition", "hitPriority=16"), 0, HIT)))
        .containsExactly(0L, 1L);
  }

  @Test
  void reservingTwoEntriesAdmitsWhatZonesRefuse() {
    assertThat(committed(afterOneCycle(MACHINE.under("wb-reserve", "reserved=2"), 13, HIT)))
        .containsExactly(1L, 1L);
  }

  @Test
  void deferredThreadGetsOnlyTheSlotsLeftOver() {
    assertThat(committed(afterOneCycle(ZONES, 5, "nop\n".repeat(8)))).containsExactly(0L, 8L);
  }

  @Test
  void sharedBufferGivesItsLastEntryToTheMissAndBlocksTheHit() {
    Core core = afterOneCycle(SMALL, 3, HIT);
    assertThat(committed(core)).containsExactly(1L, 0L);
    assertThat(core.counters(1))
        .containsEntry("cycles.hitStoreBlocked", 1L)
        .containsEntry("cycles.missStoreBlocked", 0L);
    assertThat(core.sharedCounters())
        .containsEntry("cycles.storeBlocked", 1L)
        .containsEntry("occupancy.fullWriteBuffer.memory", 4L)
        .containsEntry("cycles.readyThreads.2", readyBefore(SMALL) + 1);
  }

  @Test
  void reservedEntryGoesToTheHitAndIsFreeAgainNextCycle() {
    Core core = afterOneCycle(SMALL.under("wb-reserve"), 3, HIT);
    assertThat(committed(core)).containsExactly(0L, 1L);
    assertThat(core.counters(0)).containsEntry("cycles.storeRefused", 1L);
    core.advance(core.cycles() + 1);
    assertThat(core.structures.writeBuffer.free()).isOne();
  }

  @Test
  void refusedStoreLeavesTheCacheAlone() {
    Core core = ready(SMALL.under("wb-reserve"), 3, HIT);
    long accesses = core.counters(0).get("l1d.accesses");
    core.advance(core.cycles() + 1);
    assertThat(core.counters(0)).containsEntry("l1d.accesses", accesses);
  }

  @Test
  void hitAdmittedEarlierInTheCycleCountsAgainstAMiss() {
    Core core = ready(SMALL.under("wb-reserve"), 2, List.of(HIT, MISS));
    core.advance(core.cycles() + 1);
    assertThat(committed(core)).containsExactly(1L, 0L);
    core.advance(core.cycles() + 1);
    assertThat(committed(core)).containsExactly(1L, 1L);
  }

  @Test
  void lineOnItsWayIsAMiss() {
    Core core = ready(SMALL.under("wb-reserve"), 2, List.of(MISS + "\nsd zero, -504(sp)", "nop"));
    core.advance(core.cycles() + 1);
    assertThat(committed(core)).containsExactly(1L, 1L);
  }

  @Test
  void storeThatIsStillWaitingCountsAsALongWait() {
    Core core = ready(SMALL.with("memory.latency=3000").under("wb-reserve"), 3, HIT);
    long start = core.cycles();
    while (core.cycles() <= start + 1000) {
      assertThat(core.counters(0)).containsEntry("storeWaits.1000", 0L);
      core.advance(start + 1001);
    }
    assertThat(committed(core)).containsExactly(0L, 1L);
    assertThat(core.counters(0))
        .containsEntry("storeWaits.1000", 1L)
        .containsEntry("storeWaits.10000", 0L);
  }

  private static long readyBefore(Bench bench) {
    return ready(bench, 3, HIT).sharedCounters().get("cycles.readyThreads.2");
  }

  private static List<Long> committed(Core core) {
    return List.of(core.committed(0) - SETUP, core.committed(1) - SETUP);
  }

  private static Core afterOneCycle(Bench bench, int occupied, String second) {
    Core core = ready(bench, occupied, second);
    core.advance(core.cycles() + 1);
    return core;
  }

  private static Core ready(Bench bench, int occupied, String second) {
    return ready(bench, occupied, List.of(MISS, second));
  }

  /** Each thread's instructions have finished, and the buffer holds so many misses. */
  private static Core ready(Bench bench, int occupied, List<String> bodies) {
    Bench rotating = bench.with("commit.order=rotating");
    List<GuestProcess> processes = bodies.stream().map(StoreAdmissionTest::process).toList();
    Core core = new Core(rotating.configuration().seams(2), processes);
    core.holdAt(0, SETUP);
    core.holdAt(1, SETUP);
    while (core.cycles() < 40_000) {
      core.advance(40_000);
    }
    for (int entry = 0; entry < occupied; entry++) {
      core.structures.writeBuffer.add(0, ELSEWHERE + 64L * entry, 8, core.cycles());
    }
    for (int thread = 0; thread < 2; thread++) {
      core.holdAt(thread, SETUP + bodies.get(thread).lines().count());
    }
    return core;
  }

  private static GuestProcess process(String body) {
    String setup = ".option norvc\nandi sp, sp, -1024\nld zero, -8(sp)\nnop\n";
    return GuestProcess.start(Launch.of(Guests.assembly(setup + body + "\nebreak")));
  }
}
