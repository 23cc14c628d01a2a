package dev.weft.simcore.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.weft.simcore.catalog.Catalog;
import dev.weft.simcore.catalog.Configuration;
import dev.weft.simcore.catalog.Policy;
import dev.weft.simcore.machine.Machine;
import dev.weft.simcore.machine.Preset;
import dev.weft.simcore.simulation.SimulationResult;
import dev.weft.simcore.simulation.StopRule;
import dev.weft.simcore.testing.Bench;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EnergyModelTest {
  private static final byte[] STRESS = Bench.stress(30);
  private static final long CYCLES = 1000;
  private static final Machine MODERN = Preset.named("modern-smt").machine();

  /** Balkan and others' machine: 150 x 29,198 + 100 x 53,239 fJ. */
  @Test
  void registerFileOfAFourWideMachineCostsThePublishedEnergy() {
    EnergyModel model = model(Machine.of(Map.of("width", 4, "registers.int", 64)), 1);
    Map<String, Long> counts = Map.of("registerReads.int", 150L, "registerWrites.int", 100L);

    assertThat(energy(model, counts).get("intRegisters").dynamic())
        .isCloseTo(9703.6, withinPercentage(0.1));
  }

  @Test
  void idleCorePaysForLeakageAndThePipelinesClock() {
    Map<String, Consumption> idle = energy(model(MODERN, 2), 0, Map.of());

    assertThat(idle.values()).allMatch(part -> part.dynamic() == 0 && part.leakage() > 0);
    assertThat(idle.get("l2").clock()).isZero();
    // Two adders and two multipliers are 10 mm2, at 25 pJ of clock and 5 of leakage each.
    assertThat(idle.get("fpUnits").clock()).isCloseTo(250 * CYCLES, within(1e-6));
    assertThat(idle.get("fpUnits").leakage()).isCloseTo(50 * CYCLES, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "fetched, frontEnd",
    "predictions, predictors",
    "dispatched, rename",
    "squashed, rob",
    "issued, iq",
    "issued.load, lsq",
    "issued.fpDivide, fpUnits",
    "registerWrites.fp, bypass",
    "l1i.accesses, l1i",
    "prefetches, l1d"
  })
  void workCostsEnergyThoughNothingCommits(String counter, String structure) {
    assertThat(energy(model(MODERN, 2), 0, Map.of(counter, 1L)).get(structure).dynamic())
        .isPositive();
  }

  @ParameterizedTest
  @CsvSource({
    "fetch.queue, 144, frontEnd",
    "frontend.depth, 12, frontEnd",
    "tage.entries, 4096, predictors",
    "btb.entries, 16384, predictors",
    "width, 12, rename",
    "rob.entries, 1024, rob",
    "iq.entries, 200, iq",
    "lsq.entries, 400, lsq",
    "registers.intRename, 300, intRegisters",
    "width, 12, intRegisters",
    "units.fpAdd, 4, fpUnits",
    "units.alu, 8, bypass",
    "writeBuffer.entries, 128, writeBuffer",
    "dtlb.entries, 4096, dtlb",
    "units.memory, 6, l1d",
    "l2.size, 2MiB, l2",
    "l3.size, 16MiB, l3"
  })
  void moreEntriesWidthOrPortsCostMore(String setting, String value, String structure) {
    EnergyModel before = model(MODERN, 2);
    EnergyModel after = model(MODERN.with(setting, value), 2);

    assertThat(after.area().get(structure)).isGreaterThan(before.area().get(structure));
    assertThat(energy(after, Map.of()).get(structure).total())
        .isGreaterThan(energy(before, Map.of()).get(structure).total());
  }

  @Test
  void privateRobsMultiplyTheAreaButNotTheCostOfAnAccess() {
    Machine machine = MODERN.with("rob.shared", "false");

    assertThat(model(machine, 4).area().get("rob"))
        .isCloseTo(4 * model(machine, 1).area().get("rob"), within(1e-9));
    assertThat(energy(model(machine, 4), Map.of()).get("rob").dynamic())
        .isEqualTo(energy(model(machine, 1), Map.of()).get("rob").dynamic());
  }

  @ParameterizedTest
  @CsvSource({"true, 128", "false, 256"})
  void robWithAQuarterOfItsBanksOffCostsAsMuchAsOneThatSize(String shared, long off) {
    Machine machine = MODERN.with("rob.shared", shared);
    Consumption whole = energy(model(machine, 2), Map.of()).get("rob");
    Consumption gated =
        energy(model(machine, 2), Map.of("occupancy.robOff", off * CYCLES)).get("rob");

    assertThat(gated.clock() / whole.clock()).isCloseTo(0.75, within(1e-12));
    assertThat(gated.leakage() / whole.leakage()).isCloseTo(0.75, within(1e-12));
    assertThat(gated)
        .isEqualTo(energy(model(machine.with("rob.entries", "384"), 2), Map.of()).get("rob"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gshare", "bimodal", "tournament", "tage"})
  void everyPresetHasFiniteCostsWithEveryPredictor(String predictor) {
    for (Preset preset : Preset.all()) {
      EnergyModel model = model(preset.machine().with("branch.predictor", predictor), 2);

      assertThat(energy(model, Map.of()).values())
          .allMatch(part -> part.dynamic() > 0 && Double.isFinite(part.total()));
    }
  }

  @Test
  void whatAMachineLacksCostsNothing() {
    assertThat(model(MODERN, 1).area()).containsKeys("l3", "itlb", "dtlb", "prefetcher");
    assertThat(model(Preset.named("gem5-o3").machine(), 1).area())
        .doesNotContainKeys("l3", "itlb", "dtlb", "prefetcher");
  }

  @Test
  void everyCoefficientHasAnEffect() {
    List<Configuration> cores =
        Stream.of(
                "crf-combined+iq-pulldown-comparator",
                "iq-dissipate-on-match+iq-bitline-segmentation")
            .map(policy -> new Configuration(MODERN, Catalog.standard().policy(policy)))
            .toList();
    List<Object> standard = costs(cores, Technology.standard());

    assertThat(Technology.standard().coefficients())
        .allSatisfy(
            (key, value) ->
                assertThat(costs(cores, Technology.standard().with(Map.of(key, 2 * value))))
                    .as(key)
                    .isNotEqualTo(standard));
  }

  /**
   * The counters are those of a real run, as a saving is taken off what another counter has spent.
   */
  @ParameterizedTest
  @MethodSource("dev.weft.simcore.testing.Bench#backEnds")
  void everyMechanismHasTheCountersOfItsModelAndNoNegativeCost(String id) {
    Bench bench = Bench.exampleOf(id);
    SimulationResult run = bench.run(StopRule.FIRST, List.of(Bench.whole(STRESS)));
    EnergyModel model = bench.configuration().energyModel(1, Technology.standard());

    assertThat(run.counters().keySet()).containsAll(model.counters());
    assertThat(model.energy(run.cycles(), run.counters()).values())
        .allMatch(part -> part.dynamic() >= 0 && Double.isFinite(part.total()));
  }

  private static List<Object> costs(List<Configuration> cores, Technology technology) {
    return cores.stream()
        .map(core -> core.energyModel(2, technology))
        .<Object>map(model -> List.of(energy(model, Map.of()), model.area(), model.accessTime()))
        .toList();
  }

  private static EnergyModel model(Machine machine, int threads) {
    return new Configuration(machine, Policy.of(List.of()))
        .energyModel(threads, Technology.standard());
  }

  private static Map<String, Consumption> energy(EnergyModel model, Map<String, Long> counts) {
    return energy(model, 100, counts);
  }

  private static Map<String, Consumption> energy(
      EnergyModel model, long others, Map<String, Long> counts) {
    Map<String, Long> counters = new HashMap<>(counts);
    model.counters().forEach(name -> counters.putIfAbsent(name, others));
    return model.energy(CYCLES, counters);
  }
}
