package dev.weft.experiment.report;

import static dev.weft.experiment.PaperExperiment.counts;
import static dev.weft.experiment.PaperExperiment.policyOf;
import static dev.weft.experiment.PaperExperiment.regionOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.weft.experiment.PaperExperiment;
import dev.weft.experiment.job.Measurement.ThreadCounts;
import dev.weft.experiment.job.SimulationJob;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.report.Report.CoreRow;
import dev.weft.experiment.report.Report.Row;
import dev.weft.experiment.report.Report.ThreadRow;
import dev.weft.simcore.catalog.Configuration;
import dev.weft.simcore.catalog.Policy;
import dev.weft.simcore.machine.Machine;
import dev.weft.simcore.power.Technology;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Program a has two equal regions, which take 1,000 and 3,000 cycles alone and beside b. So the
 * tuples have a quarter and three quarters of the time, and b runs at an IPC of 1 in both.
 */
class CoreFiguresTest {
  private static final Offset<Double> EXACT = within(1e-9);
  private static final Set<String> COUNTERS =
      new Configuration(Machine.of(Map.of()), Policy.of(List.of()))
          .energyModel(2, Technology.standard())
          .counters();

  private final PaperExperiment experiment =
      new PaperExperiment()
          .workload("a", 0.5, 0.5)
          .workload("b", 1.0)
          .mix("ab", null, "a", "b")
          .policy("icount", 0)
          .policy("stall", 0);

  /** Only an ALU operation costs anything: 1 pJ. */
  @BeforeEach
  void describeTheJobs() {
    experiment.alone = window -> counts(1000, regionOf(window) == 0 ? 1000 : 3000);
    experiment.together =
        job -> List.of(counts(1000, cycles(job)), counts(cycles(job), cycles(job)));
    experiment.coreCounters = CoreFiguresTest::counters;
    Technology.standard().coefficients().keySet().forEach(key -> set(key, 0));
    set("energy.alu", 1000);
  }

  @Test
  void tuplesCountInProportionToTheirTime() {
    CoreRow core = row().core();

    assertThat(core.cycleShare().get("robFull")).isCloseTo(0.25 * 0.8 + 0.75 * 0.2, EXACT);
    assertThat(core.occupancy().get("rob")).isCloseTo(0.25 * 40 + 0.75 * 200, EXACT);
    assertThat(core.ipc()).isCloseTo(6000 / 4000.0, EXACT);
    assertThat(core.perKiloInstruction().get("issued.alu")).isCloseTo(1000 * 12 / 6.0, EXACT);
    assertThat(core.perKiloInstruction())
        .doesNotContainKeys("committed", "cycles.robFull", "occupancy.rob");
  }

  @Test
  void threadsThatDisagreeAboutTheTimeAreAveraged() {
    experiment.alone = window -> counts(1000, 1000);

    // By b's weights, which come from the alone runs, each tuple now has half of the time.
    assertThat(row().core().occupancy().get("rob")).isCloseTo(0.375 * 40 + 0.625 * 200, EXACT);
  }

  @Test
  void threadsCyclesAreSharesOfItsTimeAndNotEvents() {
    experiment.together =
        job -> {
          Map<String, Long> stopped = Map.of("cycles.fetchStopped", 600L);
          return List.of(
              new ThreadCounts(1000, cycles(job), new TreeMap<>(stopped), null), counts(1, 1));
        };

    ThreadRow thread = row().threads().get(0);

    assertThat(thread.cycleShare().get("fetchStopped")).isCloseTo(1200 / 4000.0, EXACT);
    assertThat(thread.perKiloInstruction()).isEmpty();
  }

  @Test
  void jobInWhichNoBankWasSwitchedHasNoneOff() {
    assertThat(row().core().occupancy()).doesNotContainKey("robOff");

    inFirstTuple((job, counters) -> counters.put("occupancy.robOff", 64 * cycles(job)));

    assertThat(row().core().occupancy().get("robOff")).isCloseTo(16, EXACT);
  }

  @Test
  void energyIsThatOfAllTheTimeOverAllTheInstructions() {
    Row row = row();

    // 12,000 pJ for 6,000 instructions in 4,000 cycles. The tuples' own figures are 4 and 1.
    assertThat(row.energy().get("intUnits").dynamic()).isCloseTo(2, EXACT);
    assertThat(row.metrics().get("energyPerInstruction")).isCloseTo(2, EXACT);
    assertThat(row.metrics().get("energyPerCycle")).isCloseTo(12_000 / 4000.0, EXACT);
    assertThat(row.metrics().get("edp")).isCloseTo(2 * 4000 / 6000.0, EXACT);
    assertThat(row.spread()).containsEntry("energyPerInstruction", new Report.Spread(1, 4));
  }

