package dev.weft.simcore.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BlockCounterTest {
  private final BlockCounter counter = new BlockCounter();

  @Test
  void countsInstructionsRatherThanExecutions() {
    counter.block(0x1000, 3);
    counter.block(0x2000, 10);
    counter.block(0x1000, 3);

    BlockVector vector = counter.endInterval();

    assertThat(vector.blocks()).containsExactly(0, 1);
    assertThat(vector.instructions()).containsExactly(6, 10);
  }

  @Test
  void eachIntervalStartsFromZeroAndBlocksKeepTheirIds() {
    for (int block = 0; block < 5000; block++) {
      counter.block(4L * block, 1);
    }
    assertThat(counter.endInterval().blocks()).hasSize(5000).doesNotHaveDuplicates();

    counter.block(4L * 4321, 7);
    counter.block(0, 2);

    BlockVector vector = counter.endInterval();
    assertThat(vector.blocks()).containsExactly(0, 4321);
    assertThat(vector.instructions()).containsExactly(2, 7);
  }
}
