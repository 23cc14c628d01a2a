package dev.weft.simcore.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.setting.Values;
import dev.weft.simcore.testing.Bench;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WriteBufferTest {
  private static final long CACHED = 0x1000;
  private static final long UNCACHED = 0x20000;

  /** The first line has arrived by this cycle. */
  private static final long NOW = 5000;

  private static final long AFTER_A_HIT = NOW + 10;
  private static final long AFTER_A_MISS = NOW + 1000;

  private final List<Integer> written = new ArrayList<>();

  private static WriteBuffer buffer(String changes) {
    Values values = Bench.of("memory.latency=300 " + changes).machine().settings();
    MemoryHierarchy memory = new MemoryHierarchy(values);
    memory.access(0, CACHED, 8, false, 0);
    memory.access(1, CACHED, 8, false, 0);
    return new WriteBuffer(values, memory, 2);
  }

  @Test
  void inOrderAMissHoldsBackOnlyItsOwnThreadsHits() {
    WriteBuffer buffer = buffer("writeBuffer.inOrder=true");
    buffer.add(0, UNCACHED, 8, NOW);
    buffer.add(0, CACHED, 8, NOW);
    buffer.add(1, CACHED, 8, NOW);

    buffer.reclaim(AFTER_A_HIT, written::add);
    assertThat(written).containsExactly(1);
    assertThat(buffer.nextFinishAt()).isBetween(NOW + 300, AFTER_A_MISS);

    buffer.reclaim(AFTER_A_MISS, written::add);
    assertThat(written).containsExactly(1, 0, 0);
    assertThat(buffer.entryCycles(0, AFTER_A_MISS)).isEqualTo(2 * 1000);
    assertThat(buffer.entryCycles(1, AFTER_A_MISS)).isEqualTo(10);
  }

  @Test
  void outOfOrderHitsGoRoundAMissAsOftenAsTheyLike() {
    WriteBuffer buffer = buffer("writeBuffer.inOrder=false writeBuffer.entries=3");
    buffer.add(0, UNCACHED, 8, NOW);
    for (long cycle = NOW; cycle < NOW + 100; cycle += 10) {
      buffer.add(0, CACHED, 4, cycle);
      buffer.add(0, CACHED + 4, 4, cycle);
      assertThat(buffer.isFull()).isTrue();
      buffer.reclaim(cycle + 10, written::add);
    }

    assertThat(written).hasSize(20);
    assertThat(buffer.covers(0, UNCACHED + 4, 4)).isTrue();
    assertThat(buffer.covers(0, CACHED, 4)).isFalse();
    assertThat(buffer.covers(1, UNCACHED, 8)).isFalse();
  }

  @Test
  void storesGetMissRegistersInTheOrderOfTheirComing() {
    WriteBuffer buffer = buffer("l1d.missRegisters=1");
    assertThat(buffer.add(0, UNCACHED, 8, NOW)).isTrue();
    assertThat(buffer.add(1, 2 * UNCACHED, 8, NOW)).isFalse();
    assertThat(buffer.add(0, 3 * UNCACHED, 8, NOW)).isFalse();
    assertThat(buffer.sendOldestWaiting(AFTER_A_HIT)).isFalse();

    assertThat(buffer.sendOldestWaiting(AFTER_A_MISS)).isTrue();
    buffer.reclaim(AFTER_A_MISS + 1000, written::add);

    assertThat(written).containsExactlyInAnyOrder(0, 1);
    assertThat(buffer.covers(0, 3 * UNCACHED, 8)).isTrue();
  }
}