  @Test
  void clockAndLeakageGrowWithTheCyclesOfAnInstruction() {
    set("area.alu", 1e6);
    set("clock.energy", 0.003);
    set("leakage.logic", 0.001);

    Row row = row();

    assertThat(row.area().get("intUnits")).isCloseTo(6, EXACT);
    assertThat(row.energy().get("intUnits").clock()).isCloseTo(6 * 3 / 1.5, EXACT);
    assertThat(row.energy().get("intUnits").leakage()).isCloseTo(6 / 1.5, EXACT);
  }

  @Test
  void lessEnergyWins() {
    assertThat(experiment.report().summary())
        .filteredOn(summary -> summary.metric().matches("edp|energy.*"))
        .hasSize(4)
        .allMatch(summary -> Math.abs(summary.ratio() - 0.5) < 1e-9 && summary.wins() == 1);
  }

  @Test
  void resultWithoutANeededCounterGivesAWarningAndNoEnergy() {
    inFirstTuple((job, counters) -> counters.remove("issued.alu"));

    Report report = experiment.report();
    Row row = report.rows().get(0);

    assertThat(row.energy()).isEmpty();
    assertThat(row.metrics()).containsKey("throughput").doesNotContainKey("edp");
    assertThat(row.spread()).doesNotContainKey("edp");
    assertThat(row.core().perKiloInstruction()).doesNotContainKey("issued.alu");
    assertThat(report.summary()).isNotEmpty().noneMatch(each -> each.metric().equals("edp"));
    assertThat(report.warnings()).singleElement().asString().contains("2 of", ": issued.alu.");
    assertThat(ReportFormat.TABLE.render(report)).doesNotContain("pJ");
  }

  @Test
  void technologyInWhichAllIsFreeGivesNoRatio() {
    set("energy.alu", 0);

    assertThat(ReportFormat.values())
        .allSatisfy(format -> assertThat(format.render(experiment.report())).doesNotContain("NaN"));
  }

  @Test
  void everyFormatShowsEnergy() {
    Report report = experiment.report();
    List<List<String>> csv =
        ReportFormat.CSV.render(report).lines().map(line -> List.of(line.split(","))).toList();

    assertThat(ReportFormat.TABLE.render(report))
        .containsPattern(
            "  icount +2[.0]* \\(1-4\\) +3[.0]* \\(1.333-8\\) +1.333 .* intUnits 100%\n")
        .containsPattern("stall +-50.0% 1-0");
    assertThat(Double.valueOf(csv.get(1).get(csv.get(0).indexOf("energy.intUnits"))))
        .isCloseTo(2, EXACT);
    assertThat(ReportFormat.LATEX.render(report)).contains("& energyPerCycle", "& 2.000 & 3.000");
    assertThat(ReportFormat.GEM5.render(report)).containsPattern("weft.edp +1.333333");
    assertThat(Json.read(ReportFormat.JSON.render(report), Report.class)).isEqualTo(report);
  }

  private void set(String coefficient, double value) {
    experiment.technology.put(coefficient, value);
  }

  private Row row() {
    return experiment.report().rows().get(0);
  }

  private void inFirstTuple(BiConsumer<SimulationJob, Map<String, Long>> change) {
    experiment.coreCounters =
        job -> {
          Map<String, Long> counters = counters(job);
          if (isFirst(job)) {
            change.accept(job, counters);
          }
          return counters;
        };
  }

  private static Map<String, Long> counters(SimulationJob job) {
    Map<String, Long> counters = new HashMap<>();
    COUNTERS.forEach(name -> counters.put(name, 0L));
    counters.put("committed", 1000 + cycles(job));
    counters.put("cycles.robFull", isFirst(job) ? 800L : 600L);
    counters.put("occupancy.rob", (isFirst(job) ? 40 : 200) * cycles(job));
    counters.put(
        "issued.alu", (isFirst(job) ? 8000L : 4000L) / (policyOf(job).equals("stall") ? 2 : 1));
    return counters;
  }

  private static long cycles(SimulationJob job) {
    return isFirst(job) ? 1000 : 3000;
  }

  private static boolean isFirst(SimulationJob job) {
    return regionOf(job.threads().get(0)) == 0;
  }
}
