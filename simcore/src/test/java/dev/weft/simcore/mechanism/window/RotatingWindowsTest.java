package dev.weft.simcore.mechanism.window;

import static dev.weft.simcore.mechanism.window.Calls.EXIT;
import static dev.weft.simcore.mechanism.window.Calls.function;
import static dev.weft.simcore.mechanism.window.Calls.writing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.simulation.ThreadResult;
import dev.weft.simcore.simulation.ThreadWork;
import dev.weft.simcore.testing.Bench;
import dev.weft.simcore.testing.Guests;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Worked by hand, on a map of 26 entries of which the root window has 13. */
class RotatingWindowsTest {
  private static final String EAGER = "window-early-release";
  private static final String DELAYED = "window-delayed-spill-fill";

  private static long count(String counter, String policy, String... functions) {
    return Calls.run(policy, "mapEntries=26", functions).counters().get(counter);
  }

  @Test
  void anOverflowSpillsAtOnceOrAsEachEntryIsWritten() {
    String caller = function("a", 13, writing(13) + "; jal b");

    assertThat(count("spills", EAGER, caller, function("b", 4, writing(1) + ";" + EXIT)))
        .isEqualTo(4);
    assertThat(count("spills", DELAYED, caller, function("b", 4, writing(1) + ";" + EXIT)))
        .isEqualTo(1);
    assertThat(count("spills", DELAYED, caller, function("b", 4, writing(2) + ";" + EXIT)))
        .isEqualTo(2);
  }

  @Test
  void returningFreesTheWindowUnlessItIsTheBaseline() {
    String callee = function("a", 4, writing(4));

    assertThat(count("contextReleases", EAGER, callee)).isEqualTo(4);
    assertThat(count("contextReleases", "window-baseline", callee)).isZero();
  }

  @Test
  void slotsThatYoungerCallsHaveClaimedAreKept() {
    String slow = function("b", 4, writing(4) + "; li t1, 1; .rept 8; div t0, t0, t1; .endr");

    assertThat(
            count(
                "contextReleases",
                EAGER,
                function("a", 1, "jal b; jal c"),
                slow,
                function("c", 2, EXIT)))
        .isEqualTo(2);
  }

  @Test
  void returningFillsTheWholeWindowOrOnlyWhatIsRead() {
    String[] chain = {
      function("a", 6, writing(6) + "; jal b; mv a0, s1;" + EXIT),
      function("b", 13, writing(13) + "; jal c"),
      function("c", 13, writing(13))
    };

    assertThat(count("fills", EAGER, chain)).isEqualTo(6);
    assertThat(count("fills", DELAYED, chain)).isEqualTo(2);
  }

  @Test
  void blindSpillsStartWithoutAnyShortage() {
    String callee = function("a", 4, writing(4) + "; .rept 200; nop; .endr;" + EXIT);

    assertThat(Calls.run(EAGER, "releaseSpill=blind", callee).counters())
        .containsEntry("spills", 13L);
    assertThat(Calls.run(EAGER, "releaseSpill=on-demand", callee).counters())
        .containsEntry("spills", 0L);
  }

  @Test
  void theBaselineNeedsOneRegisterMoreThanItsMap() {
    assertThat(Bench.of("registers.int=115").under("window-baseline").configuration().problems(1))
        .singleElement()
        .asString()
        .contains("at least 116");
    assertThat(Bench.of("registers.int=116").under("window-baseline").configuration().problems(1))
        .isEmpty();
  }

  /** The leaf has no window, and at some depth its two registers fall on one entry. */
  @ParameterizedTest
  @CsvSource({
    "window-baseline, 46",
    "window-early-release, 48",
    "window-delayed-spill-fill, 48",
    "window-delayed-spill-fill, 100"
  })
  void operandsOneWholeMapApartHaveTheirOwnValues(String policy, int registers) {
    String leaf =
        "leaf: mv t0, s0; add a0, a0, s3; beq s3, s0, 1f; 1: mv s0, s3; add a0, a0, s0; add a0, a0, t0; mv s0, t0; ret\n";
    String descend =
        function(
            "a",
            3,
            "mv s0, a1; li s1, 0; jal leaf; addi a1, a1, -1; beqz a1, 1f; jal a; jal leaf; 1: nop");
    ThreadWork work =
        Bench.whole(
            Guests.assembly(
                "li a0, 0; li s3, 1; li a1, 60; jal a;" + EXIT + "\n" + descend + leaf));
    ThreadResult result =
        Bench.of("registers.int=" + registers).under(policy, "mapEntries=26").run(work);

    assertThat(result.counters()).containsEntry("windows", 60L).containsEntry("windowFlushes", 0L);
    assertThat(work.start().hart().exitCode()).isEqualTo((2 * (2 * 60 + 60 * 61 / 2) - 3) % 256);
  }

  @Test
  void slotsJustFilledAreStoredAgain() {
    String twice = function("a", 13, writing(13) + "; jal b; jal b;" + EXIT);
    String[] chain = {
      twice, function("b", 13, writing(13) + "; jal c"), function("c", 13, writing(13))
    };

    assertThat(count("spills", EAGER, chain)).as("the root's, and a's twice").isEqualTo(3 * 13);
  }
}
