package dev.weft.simcore.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.linux.Launch;
import dev.weft.simcore.testing.Guests;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each shortcut that translated code takes, beside a hart that only steps. */
class TranslatedCodeTest {
  private static final int DATA_BYTES = 4 * Pages.SIZE;
  private static final String DATA = "\n.data; .balign 4096; data: .skip " + DATA_BYTES;
  private static final String PRINT_DATA_AND_EXIT =
      "\nli a0, 1; lla a1, data; li a2, %d; li a7, 64; ecall; li a7, 93; ecall"
          .formatted(DATA_BYTES);
  private static final List<String> ACCESSES =
      List.of("lb", "lbu", "sb", "lh", "lhu", "sh", "lw", "lwu", "sw", "ld", "sd");

  /** Runs a program with and without a profile, and gives the memory of the second run. */
  private static GuestMemory assertSameAsStepping(String source, long translateAfter) {
    GuestProcess stepped =
        GuestProcess.start(Launch.of(Guests.assembly(source + PRINT_DATA_AND_EXIT + DATA)));
    GuestProcess profiled = stepped.copy();
    GuestProcess plain = stepped.copy();
    Map<Long, Integer> counts = new TreeMap<>();
    profiled.hart().translateAfter(translateAfter);
    profiled.hart().run(Long.MAX_VALUE, (pc, count) -> counts.merge(pc, count, Integer::sum));
    plain.hart().translateAfter(translateAfter);
    Guests.finish(plain);

    assertThat(counts).isEqualTo(countByStepping(stepped.hart()));
    for (GuestProcess translated : List.of(profiled, plain)) {
      assertThat(translated.hart().state()).isEqualTo(stepped.hart().state());
      assertThat(translated.stdout()).hasSize(DATA_BYTES).isEqualTo(stepped.stdout());
      assertThat(translated.hart().memory().translations().size()).isPositive();
    }
    return plain.hart().memory();
  }

  private static Map<Long, Integer> countByStepping(Hart hart) {
    Map<Long, Integer> counts = new TreeMap<>();
    long basicBlock = hart.pc();
    while (!hart.exited()) {
      counts.merge(basicBlock, 1, Integer::sum);
      basicBlock = hart.step().isControlTransfer() ? hart.pc() : basicBlock;
    }
    return counts;
  }

  /** The blocks of a small program that regions can be entered at. */
  private static List<Block> translatedBlocks(GuestMemory memory) {
    List<Block> blocks = new ArrayList<>();
    for (long pc = 0; pc < 1 << 17; pc += 2) {
      Block block = memory.knownBlockAt(pc);
      if (block != null && block.within(pc).region != null) {
        blocks.add(block);
      }
    }
    return blocks;
  }

  private static String randomAccess(Random random) {
    String name = ACCESSES.get(random.nextInt(ACCESSES.size()));
    int size = 1 << "bhwd".indexOf(name.charAt(1));
    int offset = random.nextInt(140) - 70 & (random.nextInt(40) == 0 ? -1 : -size);
    int register = random.nextInt(6);
    return "%s a%d, %d(s%d); mul a%2$d, a%2$d, s4; add a%d, a%2$d, s2\n"
        .formatted(name, register, offset, random.nextInt(2), random.nextInt(6));
  }

  @ParameterizedTest
  @CsvSource({"8, 2", "8, 100", "4, 100", "1, 2", "1, 100"})
  void neighbouringAccessesSlideAcrossPageEdges(int stride, long translateAfter) {
    Random random = new Random(stride + translateAfter);
    StringBuilder source = new StringBuilder("lla s3, data + 2048; li s4, 0x1234567890abcdef\n");
    source.append("1: add s0, s3, s2; addi s1, s0, 24\n");
    for (int i = 0; i < 150; i++) {
      source.append(randomAccess(random));
      source.append(List.of("addi s1, s1, 8\n", "j 2f; 2:", "", "", "", "").get(random.nextInt(6)));
    }
    source.append("addi s2, s2, %d; li t0, 8192; blt s2, t0, 1b".formatted(stride));
    assertSameAsStepping(source.toString(), translateAfter);
  }

  @Test
  void loadIntoItsOwnBaseEndsAGroup() {
    assertSameAsStepping(
        """
        lla s0, data; addi t0, s0, 64; sd t0, 0(s0); sd s0, 64(s0); sd t0, 8(s0); li s1, 100
        1: ld s0, 0(s0); ld t1, 8(s0); add s2, s2, t1; slli s2, s2, 1; addi s1, s1, -1; bnez s1, 1b""",
        5);
  }

