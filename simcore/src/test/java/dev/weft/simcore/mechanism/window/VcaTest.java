package dev.weft.simcore.mechanism.window;

import static dev.weft.simcore.mechanism.window.Calls.function;
import static dev.weft.simcore.mechanism.window.Calls.writing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.pipeline.ByHand;
import dev.weft.simcore.power.Ram;
import dev.weft.simcore.simulation.ThreadResult;
import dev.weft.simcore.testing.Bench;
import dev.weft.simcore.testing.Guests;
import java.util.Map;
import java.util.function.ToLongBiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Worked by hand. Nothing is in a register at first, and register xN holds N. */
class VcaTest {
  private ByHand core;
  private int next;

  private void fourRegisters(String... parameters) {
    core =
        new ByHand(
            Bench.of("memory.latency=1")
                .under(
                    "vca",
                    Stream.concat(Stream.of("registers=4", "windows=false"), Stream.of(parameters))
                        .toArray(String[]::new)));
  }

  /** Renames an instruction and waits for its fills. */
  private int rename(String instruction) {
    core.fetch(instruction);
    while (!core.tryDispatch()) {
      core.cycles(1).select();
    }
    while (!core.canIssue(next)) {
      core.cycles(1).select();
    }
    return next++;
  }

  /** Commits each before the next, and gives the last one's result. */
  private long run(String instructions) {
    for (String instruction : instructions.split(";")) {
      int index = rename(instruction);
      core.execute(index).commitThrough(index);
    }
    return core.result(next - 1);
  }

  @Test
  void addressesAndSets() {
    long address = Homes.addressOf(0x10000, 25, 2, 1);

    assertThat(address).isEqualTo(0x10198);
    assertThat(TaggedTable.setOf(address, 64)).isEqualTo(51);
  }

  @Test
  void spaceIdsShortenTags() {
    assertThat(TaggedTable.tagBits(64, 0)).isEqualTo(55);
    assertThat(TaggedTable.tagBits(64, 16)).isEqualTo(11);
    assertThat(256 * (TaggedTable.tagBits(64, 16) + Ram.bitsFor(256))).isEqualTo(4864);
    assertThat(Homes.SPACE_BYTES / Homes.addressOf(0, 45, 1, 0)).isEqualTo(182);
  }

  @ParameterizedTest
  @CsvSource({"lru, 4", "not-dirty-first, 3"})
  void filledRegistersAreClean(String replacement, int spills) {
    fourRegisters("replacement=" + replacement);

    assertThat(run("li a0, 100; li a1, 1; li a2, 2; li a3, 3; li a4, 4; addi a5, a0, 1"))
        .isEqualTo(101);
    assertThat(core.counter("spills")).isEqualTo(3);
    assertThat(core.counter("fills")).isEqualTo(1);
    run("li a6, 6");
    assertThat(core.counter("spills")).isEqualTo(spills);
  }

  @ParameterizedTest
  @CsvSource({"overwrite-last, 0, 1", "lru, 1, 0", "overwrite-first, 1, 0"})
  void valuesAboutToBeOverwrittenSurviveTheSquash(
      String replacement, int fillsOfA0, int fillsOfA1) {
    fourRegisters("replacement=" + replacement);
    run("li a0, 100; li a1, 101; li a2, 102");
    int wrong = rename("li a0, 7");
    rename("li a3, 8");
    core.squashFrom(wrong);
    next = wrong;

    assertThat(core.counter("spills")).isEqualTo(1);
    assertThat(run("mv a0, a0")).isEqualTo(100);
    assertThat(core.counter("fills")).isEqualTo(fillsOfA0);
    assertThat(run("mv a1, a1")).isEqualTo(101);
    assertThat(core.counter("fills")).isEqualTo(fillsOfA0 + fillsOfA1);
  }

