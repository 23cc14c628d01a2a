package dev.weft.simcore.mechanism.rename;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.catalog.Configuration;
import dev.weft.simcore.machine.Preset;
import dev.weft.simcore.pipeline.ByHand;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.RenameSettings;
import dev.weft.simcore.power.Floorplan;
import dev.weft.simcore.power.RegisterFile;
import dev.weft.simcore.power.RenameTables;
import dev.weft.simcore.power.Technology;
import dev.weft.simcore.simulation.StopRule;
import dev.weft.simcore.simulation.ThreadResult;
import dev.weft.simcore.simulation.ThreadWork;
import dev.weft.simcore.testing.Bench;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sima's alternatives, from "The Design Space of Register Renaming Techniques". */
class DesignSpaceTest {
  private static final byte[] STRESS = Bench.stress(150);
  private static final byte[] INDEPENDENT =
      Bench.loop(
          "", "addi a0, s0, 1\naddi a1, s0, 2\nadd a2, s0, s1\nadd a3, s0, s1\n".repeat(16), 300);

  private static long cycles(Bench bench, byte[] program) {
    return bench.run(program).cycles();
  }

  private static double ipc(Bench bench, byte[] program) {
    ThreadResult result = bench.with("l1i.perfect=true").run(program);
    return (double) result.instructions() / result.cycles();
  }

  @Test
  void sizingEquationsGiveTheWorkedExample() {
    SizingRules rules = new SizingRules(20, 5, 8, 8 + 6);

    assertThat(rules.mostInFlight()).isEqualTo(39);
    assertThat(rules.mostBuffers()).isEqualTo(33);
    assertThat(rules.advice(39, 33, 39)).isEmpty();
    assertThat(rules.advice(38, 32, 40))
        .containsExactly(
            "The queues and units can hold 39 instructions, and the ROB 38.",
            "There are 32 integer rename registers, and the window can want 33.",
            "Of the 40 floating-point rename registers, a ROB of 38 entries can never use 2.");
    assertThat(rules.advice(39, 10, 10)).first().asString().contains("will run out");
  }

  @Test
  void theR10000IsCalledUnbalancedAndStillRuns() {
    Configuration r10000 = Bench.of("r10000", "").configuration();

    assertThat(r10000.advice(1))
        .containsExactly("The ROB's 32 entries cannot fill the issue queue's 48.");
    assertThat(r10000.problems(1)).isEmpty();
  }

  @Test
  void theOldRegisterIsFreedWhenItsRedefinerCommits() {
    ByHand core = Homes.under("merged-file", 3);
    Register oldX2 = Homes.ofCommitted(core, 2);
    core.dispatch("add x1, x2, x3; mul x2, x4, x5; sub x6, x2, x1");

    assertThat(IntStream.range(0, 3).map(index -> Homes.ofResult(core, index).number))
        .containsExactly(32, 33, 34);
    assertThat(Homes.ofSource(core, 0, 0)).isSameAs(oldX2);
    assertThat(Homes.ofSource(core, 2, 0).number).isEqualTo(33);
    assertThat(Homes.ofSource(core, 2, 1).number).isEqualTo(32);
    core.execute(0, 1, 2).commitThrough(0);
    assertThat(core.result(2)).isEqualTo(4 * 5 - (2 + 3));
    assertThat(Homes.isFree(oldX2)).isFalse();
    core.commitThrough(1);
    assertThat(Homes.isFree(oldX2)).isTrue();
  }

  @Test
  void anAssociativeSearchFindsTheLatestBufferThatSurvives() {
    AssociativeMap map = new AssociativeMap(1, 200);
    map.bind(0, 7, 9);
    map.bind(0, 8, 10);
    map.bind(0, 7, 12);
    assertThat(map.lookUp(0, 7)).isEqualTo(12);

    map.unbind(0, 7, 9);
    assertThat(map.lookUp(0, 7)).isEqualTo(9);
  }