  @ParameterizedTest
  @CsvSource({"0, GROUPED", "4088, ALIGNED", "3, MISALIGNED"})
  void blockThatKeepsStoppingIsTranslatedWithMoreCare(int offset, Block.Accesses needed) {
    String source =
        """
        lla s0, data + %d; li s1, 1000
        1: ld t0, 0(s0); add t0, t0, s1; sd t0, 8(s0); sh t0, 4(s0); addi s1, s1, -1; bnez s1, 1b"""
            .formatted(offset);
    assertThat(translatedBlocks(assertSameAsStepping(source, 3)))
        .filteredOn(block -> block.length == 6)
        .extracting(block -> block.accesses)
        .containsExactly(needed);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void flagsThatARegionClearsAreRaisedAgain(int roundingMode) {
    // Dividing by 1 to 300 is sometimes exact, and the flags are cleared on every third round.
    String source =
        """
        fsrmi %d; lla s0, data; li s1, 300; li t0, 720; fcvt.d.w f1, t0; li s2, 3
        1: fcvt.d.w f2, s1; fdiv.d f3, f1, f2; fsd f3, 0(s0); frflags t1; sb t1, 8(s0)
        frrm t2; sb t2, 9(s0); fence; rem t3, s1, s2; fsflags t4, t3; sb t4, 10(s0)
        fcvt.w.d t5, f3, rtz; frflags t1; sb t1, 11(s0); sw t5, 12(s0)
        addi s0, s0, 16; addi s1, s1, -1; bnez s1, 1b"""
            .formatted(roundingMode);
    assertThat(translatedBlocks(assertSameAsStepping(source, 3))).hasSize(1);
  }

  @Test
  void atomicsAndReservationsRunWithinARegion() {
    // Every other store-conditional has no reservation, and the last reservation outlives the loop.
    String source =
        """
        lla s0, data; li s1, 500
        1: addi s2, s0, 4; lw t0, 0(s0); amoadd.w t1, s1, (s0); amomaxu.w t2, t1, (s2); sw t2, 8(s0)
        sc.d t3, t1, (s0); sb t3, 12(s0); andi t4, s1, 1; slli t4, t4, 4; add s0, s0, t4
        lr.d t5, (s0); sd t5, 16(s0); add s0, s0, t4; addi s1, s1, -1; bnez s1, 1b
        sc.d s3, s1, (s0)""";
    assertThat(translatedBlocks(assertSameAsStepping(source, 3)))
        .anyMatch(block -> block.length == 15);
  }

  @ParameterizedTest
  @ValueSource(strings = {"s", "d"})
  void zeroProductsRaiseUnderflowOnlyIfNoFactorIsZero(String precision) {
    // The factor shrinks through the subnormal numbers to zero.
    String source =
        """
        lla s0, data; li s1, 400; li t0, -13; fcvt.P.w f1, t0; fmv.P f2, f1; li s2, 1; fcvt.P.w f5, x0
        1: fsflags s2; fdiv.P f2, f2, f1; frflags t0; sb t0, 0(s0)
        fsflags s2; fmul.P f3, f2, f2; frflags t0; sb t0, 1(s0); fsd f3, 8(s0)
        fsflags s2; fmadd.P f4, f2, f2, f5; frflags t0; sb t0, 2(s0); fsd f4, 16(s0)
        fsflags s2; fmul.P f4, f5, f1; frflags t0; sb t0, 3(s0); fsd f4, 24(s0)
        addi s0, s0, 32; addi s1, s1, -1; bnez s1, 1b""";
    assertSameAsStepping(source.replace(".P", "." + precision), 3);
  }

  @Test
  void regionsFollowPageTablesThatGrow() {
    // Each round maps a page twice as high, and then gives back the page of the first round.
    String source =
        """
        li s0, 1 << 28; li s1, 9; lla s3, data
        1: mv a0, s0; li a1, 4096; li a2, 3; li a3, 0x32; li a4, -1; li a7, 222; ecall; li s2, 50
        2: ld t0, 0(s0); ld t1, 0(s3); add t0, t0, s2; add t1, t1, t0; sd t0, 0(s0); sd t1, 0(s3)
        lui t2, 0x10000; ld t3, 0(t2); add s4, s4, t3; addi s2, s2, -1; bnez s2, 2b
        lui a0, 0x10000; li a1, 4096; li a2, 4; li a7, 233; ecall
        slli s0, s0, 1; addi s1, s1, -1; bnez s1, 1b""";
    assertSameAsStepping(source, 3);
  }

  @Test
  void jumpsThroughATableAndReturnsToManyCallers() {
    String source =
        """
        .option norvc
        li s1, 3000
        1: mul t1, s1, s1; srli t1, t1, 3; andi t1, t1, 63; slli t1, t1, 4; lla t2, 2f; add t2, t2, t1
        jr t2
        2: .rept 64; jal 3f; xor s2, s2, ra; slli s2, s2, 1; j 4f; .endr
        3: add s3, s3, s2; ret
        4: addi s1, s1, -1; bnez s1, 1b""";
    assertSameAsStepping(source, 20);
  }

  @Test
  void straightLineCodeIsSplitIntoMethodsThatTheJitWillCompile() {
    // Narrow stores that lie far apart take twice the bytecode that a plan allows for.
    String source =
        """
        lla s0, data; li s1, 20
        1: .rept 400; sh s1, 1000(s0); sh s1, 2000(s0); .endr
        .rept 30; .rept 5; sh s1, 1000(s0); sh s1, 2000(s0); .endr; j 2f; 2: nop; .endr
        addi s1, s1, -1; bnez s1, 1b""";
    GuestMemory memory = assertSameAsStepping(source, 3);
    List<Block> blocks = translatedBlocks(memory);
    assertThat(blocks).hasSizeGreaterThan(30);
    for (Block block : blocks) {
      RegionPlan plan = Objects.requireNonNull(block.within(block.start).region).plan;
      assertThat(new Translator(plan, memory.translations().chain(memory).context).writeClass())
          .isLessThanOrEqualTo(Translator.LONGEST_METHOD);
    }
  }
}
