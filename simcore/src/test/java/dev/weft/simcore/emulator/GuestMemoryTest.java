package dev.weft.simcore.emulator;

import static dev.weft.simcore.emulator.Mapping.EXECUTE;
import static dev.weft.simcore.emulator.Mapping.READ;
import static dev.weft.simcore.emulator.Mapping.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.simcore.isa.OpClass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GuestMemoryTest {
  private static final long START = 0x10000;
  private static final long EDGE = START + Pages.SIZE;
  private static final long END = START + 8 * Pages.SIZE;
  private static final int ADD_FIVE = 0x00550513;

  private final GuestMemory memory = new GuestMemory(1 << 20);

  @BeforeEach
  void map() {
    memory.protect(START, END, WRITE | EXECUTE);
  }

  @Test
  void peekReadsAcrossAPageEdge() {
    memory.store(EDGE - 3, 8, 0x8877665544332211L);

    assertThat(memory.peek(EDGE - 3, 8)).isEqualTo(0x8877665544332211L);
    assertThat(memory.peek(EDGE - 1, 1)).isEqualTo(0x33);
    assertThat(memory.peek(EDGE + 3, 2)).isEqualTo(0x8877);
  }

  @Test
  void peekGivesZeroWhereALoadWouldFault() {
    memory.store(EDGE - 4, 8, -1);
    memory.load(EDGE, 4);
    memory.protect(EDGE, END, 0);

    for (long address : new long[] {0, -1, EDGE - 4, EDGE, Long.MIN_VALUE, Long.MAX_VALUE}) {
      assertThat(memory.peek(address, 8)).isZero();
    }
  }

  @Test
  void readingTakesNoMemory() {
    assertThat(memory.load(START, 8) | memory.peek(EDGE, 8)).isZero();
    assertThat(memory.residentBytes()).isZero();
  }

  @Test
  void aStoreThatFaultsOnItsSecondPageWritesNothing() {
    memory.protect(EDGE, END, READ);

    assertThatThrownBy(() -> memory.store(EDGE - 4, 8, -1)).hasMessageEndingWith("0x11000");
    assertThat(memory.peek(EDGE - 4, 4)).isZero();
  }

  @Test
  void anAddressWithNoCodeGivesAnIllegalInstruction() {
    memory.store(START, 4, ADD_FIVE);
    assertThat(memory.instructionAt(START).imm()).isEqualTo(5);
    memory.protect(START, END, WRITE);

    for (long pc : new long[] {0, -2, START, Long.MIN_VALUE}) {
      assertThat(memory.instructionAt(pc).opClass()).isEqualTo(OpClass.ILLEGAL);
    }
  }

  @Test
  void anInstructionOnTwoPagesFollowsChangesToTheSecond() {
    memory.store(EDGE + 8, 8, 0);
    memory.store(EDGE - 2, 4, ADD_FIVE);
    assertThat(memory.instructionAt(EDGE - 2).imm()).isEqualTo(5);

    memory.store(EDGE + 1, 1, 1);
    assertThat(memory.instructionAt(EDGE - 2).imm()).isEqualTo(21);

    memory.unmap(EDGE, END);
    assertThat(memory.instructionAt(EDGE - 2).opClass()).isEqualTo(OpClass.ILLEGAL);
  }

  @Test
  void theTopOfTheAddressSpaceWorksBeyondThePageTables() {
    long top = Pages.END - Pages.SIZE;
    memory.protect(top, Pages.END, WRITE | EXECUTE);

    memory.store(top, 4, ADD_FIVE);

    assertThat(memory.load(top, 4)).isEqualTo(ADD_FIVE);
    assertThat(memory.blockAt(top).length).isEqualTo(1);
  }

  @Test
  void copiesBehaveLikeSeparateArraysUnderRandomUse() {
    Random random = new Random(1);
    List<GuestMemory> memories = new ArrayList<>(List.of(memory));
    List<byte[]> models = new ArrayList<>(List.of(new byte[(int) (END - START)]));
    for (int i = 0; i < 20_000; i++) {
      int which = random.nextInt(memories.size());
      GuestMemory one = memories.get(which);
      byte[] model = models.get(which);
      int page = Pages.SIZE * (1 + random.nextInt(7));
      int at = page + random.nextInt(32) - 16;
      int size = 1 << random.nextInt(4);
      if (i % 1000 == 999) {
        memories.add(one.copy());
        models.add(model.clone());
      } else if (i % 50 == 0) {
        one.move(START + page, START + page + Pages.SIZE, START);
        System.arraycopy(model, page, model, 0, Pages.SIZE);
        Arrays.fill(model, page, page + Pages.SIZE, (byte) 0);
      } else if (random.nextBoolean()) {
        one.store(START + at, size, 0x0101010101010101L * (i & 0xFF));
        Arrays.fill(model, at, at + size, (byte) i);
      } else {
        long expected = 0;
        for (int k = size - 1; k >= 0; k--) {
          expected = (expected << 8) | (model[at + k] & 0xFF);
        }
        assertThat(one.peek(START + at, size)).isEqualTo(expected);
        assertThat(one.load(START + at, size)).isEqualTo(expected);
      }
    }
  }

  @Test
  void anInstructionIsFollowedByWhatStandsBehindItNow() {
    memory.store(START, 4, ADD_FIVE);
    memory.store(START + 4, 4, ADD_FIVE);
    Decoded first = memory.instructionAt(START);
    assertThat(first.followedBy(memory, START + 4).imm()).isEqualTo(5);

    memory.store(START + 4, 4, ADD_FIVE + (1 << 20));

    assertThat(first.followedBy(memory, START + 4).imm()).isEqualTo(6);
  }

  @Test
  void rewrittenTargetOfAJumpIsDecodedAgain() {
    memory.store(START, 4, ADD_FIVE);
    memory.store(EDGE, 4, ADD_FIVE);
    Decoded first = memory.instructionAt(START);
    Decoded target = first.jumpsTo(memory, EDGE);
    assertThat(target.imm()).isEqualTo(5);

    memory.store(EDGE, 4, ADD_FIVE + (1 << 20));

    assertThat(first.jumpsTo(memory, EDGE).imm()).isEqualTo(6);
    assertThat(target.refreshed(memory, EDGE).imm()).isEqualTo(6);
    assertThat(first.jumpsTo(memory, START)).isSameAs(first);
  }

  @Test
  void memoryVouchesForAnInstructionOnlyAtItsAddressAndWhileItsPageStays() {
    memory.store(START, 4, ADD_FIVE);
    memory.store(START + 4, 4, ADD_FIVE);
    Decoded first = memory.instructionAt(START);

    assertThat(first.isIn(memory.decoded(), START)).isTrue();
    assertThat(first.isIn(memory.decoded(), START + 4)).isFalse();
    assertThat(first.isIn(new GuestMemory(1 << 20).decoded(), START)).isFalse();
    memory.protect(START, EDGE, WRITE);
    assertThat(first.isIn(memory.decoded(), START)).isFalse();
  }
}
