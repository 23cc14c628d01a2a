package dev.weft.experiment.markov;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.weft.experiment.blob.DirectoryBlobStore;
import dev.weft.experiment.job.Job;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.job.Measurement;
import dev.weft.experiment.job.Measurement.ThreadCounts;
import dev.weft.experiment.job.Profile;
import dev.weft.experiment.job.Profile.Region;
import dev.weft.experiment.job.SimulationJob;
import dev.weft.experiment.markov.MarkovReport.CapRow;
import dev.weft.experiment.markov.MarkovReport.MarkovCase;
import dev.weft.experiment.markov.MarkovReport.ThreadRates;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.plan.Planner;
import dev.weft.experiment.spec.SpecReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The counts of each job are made up here, so that the rates can be worked out by hand. */
class MarkovTest {
  private static final String PAIR = "machine: msim-8wide\nmixes: [[chase, chase]]\n";
  private static final Markov DROP = Markov.of("drop", List.of());

  @TempDir Path directory;

  private final Map<String, JobResult> results = new HashMap<>();

  @Test
  void demandComesFromAnAmplePoolAndHoldingTimeFromTheRealOne() throws IOException {
    MarkovCase answer = measured(PAIR + "policies: [icount]").cases().get(0);

    // For each instruction, the two regions weigh in at 0.75 * 1 + 0.25 * 3 = 1.5 times the first.
    ThreadRates rates = answer.threads().get(0);
    assertThat(rates.arrival()).isCloseTo(800 / (1.5 * 400), within(1e-12));
    assertThat(rates.release()).isCloseTo(800 / (1.5 * 16_000), within(1e-12));
    assertThat(rates.instructionsPerRegister()).isCloseTo(1.25, within(1e-12));
    assertThat(answer.caps()).hasSize(32).allMatch(row -> row.simulated() == null);
    // Capped at 1, a thread is nearly always at its cap and frees 1 register in 30 cycles.
    assertThat(answer.caps().get(0).model().totalIpc()).isCloseTo(2 * 1.25 / 30, within(2e-3));
  }

  @Test
  void aFileGivenByItsTotalLeavesTheMixItsPool() throws IOException {
    String machine = "machine: {preset: msim-8wide, set: {registers.int: 96}}\n";

    MarkovCase answer =
        measured(machine + "mixes: [[chase, chase]]\npolicies: [icount]").cases().get(0);

    assertThat(answer.pool()).isEqualTo(32);
    assertThat(answer.threads().get(0).release()).isCloseTo(1 / 30.0, within(1e-12));
  }

  @Test
  void eachSweptCapIsSetBesideItsSimulationOnEachMachine() throws IOException {
    MarkovReport report =
        measured(
            PAIR
                + "policies: [icount, reg-cap]\n"
                + "sweep: {reg-cap.cap: [8, 16], iq.entries: [32, 64]}");

    assertThat(report.cases())
        .extracting(MarkovCase::sweep)
        .containsExactly(Map.of("iq.entries", 32L), Map.of("iq.entries", 64L));
    MarkovCase answer = report.cases().get(1);
    assertThat(answer.caps()).extracting(CapRow::cap).containsExactly(8, 16, 32);
    assertThat(answer.caps().stream().mapToDouble(row -> row.simulated().totalIpc()).toArray())
        .containsExactly(new double[] {2.5, 1.25, .5}, within(1e-12));
    assertThat(answer.bestSimulatedCap()).isEqualTo(8);
    assertThat(report.warnings()).noneMatch(warning -> warning.contains("rates"));
  }

  @Test
  void withoutRunsOnAnAmplePoolThePlansOwnStandInWithAWarning() throws IOException {
    Plan plan = plan(PAIR + "policies: [icount]");
    run(plan);

    MarkovReport report = DROP.predict(plan, results);

    assertThat(report.cases().get(0).threads().get(0).arrival())
        .isCloseTo(800 / (1.5 * 1000), within(1e-12));
    assertThat(report.warnings()).anyMatch(it -> it.contains("registers.intRename: 128"));
  }

