package dev.weft.experiment.report;

import static dev.weft.experiment.PaperExperiment.counts;
import static dev.weft.experiment.PaperExperiment.policyOf;
import static dev.weft.experiment.PaperExperiment.regionOf;
import static dev.weft.experiment.PaperExperiment.workloadOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.weft.experiment.PaperExperiment;
import dev.weft.experiment.job.Measurement.Marks;
import dev.weft.experiment.job.Measurement.ThreadCounts;
import dev.weft.experiment.job.Profile;
import dev.weft.experiment.job.SimulationJob;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.report.Report.Row;
import dev.weft.experiment.report.Report.ThreadRow;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ReportBuilderTest {
  private final PaperExperiment experiment =
      new PaperExperiment()
          .workload("a", 0.75, 0.25)
          .workload("b", 1.0)
          .mix("ab", null, "a", "b")
          .policy("icount", 0);

  @BeforeEach
  void regionsOfARunAtIpcTwoAndAQuarter() {
    experiment.together = job -> both(1000, 1000, inFirstRegion(job) ? 500 : 4000);
  }

  @Test
  void ipcIsTheInverseOfWeightedCpi() {
    // The weighted mean of the IPCs would be 1.5625.
    assertThat(thread(0).ipc()).isCloseTo(1 / (0.75 * 0.5 + 0.25 * 4), within(1e-12));
    assertThat(experiment.report().warnings()).isEmpty();
  }

  @Test
  void theOtherThreadMeetsRegionsInProportionToTheirTimeAlone() {
    experiment.alone = window -> counts(1000, regionOf(window) == 0 ? 500 : 1500);

    // 0.75 x 0.5 and 0.25 x 1.5 are equal shares of time.
    assertThat(thread(1).ipc()).isCloseTo(1 / (0.5 * 0.5 + 0.5 * 4), within(1e-12));
  }

  @Test
  void countsAreWeightedPerInstructionAndThenDivided() {
    experiment.together =
        job ->
            List.of(
                inFirstRegion(job)
                    ? detailed(1000, 500, 10, 20, 100)
                    : detailed(500, 2000, 50, 80, 1500),
                counts(1000, 2000));

    ThreadRow thread = thread(0);

    assertThat(thread.perKiloInstruction().get("l1d.misses"))
        .isCloseTo(0.75 * 10 + 0.25 * 100, within(1e-9));
    assertThat(thread.occupancy().get("rob"))
        .isCloseTo((0.375 * 20 + 1.0 * 80) / 1.375, within(1e-9));
    assertThat(thread.stallCpi().get("memory")).isCloseTo(0.75 * 0.1 + 0.25 * 3, within(1e-9));
  }

  @Test
  void aloneIpcCoversTheInstructionsThatTheThreadCommittedInTheMix() {
    Marks fastThenSlow = new Marks(400, List.of(100L, 900L));
    experiment.alone = window -> new ThreadCounts(1000, 2000, new TreeMap<>(), fastThenSlow);

    assertThat(aloneIpcAfter(400)).isCloseTo(400 / 100.0, within(1e-12));
    assertThat(aloneIpcAfter(600)).isCloseTo(600 / 500.0, within(1e-12));
    assertThat(aloneIpcAfter(900)).isCloseTo(900 / 1450.0, within(1e-12));
    assertThat(aloneIpcAfter(1000)).isCloseTo(1000 / 2000.0, within(1e-12));
  }

  @Test
  void slowThreadsFractionIsReportedAndWarnedOfBelowAQuarter() {
    experiment.together = job -> both(1000, 260, 1000);
    assertThat(thread(1).regionCovered()).isCloseTo(0.26, within(1e-12));
    assertThat(experiment.report().warnings()).isEmpty();

    experiment.together = job -> both(1000, 240, 1000);
    assertThat(experiment.report().warnings())
        .singleElement()
        .asString()
        .contains("(b)", "stop: all");
  }

  @Test
  void threadThatCommitsNothingCountsAsOneInstructionAndIsMarked() {
    experiment.together = job -> both(1000, 0, 500);

    Row row = row();

    assertThat(row.starved()).isTrue();
    assertThat(row.threads()).extracting(ThreadRow::starved).containsExactly(false, true);
    assertThat(row.threads().get(1).ipc()).isCloseTo(1 / 500.0, within(1e-15));
    assertThat(row.metrics().values()).hasSize(10).allMatch(Double::isFinite);
    assertThat(experiment.report().warnings()).anyMatch(warning -> warning.contains("starved"));
  }

  @Test
  void failedJobMakesItsRowPartialAndLeavesTheOthersWhole() {
    experiment.policy("arpa", 0).together =
        job -> policyOf(job).equals("arpa") && !inFirstRegion(job) ? null : both(1000, 1000, 500);

    Report report = experiment.report();

    assertThat(report.rows())
        .extracting(Row::coverage, Row::partial)
        .containsExactly(tuple(1.0, false), tuple(0.75, true));
    assertThat(report.rows().get(1).metrics())
        .containsEntry("throughput", 4.0)
        .doesNotContainKey("baselineWeightedIpc");
    assertThat(report.summary()).isEmpty();
    assertThat(report.warnings().get(0)).contains("ab under arpa", "pc 0x10");
    assertThat(ReportFormat.TABLE.render(report)).contains("partial: 75%");
  }

  @Test
  void failedAloneRunCountsAgainstCoverage() {
    experiment.alone = window -> regionOf(window) == 1 ? null : counts(1000, 1000);

    assertThat(row().coverage()).isEqualTo(0.75);
    assertThat(experiment.report().warnings().get(0)).contains("alone run of a");
  }

  @Test
  void failedProfileEmptiesOnlyTheMixesThatUseIt() {
    Report report = experiment.workload("c", (Profile) null).mix("ac", null, "a", "c").report();

    assertThat(report.rows()).extracting(Row::coverage).containsExactly(1.0, 0.0);
    assertThat(report.rows().get(1).metrics()).isEmpty();
    assertThat(report.warnings().get(0)).startsWith("Profiling c failed: illegal instruction");
  }

  @Test
  void reportBeforeAnyResultHasEmptyRowsInEveryFormat() {
    Report report = ReportBuilder.build(experiment.plan(), Map.of());

    assertThat(report.rows()).extracting(Row::coverage).containsExactly(0.0);
    assertThat(ReportFormat.values())
        .allSatisfy(
            format -> assertThat(format.render(report)).contains("icount").doesNotContain("NaN"));
  }

  @Test
  void warnsWhenSettleIsTooShortForAPolicy() {
    experiment.policy("hill-climbing", 4_000_000).settle = 3_999_999;
    assertThat(experiment.report().warnings())
        .singleElement()
        .asString()
        .contains("too short for hill-climbing", "4,000,000");

    experiment.settle = 4_000_000;
    assertThat(experiment.report().warnings()).isEmpty();
  }

  @Test
  void warnsOfAProgramThatExitsWithAnErrorOrMakesUnsupportedCalls() {
    List<Profile.Region> whole = List.of(new Profile.Region(0, 1000, 1));
    SortedMap<String, Long> calls = new TreeMap<>(Map.of("rseq", 1L, "socket", 2L));
    experiment.workload("b", new Profile(1000, whole, 3, "", "\u001b[2Jusage: b FILE\n", calls));

    assertThat(experiment.report().warnings())
        .satisfiesExactly(
            exit -> assertThat(exit).contains("code 3", "usage: b FILE").doesNotContain("\u001b"),
            refused -> assertThat(refused).endsWith("ENOSYS: socket."));
  }

  @Test
  void summaryIsTheGeometricMeanOfPerMixRatiosByClassAndOverall() {
    Map<String, Long> cycles = Map.of("b", 250L, "c", 500L, "d", 2000L, "e", 1000L);
    PaperExperiment study = new PaperExperiment().workload("a", 1.0);
    for (String other : List.of("b", "c", "d", "e")) {
      study.workload(other, 1.0).mix(other, other.compareTo("c") <= 0 ? "MEM" : "ILP", "a", other);
    }
    study.policy("icount", 0).policy("arpa", 0).together =
        job ->
            both(
                1000,
                1000,
                policyOf(job).equals("arpa") ? cycles.get(workloadOf(job.threads().get(1))) : 1000);

    Report report = study.report();

    // The ratios are 4 and 2 for MEM, and 0.5 and 1 for ILP.
    Report.Summary overall = summary(report, "weightedIpc", null);
    assertThat(overall.ratio()).isCloseTo(Math.sqrt(2), within(1e-12));
    assertThat(List.of(overall.mixes(), overall.wins(), overall.losses())).containsExactly(4, 2, 1);
    assertThat(overall.low()).isStrictlyBetween(0.5, 1.0);
    assertThat(overall.high()).isStrictlyBetween(2.0, 4.0);
    Report.Summary mem = summary(report, "weightedIpc", "MEM");
    assertThat(new double[] {mem.low(), mem.ratio(), mem.high()})
        .containsExactly(new double[] {2, Math.sqrt(8), 4}, within(1e-12));
    assertThat(summary(report, "antt", "MEM").wins()).as("a lower slowdown wins").isEqualTo(2);
    assertThat(Json.read(ReportFormat.JSON.render(report), Report.class)).isEqualTo(study.report());
  }

  @Test
  void oneMixHasNoInterval() {
    assertThat(summary(experiment.policy("arpa", 0).report(), "stp", null).low()).isNull();
  }

  @Test
  void csvKeepsNamesAsText() {
    experiment.mix("=SUM(A1,\"x\")", "@cls", "b", "a").policy("-1+1", 0);

    List<String> lines = ReportFormat.CSV.render(experiment.report()).lines().toList();

    assertThat(lines).hasSize(5);
    assertThat(lines.get(0)).startsWith("mix,class,policy,coverage,starved,throughput,");
    assertThat(lines.get(4)).startsWith("\"'=SUM(A1,\"\"x\"\")\",'@cls,'-1+1,1.0,false,4.0,");
  }

  private double aloneIpcAfter(long instructions) {
    experiment.together = job -> both(1000, instructions, 3000);
    return thread(1).aloneIpc();
  }

  private Row row() {
    return experiment.report().rows().get(0);
  }

  private ThreadRow thread(int index) {
    return row().threads().get(index);
  }

  private static boolean inFirstRegion(SimulationJob job) {
    return regionOf(job.threads().get(0)) == 0;
  }

  private static List<ThreadCounts> both(long first, long second, long cycles) {
    return List.of(counts(first, cycles), counts(second, cycles));
  }

  private static ThreadCounts detailed(
      long instructions, long cycles, long misses, long rob, long stalls) {
    Map<String, Long> counters =
        Map.of("l1d.misses", misses, "occupancy.rob", rob * cycles, "stall.memory", stalls);
    return new ThreadCounts(instructions, cycles, new TreeMap<>(counters), null);
  }

  private static Report.Summary summary(Report report, String metric, String mixClass) {
    return report.summary().stream()
        .filter(each -> each.metric().equals(metric) && Objects.equals(each.mixClass(), mixClass))
        .findFirst()
        .orElseThrow();
  }
}
