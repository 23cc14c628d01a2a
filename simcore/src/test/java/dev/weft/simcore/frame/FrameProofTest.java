package dev.weft.simcore.frame;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.emulator.Hart;
import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.linux.Launch;
import dev.weft.simcore.testing.Guests;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameProofTest {
  private static final String OPEN = "addi sp, sp, -32; sd ra, 8(sp); sd s0, 0(sp); ";
  private static final String CLOSE = "; 9: ld ra, 8(sp); ld s0, 0(sp); addi sp, sp, 32; ret";

  private long start;

  private FrameProof.Outcome prove(String source) {
    Hart hart = GuestProcess.start(Launch.of(Guests.assembly(".option norvc\n" + source))).hart();
    start = hart.pc();
    return FrameProof.of(hart.memory(), start, Frame.WHOLE_WINDOW);
  }

  @Test
  void savesAndRestoresAreElided() {
    Frame frame = prove(OPEN + "mv s0, a0; sd s0, 16(sp)" + CLOSE).frame();

    assertThat(frame.saved()).isEqualTo(1L << 1 | 1L << 8);
    assertThat(IntStream.range(0, 9).mapToObj(index -> frame.roleAt(start + 4 * index).name()))
        .containsExactly(
            "OUTSIDE", "ELIDED", "ELIDED", "BODY", "BODY", "ELIDED", "ELIDED", "POP", "OUTSIDE");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sub sp, sp, a0 | COMPUTES_SP",
        "beqz a0, 9f; jr a1 | JUMPS_INDIRECTLY",
        "mv a0, ra | USES_CALLERS_VALUE",
        "beqz a0, 1f; li s0, 1; 1: mv a0, s0 | USES_CALLERS_VALUE",
        "li s1, 1 | LEAVES_REGISTER_CHANGED",
        "fmv.d.x fs0, a0 | LEAVES_REGISTER_CHANGED",
        ".rept 21000; nop; .endr | TOO_LARGE"
      })
  void whatKeepsItsSaves(String body, Obstacle obstacle) {
    assertThat(prove(OPEN + body + CLOSE)).isEqualTo(new FrameProof.Outcome(null, obstacle));
  }

  @Test
  void leavesThatSaveNothingNeedNoWindow() {
    assertThat(prove("addi sp, sp, -16; sd a0, 0(sp); addi sp, sp, 16; ret").obstacle())
        .isEqualTo(Obstacle.SAVES_NOTHING);
  }
}
