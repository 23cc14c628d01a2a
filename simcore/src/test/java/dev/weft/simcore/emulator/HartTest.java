package dev.weft.simcore.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.Registers;
import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.linux.Launch;
import dev.weft.simcore.testing.Guests;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HartTest {
  private static final String EXIT = "; li a7, 93; ecall";

  private record Seen(long pc, int instructions) {}

  @Test
  void runStopsAtTheExitAndCountsIt() {
    Hart hart = start("li a0, 0x123" + EXIT);

    assertThat(hart.run(100)).isEqualTo(3);
    assertThat(hart.exitCode()).isEqualTo(0x23);
    assertThat(hart.run(100)).isZero();
  }

  @Test
  void runStopsInTheMiddleOfABlock() {
    Hart hart = start("1: addi a0, a0, 1; addi a0, a0, 1; addi a0, a0, 1; j 1b");

    assertThat(hart.run(10)).isEqualTo(10);
    assertThat(hart.register(Registers.A0)).isEqualTo(8);
  }

  @Test
  void theCountersReadTheInstructionCount() {
    Hart hart = start("nop; nop; rdcycle a0; rdtime a1; rdinstret a2");

    hart.run(5);

    assertThat(hart.state()).containsSequence(2, 3, 4);
  }

  @Test
  void aStepReportsItsAddressAndWholeSourceRegister() {
    Hart hart = start("li a0, -2; sb a0, -3(sp)");

    hart.step();
    hart.step();

    assertThat(hart.lastAddress()).isEqualTo(hart.register(Registers.SP) - 3);
    assertThat(hart.lastStoreData()).isEqualTo(-2);
  }

  @Test
  void blocksEndAtBranchesAndJumpsButNotAtSystemCallsOrPageEdges() {
    Hart hart =
        start(
            ".option norvc; li a7, 124; ecall; .rept 2000; nop; .endr; bnez a0, 1f; 1: nop" + EXIT);
    long entry = hart.pc();
    List<Seen> blocks = new ArrayList<>();

    hart.run(1000, (pc, count) -> blocks.add(new Seen(pc, count)));
    hart.run(5000, (pc, count) -> blocks.add(new Seen(pc, count)));

    assertThat(blocks)
        .containsExactly(
            new Seen(entry, 1000), new Seen(entry + 4000, 1003), new Seen(entry + 4 * 2003, 3));
  }

  @Test
  void runningInBlocksEqualsStepping() {
    GuestProcess process = GuestProcess.start(Launch.of(Guests.thirdParty("js")));
    Hart stepped = process.copy().hart();
    process.hart().translateAfter(Long.MAX_VALUE);
    int[] reported = {0};

    process
        .hart()
        .run(
            2_000_000,
            (pc, count) -> {
              long start = stepped.pc();
              int transfers = 0;
              for (int i = 1; i < count; i++) {
                transfers += stepped.step().isControlTransfer() ? 1 : 0;
              }
              reported[0] += count;
              boolean ends = stepped.step().isControlTransfer() || reported[0] == 2_000_000;
              assertThat(start == pc && transfers == 0 && ends).isTrue();
            });

    assertThat(process.hart().state()).isEqualTo(stepped.state());
  }

  @Test
  void codeThatOverwritesItselfRunsTheNewInstruction() {
    // Each pass stores over an instruction just ahead, raising its immediate: 1 + 2 + 3 + 4 + 5.
    String source =
        """
        .option norvc
        lla t0, patched; li t2, 1 << 20; li t3, 5
        1: lw t1, 0(t0); add t1, t1, t2; sw t1, 0(t0)
        patched: addi a0, a0, 0
        addi t3, t3, -1; bnez t3, 1b"""
            + EXIT;

    GuestProcess process = Guests.run(Launch.of(Guests.assembly(source, "-Wl,-N")));

    assertThat(process.hart().exitCode()).isEqualTo(15);
  }

  @Test
  void steadyStateAllocatesNothingPerInstruction() {
    Hart hart =
        start(
            """
            li a0, 3; fcvt.d.l fa0, a0
            1: sd a0, -8(sp); lbu a1, -8(sp); divu a2, a0, a1; fsflags zero; fsqrt.d fa1, fa0, rup
            fmadd.d fa2, fa1, fa1, fa0; fdiv.d fa3, fa2, fa1; fcvt.l.d a3, fa3; j 1b""");
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    exercise(hart);

    long before = threads.getCurrentThreadAllocatedBytes();
    exercise(hart);

    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(10_000);
  }

  private static void exercise(Hart hart) {
    hart.run(200_000);
    for (int i = 0; i < 200_000; i++) {
      Instruction in = hart.step();
      hart.memory().peek(hart.register(in.rs1()) - 4096, 8);
      hart.memory().instructionAt(2L * i + (1L << 33));
    }
  }

  private static Hart start(String source) {
    return GuestProcess.start(Launch.of(Guests.assembly(source))).hart();
  }
}