  @Test
  void twoSpareRegistersRenameTwoWriters() {
    ByHand core = Homes.under("merged-file", 2).dispatch("li x1, 1; li x2, 2").fetch("li x3, 3");

    assertThat(core.tryDispatch()).isFalse();
  }

  @Test
  void commitCopiesABufferAndSendsWaitingConsumersToTheArchitecturalFile() {
    ByHand core = Homes.under("rename-register-file", 2);
    Register architectural = Homes.ofCommitted(core, 1);
    core.dispatch("li x1, 40; addi x2, x1, 2").execute(0).commitThrough(0);
    core.dispatch("li x3, 9").execute(2, 1);

    assertThat(architectural.content).isEqualTo(40);
    assertThat(Homes.ofResult(core, 2).number).as("the first buffer again").isEqualTo(32);
    assertThat(core.result(1)).isEqualTo(42);
  }

  @Test
  void aRegistersTimeIsEmptyThenLiveThenDead() {
    ByHand core = Homes.under("merged-file", 4);
    core.dispatch("fmv.d.x f1, x1; fmv.x.d x2, f1; fmv.d.x f1, x3");
    core.cycles(2).issue(0).cycles(1).produce(0).writeBack(0).cycles(5).execute(1).cycles(7);
    core.commitThrough(1).cycles(11);
    long others = 32 * 26;

    assertThat(core.counter("occupancy.empty.fp")).as("both results").isEqualTo(3 + 26);
    assertThat(core.counter("occupancy.unissued.fp")).isEqualTo(2 + 26);
    assertThat(core.counter("occupancy.live.fp")).isEqualTo(5);
    assertThat(core.counter("occupancy.dead.fp")).isEqualTo(7 + 11 + others - 11);
    assertThat(core.counter("occupancy.idle.fp")).isEqualTo(11);
  }

  @Test
  void aSquashedReadDoesNotKeepARegisterLive() {
    ByHand core =
        Homes.under("merged-file", 4).dispatch("fmv.d.x f1, x1").execute(0).commitThrough(0);
    core.cycles(5).dispatch("fmv.x.d x2, f1").execute(1).squashFrom(1).cycles(2);

    assertThat(core.counter("occupancy.live.fp")).isZero();
    assertThat(core.counter("occupancy.idle.fp")).isEqualTo(7);
  }

