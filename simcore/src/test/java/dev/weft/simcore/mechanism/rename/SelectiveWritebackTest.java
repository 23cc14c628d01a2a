package dev.weft.simcore.mechanism.rename;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.weft.simcore.pipeline.ByHand;
import dev.weft.simcore.pipeline.Monitor;
import dev.weft.simcore.power.EnergyModel;
import dev.weft.simcore.power.Technology;
import dev.weft.simcore.simulation.ThreadResult;
import dev.weft.simcore.simulation.ThreadWork;
import dev.weft.simcore.testing.Bench;
import dev.weft.simcore.testing.Guests;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SelectiveWritebackTest {
  private static final String A = "mul x5, x1, x2";
  private static final String B = "add x6, x5, x3";
  private static final String C = "li x5, 0";
  private static final byte[] STRESS = Bench.stress(150);

  private static ByHand produced(String... instructions) {
    return Homes.under("swb-ideal", 8).dispatch(String.join(";", instructions)).issue(0).produce(0);
  }

  private static long drops(ByHand core) {
    return core.writeBack(0).counter("dropped.int");
  }

  @Test
  void aValueThatItsConsumerHadFromTheBypassIsDropped() {
    ByHand core = produced(A, B, C).issue(1);
    Register older = Homes.ofCommitted(core, 5);
    Register own = Homes.ofResult(core, 0);

    assertThat(drops(core)).isOne();
    assertThat(Homes.isFree(own)).isTrue();
    assertThat(own.content).as("never written").isZero();
    assertThat(core.result(1)).isEqualTo(1 * 2 + 3);
    core.commitThrough(0);
    assertThat(Homes.ofCommitted(core, 5)).isSameAs(older);
    core.produce(1).writeBack(1).execute(2).commitThrough(2);
    assertThat(Homes.isFree(older)).isTrue();
    assertThat(core.held()).isZero();
  }

  @Test
  void eachConditionKeepsAValue() {
    assertThat(drops(produced(A, B, C))).as("the consumer has not issued").isZero();
    assertThat(drops(produced(A, B, "add x7, x5, x5", C).issue(1, 2))).as("two readers").isZero();
    assertThat(drops(produced(A, B, "beq x1, x2, .", C).issue(1))).as("a branch").isZero();
    assertThat(drops(produced(A, B).issue(1))).as("not yet redefined").isZero();
  }

  @Test
  void aValueWithNoConsumerOrOneThatNamesItTwiceIsDropped() {
    assertThat(drops(produced(A, C))).isOne();
    assertThat(drops(produced(A, "add x7, x5, x5", C).issue(1))).isOne();
  }

  @Test
  void aFlushKeepsTheRenamerOfADroppedValue() {
    ByHand core = produced(A, "nop", C, "nop");
    assertThat(core.firstFlushable(1)).isEqualTo(1);

    assertThat(core.writeBack(0).firstFlushable(1)).isEqualTo(3);
  }

  @Test
  void whatPrecedesTheMarkerIsWrittenAndCheckpointed() {
    // Figure 5, with a load for its store.
    ByHand core = Homes.under("swb-checkpointed", 8, "period=10");
    core.dispatch("mul x8, x2, x3; div x8, x12, x4; ld x0, 0(x2)").execute(0).cycles(10);
    core.dispatch("xor x8, x1, x2").execute(1, 2).commitThrough(1);
    assertThat(core.counter("dropped.int")).isOne();
    assertThat(core.counter("values.transient")).as("the divide's too").isEqualTo(2);
    long before = core.counter("checkpoints");

    core.commitThrough(2);
    assertThat(core.counter("checkpoints")).isEqualTo(before + 1);
    core.renamer().setCommitted(0, 8, -1);
    ((Monitor) core.renamer()).rolledBack(0);
    assertThat(core.renamer().committed(0, 8)).isEqualTo(12 / 4);
  }

  @Test
  void dropsSaveTheirWritesAtThePapersEnergies() {
    EnergyModel model =
        Bench.of("swb-4wide", "")
            .under("swb-ideal")
            .configuration()
            .energyModel(1, Technology.standard());
    Map<String, Long> counters = new HashMap<>();
    model.counters().forEach(name -> counters.put(name, 0L));
    counters.putAll(Map.of("registerReads.int", 150L, "registerWrites.int", 100L));
    assertThat(model.energy(1, counters).get("intRegisters").dynamic())
        .isCloseTo(9703.600, within(2.0));

    counters.put("dropped.int", 51L);
    assertThat(model.energy(1, counters).get("intRegisters").dynamic())
        .isCloseTo(6988.411, within(2.0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"swb-checkpointed", "cherry-registers"})
  void faultsRollBackAndLeaveTheProgramsOutputAndCountAlone(String id) {
    Bench bench = Bench.of("swb-4wide", "registers.eachRename=8");
    ThreadResult smooth = bench.under(id).run(STRESS);
    ThreadWork work = Bench.whole(STRESS);
    ThreadResult faulting = bench.under(id, "faultPeriod=50").run(work);

    assertThat(Guests.outcome(work.start()).text()).isEqualTo(Guests.qemu(STRESS).text());
    assertThat(faulting.instructions()).isEqualTo(smooth.instructions());
    assertThat(faulting.counters().get("faults"))
        .isEqualTo((smooth.counters().get("loads") + smooth.counters().get("stores")) / 50);
    assertThat(faulting.counters().get("reexecuted"))
        .isGreaterThan(faulting.counters().get("faults"));
    assertThat(faulting.cycles()).isGreaterThan(smooth.cycles());
  }

  @Test
  void aStoreToASetOfVolatileLinesRollsBack() {
    Bench bench = Bench.of("l1d.size=1KiB l1d.ways=2").under("swb-checkpointed", "period=100000");
    String setup = ".lcomm a, 4096\nla s0, a\naddi s0, s0, 2047";
    String two = "sb s11, -1024(s0)\nsb s11, 0(s0)\n";

    assertThat(bench.run(Bench.loop(setup, two + "lb a0, 1024(s0)", 20)).counters())
        .containsEntry("volatileOverflows", 0L)
        .hasEntrySatisfying(
            "l1d.misses",
            misses -> assertThat(misses).as("the load passes the cache by").isGreaterThan(10));
    assertThat(
            bench
                .run(Bench.loop(setup, two + "sb s11, 1024(s0)", 20))
                .counters()
                .get("volatileOverflows"))
        .isGreaterThan(10);
  }
}