  @Test
  void fillsOfTheWrongPathServeTheRightOne() {
    fourRegisters();
    core.dispatch("addi a1, a0, 1").squashFrom(0);

    assertThat(core.counter("fills")).isEqualTo(1);
    assertThat(run("addi a2, a0, 2")).isEqualTo(12);
    assertThat(core.counter("fills")).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"a0, 0", "t0, 1"})
  void writingCancelsTheDelayedSpill(String written, int cacheWrites) {
    fourRegisters("delayQueue=2", "replacement=lru");
    run("li a0, 100; li a1, 1; li a2, 2; li a3, 3; li a4, 4; li " + written + ", 9; li a5, 5");

    assertThat(core.counter("spills")).isEqualTo(3);
    assertThat(core.counter("spillsWritten")).isEqualTo(cacheWrites);
  }

  @Test
  void fillsFindTheDelayedSpill() {
    fourRegisters("delayQueue=64");

    assertThat(run("li a0, 100; li a1, 1; li a2, 2; li a3, 3; li a4, 4; addi a5, a0, 1"))
        .isEqualTo(101);
    assertThat(core.counter("spillsWritten")).isZero();
  }

  /** With two vectors, c takes that of a, which then knows only of what it writes afterwards. */
  @ParameterizedTest
  @CsvSource({"2, 5", "4, 8"})
  void deallocationLosesOnlyChances(int vectors, long freed) {
    ThreadResult result =
        Calls.run(
            "vca",
            "deallocation=" + vectors,
            function("a", 4, writing(3) + "; jal b; li s2, 1"),
            function("b", 2, writing(2) + "; jal c"),
            function("c", 2, writing(2)));

    assertThat(result.counters()).containsEntry("deallocated", freed);
  }

  @Test
  void valuesDieAtTheirLastRead() {
    String body = "li t0, 1; addi t1, t0, 1; add t2, t1, t0; li t0, 2; add t3, t1, t1";

    assertThat(Calls.run("vca", "deadValues=true", function("a", 1, body)).counters())
        .containsEntry("deadValues", 1L);
  }

  /** Two windows fit, so b displaces the root's in both runs, and c that of a. */
  @Test
  void conventionalWindowsTrapOnceEachWay() {
    ToLongBiFunction<String, Integer> added =
        (counter, trapCycles) ->
            trapping("jal c", trapCycles, counter) - trapping("nop", trapCycles, counter);

    assertThat(added.applyAsLong("windowOverflows", 10)).isEqualTo(1);
    assertThat(added.applyAsLong("spills", 10)).isEqualTo(3);
    assertThat(added.applyAsLong("windowUnderflows", 10)).isEqualTo(1);
    assertThat(added.applyAsLong("fills", 10)).isEqualTo(25);
    assertThat(added.applyAsLong("cycles", 210) - added.applyAsLong("cycles", 200)).isEqualTo(20);
  }

  @ParameterizedTest
  @CsvSource({"256, 6", "192, 4", "128, 2"})
  void conventionalWindowsKeepThePapersRenameRegisters(int registers, int windows) {
    assertThat(TrappingWindows.windowsIn(registers)).isEqualTo(windows);
  }

  @Test
  void theMemoryMachineHasNoSavesButMoreAccesses() {
    byte[] program =
        Guests.assembly(
            ".option norvc\nsd s0, -8(sp); add a0, a1, a2; mv a3, sp; ld a4, 8(a3); ld s0, -8(sp);"
                + Calls.EXIT);
    Map<String, Long> counters =
        Bench.of("").under("mem-machine-estimate").run(Bench.region(program, 0, 5)).counters();

    assertThat(counters)
        .containsEntry("estimate.instructions", 1L + 1 + 2)
        .containsEntry("estimate.accesses", 3L + 1 + 5)
        .containsEntry("estimate.codeBytes", 4L * 16)
        .containsEntry("codeBytes", 5L * 4);
  }

  private static long trapping(String innermost, int trapCycles, String counter) {
    ThreadResult result =
        Calls.run(
            "conventional-windows",
            "registers=128 trapCycles=" + trapCycles,
            function("a", 3, writing(3) + "; jal b"),
            function("b", 1, innermost),
            function("c", 1, "nop"));
    return counter.equals("cycles") ? result.cycles() : result.counters().get(counter);
  }

  /**
   * A round has a push and a pop. Each stalls the cycle of the instructions before it, and has the
   * next alone.
   */
  @Test
  void changingWindowsTakesTwoCyclesOfRenameEach() {
    assertThat(cyclesFor(200, "delayChangeWindow=true") - cyclesFor(100, "delayChangeWindow=true"))
        .isEqualTo(100 * 2 * 2);
  }

  private static long cyclesFor(int rounds, String parameters) {
    return Calls.run(
            "vca",
            parameters,
            function("a", 1, "li a1, " + rounds + "; 1: jal b; addi a1, a1, -1; bnez a1, 1b"),
            function("b", 1, "nop"))
        .cycles();
  }
}