  @Test
  void allSixteenSchemesRunAndNeitherMappingNorReadPointChangesACycle() {
    for (String storage : RenameSettings.STORAGE.choices()) {
      Set<Long> cycles = new HashSet<>();
      for (String mapping : RenameSettings.MAPPING.choices()) {
        for (String read : RenameSettings.READ.choices()) {
          cycles.add(
              cycles(
                  Bench.of(
                      "rename.storage="
                          + storage
                          + " rename.mapping="
                          + mapping
                          + " registers.read="
                          + read),
                  STRESS));
        }
      }
      assertThat(cycles).as(storage).hasSize(1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"merged-file", "rename-register-file"})
  void equalBuffersTakeThePlainCoresCycles(String id) {
    for (Preset preset : Preset.general()) {
      Bench tight = Bench.of(preset.name(), "registers.eachRename=9");
      List<ThreadWork> plain = List.of(Bench.whole(STRESS), Bench.whole(STRESS));
      List<ThreadWork> named = List.of(Bench.whole(STRESS), Bench.whole(STRESS));

      assertThat(tight.under(id).run(StopRule.FIRST, named).cycles())
          .isEqualTo(tight.run(StopRule.FIRST, plain).cycles());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rob-renaming",
        "swb-ideal",
        "crf-combined",
        "last-use-basic",
        "last-use-extended",
        "laer",
        "version-reuse-redefine"
      })
  void nothingIsGainedOnceRegistersCoverTheRob(String id) {
    Bench loose = Bench.of("rob.entries=64 registers.eachRename=64");
    Bench changed = id.equals("laer") ? loose.under(id, "secondLevel=0") : loose.under(id);

    assertThat(cycles(changed, STRESS))
        .isEqualTo(cycles(loose.with("registers.eachRename=500"), STRESS));
  }

  @Test
  void aQueueThatHoldsResultsFillsSooner() {
    Bench bench = Bench.of("iq.entries=8 rob.entries=64");

    assertThat(cycles(bench.under("shelving-buffer-renaming"), STRESS))
        .isGreaterThan(cycles(bench.under("rob-renaming"), STRESS));
    assertThat(cycles(bench.under("dris-renaming"), STRESS))
        .isEqualTo(cycles(bench.with("iq.entries=64").under("rob-renaming"), STRESS));
  }

  @Test
  void anUnrenamedWriterWaitsForTheLastOneAndItsReaders() {
    ByHand core = new ByHand(Bench.of("").under("no-renaming"));
    core.dispatch("li x1, 1; add x2, x1, x9; li x1, 2").issue(0).produce(0);
    assertThat(core.canIssue(2)).isFalse();
    core.writeBack(0);
    assertThat(core.canIssue(2)).isFalse();
    core.issue(1);
    assertThat(core.canIssue(2)).isTrue();
  }

  @Test
  void moreRenamingIsFasterOnALoopThatReusesTwoRegisters() {
    byte[] loop =
        Bench.loop("", "fmul.d f1, f2, f2\nfmul.d f1, f2, f2\naddi a0, s0, 1\n".repeat(8), 200);
    Bench bench = Bench.of("");

    assertThat(cycles(bench.under("partial-renaming"), loop))
        .isStrictlyBetween(cycles(bench, loop), cycles(bench.under("no-renaming"), loop));
  }

  @ParameterizedTest
  @CsvSource({
    "rename.rate=2, 2",
    "registers.writePorts=3, 3.1",
    // Four instructions have six operands.
    "registers.readPorts=3, 2",
    "registers.readPorts=3 registers.copies=2, 4",
    "registers.readPorts=6 registers.read=read-at-dispatch, 4"
  })
  void ratesAndPortsCapTheIpc(String limit, double cap) {
    assertThat(ipc(Bench.of(""), INDEPENDENT)).isGreaterThan(5);
    assertThat(ipc(Bench.of(limit), INDEPENDENT)).isBetween(0.85 * cap, 1.03 * cap);
  }

  @Test
  void aRateAboveTheWidthGainsNothing() {
    assertThat(cycles(Bench.of("rename.rate=16"), STRESS)).isEqualTo(cycles(Bench.of(""), STRESS));
  }

  @Test
  void portsFollowTheSurveysArithmetic() {
    Floorplan plan =
        new Floorplan(Bench.of("ppc620", "").configuration().seams(1), Technology.standard());
    RegisterFile file = new RegisterFile(plan.design(), RegisterClass.INT);
    assertThat(file.readPorts()).as("4-wide, read at dispatch").isEqualTo(8);
    assertThat(new RegisterFile(plan.design(), RegisterClass.FP).readPorts()).isEqualTo(12);
    assertThat(new RenameTables(plan.design()).table().readPorts())
        .as("as the R10000's")
        .isEqualTo(12);
    assertThat(RenameBuffers.buffers(file, 12).readPorts()).as("Power3, one copy").isEqualTo(16);
    assertThat(RenameBuffers.buffers(file, 6).readPorts()).as("each of two").isEqualTo(10);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"swb-ideal", "swb-checkpointed", "crf-combined", "cherry-registers", "laer-base"})
  void schemesThatCountReadersRefuseReadingAtDispatch(String id) {
    assertThat(Bench.of("registers.read=read-at-dispatch").under(id).configuration().problems(1))
        .singleElement()
        .satisfies(problem -> assertThat(problem.message()).contains("last reader issues"));
  }
}
