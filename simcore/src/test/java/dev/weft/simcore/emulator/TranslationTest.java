package dev.weft.simcore.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.weft.simcore.isa.Registers;
import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.linux.Launch;
import dev.weft.simcore.sampling.BlockCounter;
import dev.weft.simcore.testing.Guests;
import dev.weft.simcore.testing.MemoryBlobs;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Translated code does exactly what the interpreter does. */
class TranslationTest {
  private static final String EXIT = "\nli a7, 93; ecall";

  private static GuestProcess start(byte[] elf, long translateAfter) {
    GuestProcess process = GuestProcess.start(Launch.of(elf));
    process.hart().translateAfter(translateAfter);
    return process;
  }

  private static int regions(GuestProcess process) {
    return process.hart().memory().translations().size();
  }

  private static byte[] checkpoint(GuestProcess process) {
    return MemoryBlobs.stateOf(process);
  }

  @ParameterizedTest
  @ValueSource(strings = {"js", "jpeg", "sparse", "paths"})
  void stateVectorsAndCheckpointsAreTheInterpreters(String name) {
    GuestProcess reference = start(Guests.thirdParty(name), Long.MAX_VALUE);
    GuestProcess translated = start(Guests.thirdParty(name), 500);
    BlockCounter expected = new BlockCounter();
    BlockCounter counted = new BlockCounter();
    Random lengths = new Random(1);
    while (!reference.hart().exited()) {
      long length = 1 + lengths.nextInt(1 << lengths.nextInt(22));
      assertThat(translated.hart().run(length, counted::block))
          .isEqualTo(reference.hart().run(length, expected::block));
      assertThat(translated.hart().state()).isEqualTo(reference.hart().state());
      assertThat(counted.endInterval())
          .usingRecursiveComparison()
          .isEqualTo(expected.endInterval());
    }
    assertThat(regions(translated)).isGreaterThan(10);
    assertThat(regions(reference)).isZero();
    assertThat(checkpoint(translated)).isEqualTo(checkpoint(reference));
  }

  @Test
  void blockLongerThanARegionsNodesIsCountedUnderItsStart() {
    byte[] elf =
        Guests.assembly(
            "li t0, 300\n1: .rept 700; addi a0, a0, 1; .endr; rdtime t1; .rept 100; sd a0, -8(sp); .endr; addi t0, t0, -1; bnez t0, 1b"
                + EXIT);
    GuestProcess process = start(elf, 3);
    Map<Long, Integer> counts = new TreeMap<>();
    process.hart().run(Long.MAX_VALUE, (pc, count) -> counts.merge(pc, count, Integer::sum));
    assertThat(regions(process)).isPositive();
    assertThat(counts.values()).containsExactly(1 + 803, 299 * 803, 2);
  }

  @Test
  void rewrittenCodeIsTranslatedAgain() {
    // Each of five rounds raises the immediate in a hot callee: 100 × (0 + 1 + 2 + 3 + 4).
    String source =
        """
        .option norvc
        lla t0, patched; li t2, 1 << 20; li t3, 5
        1: li t4, 100
        2: jal patched; addi t4, t4, -1; bnez t4, 2b
        addi t3, t3, -1; beqz t3, 3f
        lw t1, 0(t0); add t1, t1, t2; sw t1, 0(t0); j 1b
        3: li a7, 93; ecall
        .balign 4096
        patched: addi s0, s0, 0; ret""";
    GuestProcess process = Guests.finish(start(Guests.assembly(source, "-Wl,-N"), 10));
    assertThat(process.hart().register(8)).isEqualTo(1000);
    assertThat(regions(process)).isPositive();
  }

  @Test
  void codeThatLosesItsRightToRunFaults() {
    String source =
        """
        li t4, 100
        1: jal callee; addi t4, t4, -1; bnez t4, 1b
        bnez s1, 2f
        lla a0, callee; li a1, 4096; li a2, 1; li a7, 226; ecall
        li t4, 100; li s1, 1; j 1b
        2: li a7, 93; ecall
        .balign 4096
        callee: addi s0, s0, 1; ret""";
    GuestProcess process = start(Guests.assembly(source), 10);
    assertThatThrownBy(() -> process.hart().run(10_000)).hasMessageContaining("non-executable");
    assertThat(process.hart().register(8)).isEqualTo(100);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ld a1, 0(a0)",
        "sb a1, 0(a0)",
        "lw a1, 3(a0)",
        "amoadd.w a1, a2, (a0)",
        "lr.d a1, (a0)"
      })
  void faultInAHotLoopStopsAtTheSameInstruction(String access) {
    byte[] elf =
        Guests.assembly(
            ".lcomm data, 20000\nlla a0, data\n1: addi a2, a2, 3; "
                + access
                + "; addi a0, a0, 8; j 1b");
    List<GuestProcess> both = List.of(start(elf, Long.MAX_VALUE), start(elf, 10));
    List<String> faults =
        both.stream()
            .map(
                process ->
                    catchThrowableOfType(GuestFault.class, () -> process.hart().run(1_000_000))
                        .getMessage())
            .toList();
    assertThat(faults.get(1)).contains("unmapped").isEqualTo(faults.get(0));
    assertThat(both.get(1).hart().state()).isEqualTo(both.get(0).hart().state());
    assertThat(regions(both.get(1))).isPositive();
  }

  @Test
  void copyDoesNotSeeWhatTranslatedCodeStoresLater() {
    GuestProcess process = start(Guests.assembly("1: addi a0, a0, 1; sd a0, -8(sp); j 1b"), 10);
    process.hart().run(3000);
    GuestProcess copy = process.copy();
    process.hart().run(3000);
    long slot = process.hart().register(Registers.SP) - 8;
    assertThat(copy.hart().memory().peek(slot, 8)).isEqualTo(1000);
    assertThat(process.hart().memory().peek(slot, 8)).isEqualTo(2000);
  }

  @Test
  void misalignedAtomicInAHotLoopFaults() {
    byte[] elf =
        Guests.assembly(
            "1: addi s0, s0, 1; srli a0, s0, 8; add a0, a0, sp; amoor.w a1, x0, (a0); j 1b");
    GuestProcess process = start(elf, 10);
    assertThatThrownBy(() -> process.hart().run(100_000)).hasMessageContaining("misaligned atomic");
    assertThat(process.hart().register(8)).isEqualTo(256);
    assertThat(regions(process)).isPositive();
  }

  @Test
  void fullCodeCacheDropsWhatIsNoLongerUsed() {
    int loops = CodeCache.MOST_REGIONS + 50;
    String source =
        """
        j 2f
        inUse: addi s1, s1, 1; jr t2
        2: .rept %d
        1: addi s0, s0, 1; andi t0, s0, 1; bnez t0, 1b; rdtime t1; lla t3, inUse; jalr t2, t3
        .endr"""
            .formatted(loops);
    GuestProcess process = start(Guests.assembly(".option norvc\n" + source + EXIT), 2);
    Hart hart = process.hart();
    long inUse = hart.pc() + 4;
    hart.run(1000);
    Place kept = hart.memory().blockAt(inUse).within(inUse);
    Region first = kept.region;

    Guests.finish(process);

    assertThat(hart.register(8)).isEqualTo(2L * loops);
    assertThat(regions(process)).isBetween(CodeCache.MOST_REGIONS / 2, CodeCache.MOST_REGIONS - 1);
    assertThat(kept.region).isNotNull().isSameAs(first);
  }
}
