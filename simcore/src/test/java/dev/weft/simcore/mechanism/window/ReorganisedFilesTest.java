package dev.weft.simcore.mechanism.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.power.Technology;
import dev.weft.simcore.testing.Bench;
import dev.weft.simcore.testing.Guests;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Windowed renamers over the files that have few ports. */
class ReorganisedFilesTest {
  private static final List<String> ANY_FILE =
      List.of(
          "replicated",
          "reg-cache-stall",
          "norcs",
          "reduced-port",
          "multibank-plain",
          "mstage",
          "bais",
          "lane-bound-full-port");

  /**
   * Calls that nest twelve deep, each of which writes all that it has saved, and reads it after its
   * call.
   */
  private static final byte[] NESTED =
      Guests.assembly(
          "li t3, 20; 1: li a0, 12; jal a; addi t3, t3, -1; bnez t3, 1b; li a0, 0; "
              + Calls.EXIT
              + "\n"
              + Calls.function(
                  "a",
                  13,
                  Calls.writing(13)
                      + "; addi a0, a0, -1; beqz a0, 2f; jal a; 2: "
                      + IntStream.range(0, 12)
                          .mapToObj(saved -> "add t4, t4, s" + saved)
                          .collect(Collectors.joining("; "))));

  private static Bench tight(String file, String renamer) {
    Bench bench = Bench.of("branch.perfect=true memory.latency=1 registers.intRename=100");
    return switch (renamer) {
      case "vca" -> bench.under(file + "+vca", "registers=24");
      case "conventional-windows", "ideal-windows" ->
          bench.under(file + "+" + renamer, "registers=128");
      default -> bench.under(file + "+" + renamer);
    };
  }

  static Stream<Arguments> pairs() {
    return Stream.concat(
        Stream.of(
                "vca",
                "ideal-windows",
                "conventional-windows",
                "window-baseline",
                "window-delayed-spill-fill")
            .flatMap(renamer -> ANY_FILE.stream().map(file -> Arguments.of(file, renamer))),
        Stream.of("banked-speculative", "banked-issue-aware")
            .map(file -> Arguments.of(file, "window-early-release")));
  }

  /** A cache that missed a fill, or gave a spill a stale value, would fail the commit check. */
  @ParameterizedTest
  @MethodSource("pairs")
  void spilledValuesComeBack(String file, String renamer) {
    Map<String, Long> counters = tight(file, renamer).run(NESTED).counters();

    assertThat(counters.get("spills")).isGreaterThan(500);
    assertThat(counters.get("fills")).isGreaterThan(500);
  }

  @ParameterizedTest
  @ValueSource(strings = {"vca", "conventional-windows", "window-baseline"})
  void everySpillReadsABankAndEveryFillWritesOne(String renamer) {
    Bench bench = tight("multibank-plain", renamer);
    Map<String, Long> counters =
        new Bench(bench.machine(), bench.policy().with("multibank-plain", "bypassDepth", "0"))
            .run(NESTED)
            .counters();

    assertThat(counters.get("bankWrites.int"))
        .isEqualTo(counters.get("registerWrites.int") + counters.get("fills"));
    assertThat(counters.get("bankReads.int") + counters.get("bypassedReads"))
        .isEqualTo(counters.get("registerReads.int") + counters.get("spills"));
  }

  @Test
  void aSpillTakesAReadPortOfItsBank() {
    Map<String, Long> counters =
        tight("banked-speculative", "window-baseline").run(NESTED).counters();

    assertThat(
            counters.get("bankReads.int")
                + counters.get("sharedReads")
                + counters.get("bypassedReads"))
        .isEqualTo(counters.get("registerReads.int") + counters.get("spills"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"norcs", "reduced-port", "mstage", "bais"})
  void oneFileForBothClassesIsBuiltOnceAndAtItsOwnSize(String file) {
    Map<String, Double> shared = area(Bench.of("").under(file + "+vca", "registers=80"));
    Map<String, Double> apart = area(Bench.of("registers.int=80").under(file));

    assertThat(shared.get("intRegisters")).isEqualTo(apart.get("intRegisters"));
    assertThat(shared.get("fpRegisters")).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "banked-speculative+vca, keeps floating-point values in the same file",
    "ringboom+window-baseline, fills registers from outside the units"
  })
  void whatIsWiredToTheIntegerUnitsIsRefused(String policy, String reason) {
    assertThat(Bench.of("registers.intRename=200").under(policy).configuration().problems(1))
        .singleElement()
        .satisfies(problem -> assertThat(problem.message()).contains(reason));
  }

  private static Map<String, Double> area(Bench bench) {
    return bench.configuration().energyModel(1, Technology.standard()).area();
  }
}
