package dev.weft.simcore.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.weft.simcore.testing.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Loops whose cycles per iteration follow from the settings by arithmetic. Each must come within
 * 2%. Sizes and latencies are unlike any preset's, so that a setting that was ignored would show.
 */
class MicrobenchmarkTest {
  /** A machine in which nothing but the part under test is a limit. */
  private static final Bench ROOMY =
      Bench.of(
          "rob.entries=1024 iq.entries=512 lsq.entries=512 registers.intRename=1024 registers.fpRename=1024 fetch.queue=128 units.alu=8"
              + " tlb.missLatency=0 memory.bytesPerCycle=256 l1d.missRegisters=256 l2.missRegisters=256 writeBuffer.entries=256"
              + " l1d.size=16KiB l1d.latency=3 l2.size=128KiB l2.latency=13 memory.latency=211");

  /** Load-to-use from memory on that machine. */
  private static final int MISS = 1 + 3 + 13 + 211;

  private static final String OPERANDS = "li a0, 3\nli a1, 1\nfcvt.d.l fa0, a0\nfcvt.d.l fa1, a1";
  private static final String FRESH_LINES =
      ".lcomm big, 1<<27\nla s0, big\nandi s0, s0, -64\naddi s0, s0, 64";

  /** Two lengths of the loop are run, so that starting and ending cancel out. */
  private static double cyclesPerIteration(
      String changes, String setup, String body, int iterations) {
    Bench bench = ROOMY.with(changes);
    long shorter = bench.run(Bench.loop(setup, body, iterations)).cycles();
    long longer = bench.run(Bench.loop(setup, body, 2 * iterations)).cycles();
    return (double) (longer - shorter) / iterations;
  }

