package dev.weft.simcore.mechanism.partition;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.setting.Problem;
import dev.weft.simcore.simulation.ThreadResult;
import dev.weft.simcore.testing.Bench;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegisterCapTest {
  private static final Bench MACHINE = Bench.of("msim-8wide", "tlb.missLatency=0");

  /** Each miss has 100 finished writers behind it. */
  private static byte[] missingWith(String writer) {
    return Bench.loop(
        "li a0, 0x400000\nsub a0, sp, a0",
        "ld a1, 0(a0)\naddi a0, a0, 64\n" + writer.repeat(100),
        200);
  }

  private static double held(ThreadResult thread, String registers) {
    return (double) thread.counters().get("occupancy." + registers) / thread.cycles();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 9, 20})
  void waitingThreadSitsAtItsCapThoughThePoolHasMore(int cap) {
    ThreadResult thread =
        MACHINE.under("reg-cap", "cap=" + cap).run(missingWith("addi a3, s11, 1\n"));
    assertThat(held(thread, "intRegisters")).isBetween(0.9 * cap, 1.0 * cap);
    assertThat(thread.counters().get("cycles.atRegisterCap"))
        .isPositive()
        .isEqualTo(thread.counters().get("refused.intRegisters"));
  }

  @Test
  void floatingPointWritersPassTheCap() {
    ThreadResult thread = MACHINE.under("reg-cap", "cap=4").run(missingWith("fmv.d.x f1, s11\n"));
    assertThat(held(thread, "fpRegisters")).isGreaterThan(25);
  }

  @Test
  void capAsLargeAsThePoolIsNoCap() {
    byte[] program = missingWith("addi a3, s11, 1\n");
    assertThat(MACHINE.under("reg-cap", "cap=32").run(program).cycles())
        .isEqualTo(MACHINE.run(program).cycles());
  }

  @Test
  void onlyOneMechanismMayLimitRegisters() {
    for (Bench rival :
        List.of(
            MACHINE.under("reg-cap+dcra"),
            MACHINE.under("reg-cap+hill-climbing"),
            MACHINE.under("reg-cap+static-partition", "hard=true"))) {
      assertThat(rival.configuration().problems(2))
          .extracting(Problem::key)
          .containsExactly("reg-cap");
    }
    assertThat(MACHINE.under("reg-cap+arpa").configuration().problems(2)).isEmpty();
  }
}
