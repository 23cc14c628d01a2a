package dev.weft.simcore.mechanism.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.simulation.StopRule;
import dev.weft.simcore.simulation.ThreadResult;
import dev.weft.simcore.simulation.ThreadWork;
import dev.weft.simcore.testing.Bench;
import dev.weft.simcore.testing.Guests;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ordinary binaries print with windows what they print under QEMU. */
class WindowedProgramsTest {
  private static final byte[] PROGRAM = Guests.c(Guests.source("windows.c"));

  private static final String EXCEPTIONS =
      """
      #include <cstdio>
      struct Noisy { long n; ~Noisy() { std::printf("%ld ", n); } };
      __attribute__((noipa)) long fall(long n, double x) {
        Noisy noisy{n};
        if (n == 0) throw x;
        return fall(n - 1, x + 1) * n + (long) x;
      }
      int main() {
        for (long n = 1; n < 3; n++) try { fall(n, n); } catch (double x) { std::printf("%g %ld\\n", x, n); }
      }
      """;

  private static void assertAsQemu(ThreadWork work) {
    Guests.Outcome expected = Guests.qemu(work.start().elf());
    assertThat(Guests.outcome(work.start()).text()).isNotEmpty().isEqualTo(expected.text());
    assertThat(work.start().hart().exitCode()).isEqualTo(expected.exitCode());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "vca",
        "ideal-windows",
        "conventional-windows",
        "window-baseline",
        "window-early-release",
        "window-delayed-spill-fill"
      })
  void recursionCallbacksAndLongjmp(String id) {
    ThreadResult plain = Bench.of("").run(PROGRAM);
    ThreadWork work = Bench.whole(PROGRAM);
    ThreadResult windowed = Bench.tightest(id, 1).run(work);

    assertAsQemu(work);
    assertThat(windowed.instructions()).isEqualTo(plain.instructions());
    assertThat(windowed.counters())
        .containsEntry("branches", plain.counters().get("branches"))
        .containsEntry("windowFlushes", 7L);
    assertThat(windowed.counters().get("windows")).isGreaterThan(600);
    assertThat(List.of("spills", "fills", "unwindowed.computesSp", "unwindowed.jumpsIndirectly"))
        .allMatch(name -> windowed.counters().get(name) > 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-O0",
        "-Os -s",
        "-O2 -msave-restore",
        "-O3 -fno-omit-frame-pointer -fstack-protector-all"
      })
  void howeverItWasCompiled(String flags) {
    ThreadWork work = Bench.whole(Guests.c(Guests.source("windows.c"), flags.split(" ")));
    ThreadResult result =
        Bench.of("")
            .under("vca", "registers=64", "deallocation=4", "deadValues=true", "delayQueue=8")
            .run(work);

    assertAsQemu(work);
    assertThat(result.counters().get("windows")).isPositive();
  }

  @Test
  void exceptionsUnwindThroughWindows() {
    ThreadWork work = Bench.whole(Guests.cpp(EXCEPTIONS));
    ThreadResult result = Bench.exampleOf("vca").run(work);

    assertAsQemu(work);
    assertThat(result.counters().get("windowFlushes")).isPositive();
  }

  @ParameterizedTest
  @CsvSource({"icount, 64", "icount, 128", "icount, 192", "arpa, 64", "arpa, 128", "arpa, 192"})
  void fourThreadsHaveFewerPhysicalRegistersThanLogical(String policy, int registers) {
    List<ThreadWork> works =
        Stream.of(PROGRAM, Bench.stress(300), PROGRAM, Bench.stress(150))
            .map(Bench::whole)
            .toList();
    Bench.of("vca-4wide", "")
        .under(policy + "+vca", "registers=" + registers)
        .run(StopRule.LAST, works);

    works.forEach(WindowedProgramsTest::assertAsQemu);
    assertThat(
            Bench.of("vca-4wide", "registers.each=" + Math.max(33, registers / 2))
                .configuration()
                .problems(4))
        .isNotEmpty();
  }

  @Test
  void windowsChangeNothingInLoopsWithoutCalls() {
    byte[] loop = Bench.loop("li s1, 3", "add s0, s0, s1; mul a1, s0, s0; xor a2, a1, s1", 2000);
    Bench machine = Bench.of("vca-4wide", "registers.eachRename=256");
    ThreadResult windowed = machine.under("ideal-windows").run(loop);

    assertThat(windowed.cycles()).isEqualTo(machine.run(loop).cycles());
    assertThat(windowed.counters()).containsEntry("elided", 0L);
  }

  @Test
  void regionsEndAtTheSameInstructionWithWindowsAndWithout() {
    for (int length = 9000; length < 9012; length++) {
      ThreadWork plain = Bench.region(PROGRAM, 1000, length);
      ThreadWork windowed = Bench.region(PROGRAM, 1000, length);
      long branches = Bench.of("").run(plain).counters().get("branches");

      assertThat(Bench.of("").under("vca").run(windowed).counters())
          .containsEntry("branches", branches);
      assertThat(windowed.start().hart().pc()).isEqualTo(plain.start().hart().pc());
    }
  }

  @Test
  void recursionDeeperThanTheLimitGivesUpItsWindowsOnce() {
    String descend =
        Calls.function("a", 1, "addi a1, a1, -1; beqz a1, 1f; jal a; 1: addi a0, a0, 1");
    ThreadWork work =
        Bench.whole(
            Guests.assembly("li a0, 0; li a1, 66000; jal a;" + Calls.EXIT + "\n" + descend));
    ThreadResult result = Bench.of("").under("window-early-release").run(work);

    assertThat(result.counters()).containsEntry("windowFlushes", 1L);
    assertThat(work.start().hart().exitCode()).isEqualTo(66_000 % 256);
  }
}
