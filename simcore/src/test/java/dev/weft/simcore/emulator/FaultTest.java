package dev.weft.simcore.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.linux.Launch;
import dev.weft.simcore.testing.Guests;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          vsetvli a0, a1, e8     | V (vector)
          vle32.v v1, (a0)       | V (vector)
          vse8.v v1, (a0)        | V (vector)
          csrr a0, vlenb         | V (vector)
          fadd.h fa0, fa1, fa2   | Zfh
          flh fa0, 0(a0)         | Zfh
          fcvt.s.h fa0, fa1      | Zfh
          fmadd.q f0, f1, f2, f3 | Q (quad
          clmulh a0, a1, a2      | Zbc
          pack a0, a1, a2        | Zbkb
          sha256sum0 a0, a1      | Zk
          cbo.zero (a0)          | Zicboz
          .half 0x9d61           | Zcb
          .half 0x8188           | Zcb
          .word 0xf2180553       | Zfa
          mret                   | privileged
          wfi                    | privileged
          csrr a0, mstatus       | privileged
          .word 0x0000000b       | custom
          """)
  void anUnsupportedInstructionIsNamedWithItsExtension(String instruction, String extension) {
    assertThat(faultOf("nop; work: nop; " + instruction))
        .hasMessageContainingAll("(work+0x2)", "unsupported instruction", extension, "-march=");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ld a0, 8(zero)                        | load from unmapped address 0x8
          li a0, -4; ld a0, 0(a0)               | load from unmapped address 0xfffffffffffffffc
          sd a0, 16(zero)                       | store to unmapped address 0x10
          lla a0, _start; sb a0, 0(a0)          | store to read-only address
          jalr zero                             | fetch from unmapped address 0x0; the return address is in _start+0x4
          jr sp                                 | fetch from non-executable address
          addi a0, sp, 2; amoadd.w a1, a1, (a0) | misaligned atomic
          ebreak                                | breakpoint
          .half 0                               | illegal instruction: .half 0x0000
          csrw cycle, a0                        | writes a counter
          fsrmi 5; fadd.d fa0, fa0, fa0         | fadd.d fa0, fa0, fa0 with rounding mode 5
          li a0, 1 << 20; 1: sub sp, sp, a0; sd a0, 0(sp); j 1b | the stack has overflowed its 512 MiB
          """)
  void aFaultSaysWhatWentWrong(String source, String cause) {
    assertThat(faultOf(source + "; nop")).hasMessageContaining(cause);
  }

  @Test
  void aFaultLeavesTheHartAtTheInstructionThatCausedIt() {
    Hart hart = start("c.li a0, 1; c.li a1, 2; ld a0, 0(zero); c.li a1, 3; j _start");
    long entry = hart.pc();

    assertThatThrownBy(() -> hart.run(100))
        .isInstanceOfSatisfying(GuestFault.class, f -> assertThat(f.pc()).isEqualTo(entry + 4))
        .hasMessageStartingWith("pc 0x" + Long.toHexString(entry + 4) + " (_start+0x4): ");
    assertThat(hart.pc()).isEqualTo(entry + 4);
    assertThat(hart.instructions()).isEqualTo(2);
    assertThat(hart.register(10)).isEqualTo(1);
    assertThat(hart.register(11)).isEqualTo(2);
  }

  private static GuestFault faultOf(String source) {
    Hart hart = start(source);
    return catchThrowableOfType(GuestFault.class, () -> hart.run(10_000));
  }

  private static Hart start(String source) {
    byte[] elf = Guests.assembly(source, "-Wa,-march=rv64gqcv_zfh_zbc_zbkb_zknh_zicboz");
    return GuestProcess.start(Launch.of(elf)).hart();
  }
}