  private static void assertNear(double measured, double expected) {
    assertThat(measured).isCloseTo(expected, withinPercentage(2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      alu        | add a0, a0, a1             | 2
      multiply   | mul a0, a0, a1             | 5
      divide     | div a0, a0, a1             | 27
      fpAdd      | fadd.d fa0, fa0, fa1       | 3
      fpMove     | fsgnj.d fa0, fa0, fa1      | 4
      fpMultiply | fmul.d fa0, fa0, fa1       | 6
      fpFused    | fmadd.d fa0, fa1, fa1, fa0 | 7
      fpDivide   | fdiv.d fa0, fa0, fa1       | 17
      fpSqrt     | fsqrt.d fa0, fa0           | 31
      """)
  void dependentChainTakesTheLatency(String unit, String operation, int latency) {
    assertNear(
        cyclesPerIteration(
            unit + ".latency=" + latency, OPERANDS, (operation + "\n").repeat(20), 100),
        20 * latency);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      multiply   | multiply   | mul a2, a0, a1             | 3 | 1
      multiply   | multiply   | mul a2, a0, a1             | 1 | 2
      divide     | multiply   | div a2, a0, a1             | 3 | 11
      fpAdd      | fpAdd      | fadd.d fa2, fa0, fa1       | 3 | 1
      fpMove     | fpAdd      | fsgnj.d fa2, fa0, fa1      | 5 | 2
      fpMultiply | fpMultiply | fmul.d fa2, fa0, fa1       | 3 | 1
      fpFused    | fpMultiply | fmadd.d fa2, fa0, fa1, fa1 | 1 | 1
      fpDivide   | fpMultiply | fdiv.d fa2, fa0, fa1       | 3 | 7
      fpSqrt     | fpMultiply | fsqrt.d fa2, fa0           | 2 | 9
      """)
  void independentOperationsTakeTheIntervalOverTheUnits(
      String kind, String unit, String operation, int units, int interval) {
    String changes = "units.%s=%s %s.interval=%s".formatted(unit, units, kind, interval);
    assertNear(
        cyclesPerIteration(changes, OPERANDS, (operation + "\n").repeat(60), 100),
        60.0 * interval / units);
  }

  @ParameterizedTest
  @CsvSource({
    "units.alu=3, 3",
    "units.alu=5, 5",
    "width=1, 1",
    "width=2, 2",
    "width=4, 4",
    "width=16 units.alu=16, 16"
  })
  void independentAddsFillTheAlusOrTheWidth(String changes, int perCycle) {
    // With the loop's own three, 64 instructions.
    assertNear(
        cyclesPerIteration(changes, OPERANDS, "add a2, a0, a1\n".repeat(61), 500), 64.0 / perCycle);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "units.memory=3 | ld a2, 0(sp) | 3",
        "units.memory=1 | sd a2, 0(sp) | 1",
        "writeBuffer.ports=2 | sd a2, 0(sp) | 2"
      })
  void accessesFillThePorts(String changes, String access, int perCycle) {
    assertNear(cyclesPerIteration(changes, "", (access + "\n").repeat(60), 200), 60.0 / perCycle);
  }

  @ParameterizedTest
  @CsvSource({
    "8, 64, '', 4",
    "64, 64, '', 17",
    "512, 64, '', 228",
    "512, 64, l3.size=1MiB l3.latency=41, 58",
    "2048, 64, l3.size=1MiB l3.latency=41, 269",
    "512, 64, l1d.perfect=true, 4",
    "512, 64, l2.perfect=true, 17",
    "2048, 64, l3.size=1MiB l3.latency=41 l3.perfect=true, 58",
    "520, 4160, dtlb.entries=16 tlb.missLatency=37, 41"
  })
  void pointerChaseTakesEachLevelsLoadToUse(int kib, int stride, String changes, int loadToUse) {
    int links = kib * 1024 / stride;
    String ring =
        FRESH_LINES
            + "\nmv a0, s0\nli t0, %s\nli t2, %s\n1: add t1, a0, t2\nsd t1, 0(a0)\nmv a0, t1\naddi t0, t0, -1\nbnez t0, 1b\nsd s0, 0(a0)"
                .formatted(links - 1, stride);
    assertNear(
        cyclesPerIteration(changes, ring, "ld a0, 0(a0)\n".repeat(8), Math.max(links / 4, 500)),
        8 * loadToUse);
  }

  @ParameterizedTest
  @CsvSource({
    "l1d.missRegisters=1, 227.0",
    "l1d.missRegisters=4, 56.75",
    "l1d.missRegisters=10, 22.7",
    "l2.missRegisters=7, 32.0",
    "memory.bytesPerCycle=5, 12.8"
  })
  void missesOverlapUpToTheMissRegistersAndTheBus(String changes, double cyclesPerLine) {
    // A first-level miss register is held for 3 + 13 + 211 cycles, a second-level one for 13 + 211.
    assertNear(
        cyclesPerIteration(changes, FRESH_LINES, "ld a0, 0(s0)\naddi s0, s0, 64", 3000),
        cyclesPerLine);
  }

  @Test
  void writeBacksShareTheBus() {
    assertNear(
        cyclesPerIteration(
            "memory.bytesPerCycle=4", FRESH_LINES, "sd a0, 0(s0)\naddi s0, s0, 64", 5000),
        2 * 64 / 4);
  }

  @Test
  void instructionMissesStopFetchForTheirWholeLatency() {
    // 64 lines of code go round a 32-line cache. Each waits for the L2, then takes two cycles to
    // fetch.
    assertNear(cyclesPerIteration("l1i.size=2KiB", "", "nop\n".repeat(1021), 20), 64 * (13 + 2));
    assertNear(
        cyclesPerIteration("l1i.size=2KiB l1i.perfect=true", "", "nop\n".repeat(1021), 20), 64 * 2);
  }

  @ParameterizedTest
  @CsvSource({"'sd a0, 0(sp)', 'ld a0, 0(sp)'", "'sd a0, 0(sp)', 'lbu a0, 5(sp)'"})
  void forwardingTakesACycleMoreThanAHit(String store, String load) {
    // The store takes its data in one cycle, and the load issues in the next.
    assertNear(
        cyclesPerIteration("", "", (store + "\n" + load + "\n").repeat(10), 200), 10 * (1 + 4));
  }

  @Test
  void loadThatAStoreOnlyPartlyCoversWaitsForItsCommit() {
    // From its data to its commit a store takes 1 + readStages + 2 cycles.
    assertNear(
        cyclesPerIteration(
            "registers.readStages=2", "", "sw a0, 0(sp)\nld a0, 0(sp)\n".repeat(10), 200),
        10 * (5 + 4));
  }

  @Test
  void storeSetsLetLoadsPassTheStoresThatConservativeOrderingWaitsFor() {
    // Each store's address comes from the load before it, through a multiply and an add.
    String body = "ld a0, -8(sp)\nmul a0, a0, a0\nadd a0, a0, sp\nsd zero, -64(a0)\n".repeat(8);
    assertNear(cyclesPerIteration("lsq.ordering=conservative", "", body, 200), 8 * (4 + 3 + 1 + 1));
    assertNear(cyclesPerIteration("lsq.ordering=store-sets units.multiply=1", "", body, 500), 8);
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 0", "4, 1, 1", "10, 1, 1", "23, 1, 1", "10, 3, 1", "10, 1, 6"})
  void mispredictionCostsTheWholePipeline(int depth, int readStages, int redirect) {
    // A return with no call before it is always wrong. Fetch to dispatch, a cycle to issue, auipc,
    // the return, writeback, redirect.
    String changes =
        "frontend.depth=%s registers.readStages=%s squash.redirect=%s"
            .formatted(depth, readStages, redirect);
    String body = "auipc ra, 0\njalr zero, 64(ra)\n.balign 64\n".repeat(50);
    double loopOverhead = 1;
    assertNear(
        cyclesPerIteration(changes, "", body, 50),
        50 * (depth + 1 + 1 + 1 + readStages + 1 + redirect) + loopOverhead);
    assertNear(
        cyclesPerIteration(changes + " branch.perfect=true", "", body, 50), 50 + loopOverhead);
  }

  /**
   * Little's law. With room for n iterations, n misses overlap, and each holds its entry from
   * dispatch to commit: a cycle to issue, the miss, a read stage, writeback, and a cycle to commit.
   */
  @ParameterizedTest
  @CsvSource({
    "rob.entries=80, 5",
    "rob.entries=208, 13",
    "lsq.entries=6, 6",
    "lsq.entries=20 lsq.storePercent=55, 9",
    "registers.intRename=84, 8",
    "registers.fpRename=16, 8"
  })
  void queueLimitsTheMissesThatOverlap(String changes, int iterationsInFlight) {
    // With the loop's own three: 16 instructions, of which 12 write integer and 2 floating-point
    // registers.
    // The load needs no integer register, so seven iterations' worth let an eighth load in.
    String body =
        "fld fa0, 0(s0)\naddi s0, s0, 64\nfmv.d fa1, fa2\n" + "addi a1, a2, 1\n".repeat(10);
    assertNear(
        cyclesPerIteration(changes, FRESH_LINES, body, 1000),
        (1 + MISS + 3.0) / iterationsInFlight);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 7})
  void issueQueueLimitsTheMissesThatOverlap(int iterationsInFlight) {
    // Eight consumers of each miss wait in the queue until its data comes.
    String body = "ld a0, 0(s0)\n" + "addi a1, a0, 1\n".repeat(8) + "addi s0, s0, 64";
    assertNear(
        cyclesPerIteration("iq.entries=" + 8 * iterationsInFlight, FRESH_LINES, body, 1000),
        (1.0 + MISS) / iterationsInFlight);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 12})
  void writeBufferLimitsTheStoreMissesThatOverlap(int entries) {
    assertNear(
        cyclesPerIteration(
            "writeBuffer.entries=" + entries, FRESH_LINES, "sd a0, 0(s0)\naddi s0, s0, 64", 1000),
        (MISS - 1.0) / entries);
  }

  @Test
  void fetchQueueLimitsFetchWhenThereIsNoStageBehindIt() {
    assertNear(
        cyclesPerIteration(
            "frontend.depth=1 fetch.queue=2", OPERANDS, "add a2, a0, a1\n".repeat(61), 200),
        64 / 2);
  }

  @Test
  void prefetcherHidesTheMissesOfAStride() {
    String chain = "ld a0, 0(s0)\nadd s0, s0, a0\naddi s0, s0, 192";
    assertNear(cyclesPerIteration("", FRESH_LINES, chain, 1000), MISS + 2);
    assertNear(
        cyclesPerIteration("prefetch.degree=1 prefetch.distance=64", FRESH_LINES, chain, 2000),
        4 + 2);
    assertNear(
        cyclesPerIteration(
            "prefetch.degree=1 prefetch.distance=64 prefetch.into=l2", FRESH_LINES, chain, 2000),
        17 + 2);
  }
}