  @Test
  void theRemedyInThatWarningWorks() throws IOException {
    Plan plan =
        plan(PAIR + "alone: per-machine\npolicies: [reg-cap, {set: {registers.intRename: 128}}]");
    run(plan);

    assertThat(DROP.predict(plan, results).warnings()).noneMatch(it -> it.contains("rates"));
  }

  @Test
  void aMixWithNoAloneRunsIsLeftOut() throws IOException {
    MarkovReport report = DROP.predict(plan(PAIR + "policies: [icount]"), Map.of());

    assertThat(report.cases()).isEmpty();
    assertThat(report.warnings()).anyMatch(it -> it.contains("Mixes with chase are left out"));
  }

  @Test
  void tooLargeAMixIsRefusedByName() throws IOException {
    Plan plan = plan("mixes: [{name: four, threads: [cg, cg, cg, cg]}]\npolicies: [icount]");

    assertThatThrownBy(() -> DROP.checkSize(plan))
        .hasMessageContainingAll("mix four", "186,043,585 states");
  }

  @Test
  void veryUnequalThreadsAreBestCappedAtHalfThePool() {
    MarkovCase answer =
        Markov.of("drop", List.of(8, 15, 16, 24))
            .predict(List.of(4.0, 4.0), List.of(.01, .5), 32, 8)
            .cases()
            .get(0);

    assertThat(answer.recommendedCap()).isEqualTo(16);
    assertThat(answer.gain()).isCloseTo(4.143 / .627 - 1, within(.01));
  }

  @Test
  void noCapIsRecommendedWhereNoneWouldBind() {
    MarkovCase answer = DROP.predict(List.of(.1, .1), List.of(.5, .5), 32, 8).cases().get(0);

    assertThat(answer.recommendedCap()).isEqualTo(32);
    assertThat(answer.gain()).isZero();
  }

  private MarkovReport measured(String spec) throws IOException {
    Plan plan = plan(spec);
    run(plan);
    run(Markov.aloneRuns(plan, results));
    return DROP.predict(plan, results);
  }

  private Plan plan(String spec) throws IOException {
    return SpecReader.read(spec.getBytes(UTF_8), new DirectoryBlobStore(directory));
  }

  private void run(Plan plan) {
    for (int stage = 0; stage < 3; stage++) {
      Planner.jobs(plan, results).forEach((id, job) -> results.put(id, resultOf(job)));
    }
  }

  private static JobResult resultOf(Job job) {
    if (job instanceof SimulationJob run) {
      List<ThreadCounts> threads = run.threads().stream().map(it -> counts(run, it)).toList();
      var measurement =
          new Measurement(threads.get(0).cycles(), threads, new TreeMap<>(), List.of());
      return new JobResult(job.id(), null, null, null, measurement, 0);
    }
    List<Region> regions = List.of(new Region(0, 1000, .75), new Region(1000, 1000, .25));
    Profile profile = new Profile(2000, regions, 0, "", "", new TreeMap<>());
    return new JobResult(job.id(), null, profile, null, null, 0);
  }

  private static ThreadCounts counts(SimulationJob job, SimulationJob.Window window) {
    long slowness = window.start() == 0 ? 1 : 3;
    boolean realPool = "32".equals(job.core().machine().get("registers.intRename"));
    Map<String, String> capped = job.core().mechanisms().get("reg-cap");
    long together = capped == null ? 4000 : 100 * Long.parseLong(capped.get("cap"));
    long cycles = job.threads().size() > 1 ? together : slowness * (realPool ? 1000 : 400);
    long held = slowness * (realPool ? 16_000 : 40_000);
    return new ThreadCounts(
        1000,
        cycles,
        new TreeMap<>(Map.of("renamed.int", 800L, "occupancy.intRegisters", held)),
        null);
  }
}
