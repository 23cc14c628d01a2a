package dev.weft.simcore.linux;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.testing.BothModels;
import dev.weft.simcore.testing.Guests;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** GCC's own execution tests: each that passes under QEMU must pass in both models. */
class TortureTest {
  /** Odd, so that the sample alternates between the optimisation levels. */
  private static final int SAMPLE_STRIDE = 41;

  private static final String PRINTS_STACK_ADDRESSES = "return-addr.c";

  private enum Verdict {
    NOT_COMPILING,
    FAILING_UNDER_QEMU,
    FAILING_HERE,
    PASSED
  }

  @Test
  void aFixedSamplePasses() throws Exception {
    List<TortureProgram> all = TortureProgram.all();

    check(
        IntStream.iterate(0, i -> i < all.size(), i -> i + SAMPLE_STRIDE)
            .mapToObj(all::get)
            .toList());
  }

  @Test
  @Tag("slow")
  void theWholeSetPasses() throws Exception {
    check(TortureProgram.all());
  }

  @Test
  void programsGetTheOptionsThatTheyAskForOnThisTarget() throws Exception {
    Map<String, List<String>> options =
        TortureProgram.all().stream()
            .collect(Collectors.toMap(TortureProgram::toString, TortureProgram::options));

    assertThat(options.get("920612-1.c -O2")).contains("-O2", "-fwrapv");
    assertThat(options.get("ieee/pr38016.c -O0"))
        .endsWith("-fno-inline", "-fno-ivopts", "-fno-gcse");
    assertThat(options.get("20101011-1.c -O0")).endsWith("-lm", "-fnon-call-exceptions");
  }

  private static void check(List<TortureProgram> programs) {
    Map<Verdict, List<TortureProgram>> verdicts =
        programs.parallelStream()
            .collect(
                Collectors.groupingBy(
                    TortureTest::judge, () -> new EnumMap<>(Verdict.class), Collectors.toList()));

    System.out.println("Torture programs: " + programs.size());
    verdicts.forEach(
        (verdict, those) ->
            System.out.println(
                verdict + ": " + those.size() + (verdict == Verdict.PASSED ? "" : " " + those)));
    System.out.println(
        "Using signals: " + programs.stream().filter(TortureProgram::usesSignals).toList());
    assertThat(verdicts.get(Verdict.FAILING_HERE)).isNull();
    // A broken compiler or QEMU would otherwise excuse every program.
    assertThat(verdicts.get(Verdict.PASSED)).hasSizeGreaterThan(programs.size() * 97 / 100);
  }

  private static Verdict judge(TortureProgram program) {
    Optional<byte[]> elf = program.build();
    if (elf.isEmpty()) {
      return Verdict.NOT_COMPILING;
    }
    Guests.Outcome expected = Guests.qemu(elf.get());
    if (expected.exitCode() != 0) {
      return Verdict.FAILING_UNDER_QEMU;
    }
    try {
      Guests.Outcome outcome = Guests.outcome(BothModels.run(Launch.of(elf.get())));
      assertThat(outcome.exitCode()).isZero();
      if (!program.file().endsWith(PRINTS_STACK_ADDRESSES)) {
        assertThat(outcome.text()).isEqualTo(expected.text());
      }
      return Verdict.PASSED;
    } catch (RuntimeException | AssertionError failure) {
      System.out.println(program + ": " + failure);
      return Verdict.FAILING_HERE;
    }
  }
}
