package dev.weft.experiment.search;

import static dev.weft.experiment.search.Landscape.peak;
import static dev.weft.experiment.search.Landscape.setting;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.weft.experiment.compare.Comparison.Contrast;
import dev.weft.experiment.compare.Contender;
import dev.weft.experiment.compare.Pairing;
import dev.weft.experiment.dryrun.DryRun;
import dev.weft.experiment.job.Job;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.job.SimulationJob;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.report.Report;
import dev.weft.experiment.report.ReportFormat;
import dev.weft.experiment.report.ResultRow;
import dev.weft.experiment.report.SearchReport;
import dev.weft.experiment.report.SearchReport.Finalist;
import dev.weft.experiment.report.SearchReport.SearchRound;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HalvingTest {
  private static final String RANGES =
      "{iq.entries: [32, 48, 64, 96], rob.entries: [64, 128, 192, 384]}";
  private static final String PEAK = "icount at iq.entries=48, rob.entries=192";

  private Landscape landscape;

  @BeforeEach
  void open(@TempDir Path directory) {
    landscape = new Landscape(directory);
  }

  @Test
  void findsThePlantedPeakAndShowsOnlyWhatWasMeasuredInFull() throws IOException {
    Report report = report(plan("objective: throughput, budget: 56"));
    SearchReport search = report.search();

    assertThat(search.best()).isEqualTo(PEAK);
    assertThat(search.rounds())
        .containsExactly(
            new SearchRound(16, 1, 1, 16, 0),
            new SearchRound(8, 2, 2, 8, 0),
            new SearchRound(4, 4, 2, 8, 0),
            new SearchRound(2, 8, 2, 8, 0));
    assertThat(search.jobs()).isEqualTo(56);
    assertThat(search.sweepJobs()).isEqualTo(16 + 16 * 8);
    assertThat(report.rows()).hasSize(3 * 2).noneMatch(Report.Row::partial);
    assertThat(search.finalists().get(0).figures().get("throughput"))
        .isCloseTo(
            report.tradeOffs().get(report.policies().indexOf(PEAK)).throughput(), within(1e-12));
    assertThat(ReportFormat.TABLE.render(report))
        .contains("56 jobs of a budget of 56; the whole sweep has 144.", "Best: " + PEAK);
    assertThat(ReportFormat.CSV.render(report))
        .contains("search.feasible,search.onFront,search.best", ",true,true,true,4,56,144\n");
  }

  @Test
  void neitherOrderNorStoredResultsChangeItsCourse() throws IOException {
    Plan plan = plan("objective: throughput, budget: 40");
    Map<String, JobResult> own = landscape.results(plan);
    Map<String, JobResult> ofSweep =
        landscape.results(landscape.plan("policies: [icount]\nsweep: " + RANGES));
    Map<String, JobResult> arrived = new HashMap<>();
    Random random = new Random(1);
    Set<String> named = Set.of();
    while (arrived.size() < own.size()) {
      Course course = Course.of(plan, Map.copyOf(arrived));
      assertThat(course.jobs().keySet()).containsAll(named);
      assertThat(course.mostJobs()).isBetween((long) own.size(), 40L);
      named = course.jobs().keySet();
      List<String> open = new ArrayList<>(named);
      open.removeAll(arrived.keySet());
      Collections.shuffle(open, random);
      open.stream().limit(3).forEach(id -> arrived.put(id, own.get(id)));
    }

    assertThat(named).isEqualTo(own.keySet());
    assertThat(own.keySet())
        .as("all but the baseline's")
        .filteredOn(id -> !ofSweep.containsKey(id))
        .hasSize(8);
    ofSweep.putAll(own);
    Plan stored = Json.read(Json.write(plan), Plan.class);
    assertThat(Json.write(Course.of(stored, ofSweep).report()))
        .isEqualTo(Json.write(Course.of(plan, own).report()));
  }

  @Test
  void aDesignThatIsOnlyGoodAtFirstIsOvertaken() throws IOException {
    landscape.ipcs =
        job -> {
          boolean early = job.threads().stream().allMatch(window -> window.start() == 0);
          double ipc =
              setting(job, "iq") == 96 && setting(job, "rob") == 64 && early ? 0.6 : peak(job);
          return List.of(ipc, ipc);
        };

    assertThat(report(plan("objective: throughput, budget: 56")).search().best()).isEqualTo(PEAK);
  }

  @Test
  void anUnfairPeakGivesWayToTheBestFairDesign() throws IOException {
    landscape.ipcs = job -> List.of(peak(job) * (setting(job, "iq") == 48 ? 2 : 1), peak(job));

    SearchReport search =
        report(plan("objective: throughput, constraints: fairness >= 0.7, budget: 56")).search();

    assertThat(search.best()).matches("icount at iq.entries=(32|64), rob.entries=192");
  }

  @Test
  void aBoundIsNotHeldAgainstTheUnfairnessOfTheFirstTuples() throws IOException {
    // In the heaviest tuple only a poor design is fair, but over all tuples every design is.
    landscape.ipcs =
        job -> {
          boolean early = job.threads().stream().allMatch(window -> window.start() == 0);
          double ipc = peak(job);
          return List.of(ipc, early && setting(job, "rob") != 64 ? 0.65 * ipc : ipc);
        };

    assertThat(
            report(plan("objective: antt, constraints: fairness >= 0.7, budget: 56"))
                .search()
                .best())
        .isEqualTo(PEAK);
  }

  @Test
  void severalObjectivesGiveAFrontWithBothEnds() throws IOException {
    SearchReport search = report(plan("objective: [throughput, area], budget: 72")).search();

    assertThat(search.finalists())
        .filteredOn(Finalist::onFront)
        .map(Finalist::name)
        .startsWith(PEAK)
        .endsWith("icount at iq.entries=32, rob.entries=64")
        .doesNotContain("icount");
  }

  @Test
  void areaRulesDesignsOutBeforeAnyJob() throws IOException {
    Plan plan = plan("objective: throughput, constraints: area <= baseline, budget: 200");

    assertThat(plan.search().space().excluded()).isGreaterThanOrEqualTo(4);
    assertThat(Course.of(plan, landscape.results(plan)).jobs().values())
        .noneMatch(job -> job instanceof SimulationJob run && setting(run, "rob") == 384);
  }

  @Test
  void nothingFeasibleGivesNoBestAndSaysSo() throws IOException {
    Report report =
        report(
            plan("objective: throughput, constraints: [throughput >= 2 * baseline], budget: 56"));

    assertThat(report.search().best()).isNull();
    assertThat(report.search().finalists())
        .hasSize(3)
        .allMatch(it -> !it.onFront() && it.unmet().equals(List.of("throughput >= 2 * baseline")));
    assertThat(report.warnings().get(0)).startsWith("No design");
  }

  @Test
  void aFailedJobDropsItsCandidateAndIsReported() throws IOException {
    landscape.ipcs = job -> setting(job, "iq") == 48 ? null : List.of(peak(job), peak(job));

    Report report = report(plan("objective: throughput, budget: 56"));

    assertThat(report.search().rounds().get(0).failed()).isEqualTo(4);
    assertThat(report.rows()).noneMatch(Report.Row::partial);
    assertThat(report.warnings().get(0)).contains("dropped 4", "deadlock");
  }

  @Test
  void tuplesThatTheBaselineFailsOnAreLeftOutForAll() throws IOException {
    landscape.ipcs = job -> job.threads().get(0).start() > 0 ? null : List.of(peak(job), peak(job));

    Report report = report(plan("objective: throughput, budget: 56"));

    assertThat(report.search().best()).isEqualTo(PEAK);
    assertThat(report.warnings().get(0)).contains("only the 4 tuples");
  }

  @Test
  void withNoResultOfTheBaselineItEndsAtOnce() throws IOException {
    landscape.ipcs = job -> null;

    Report report = report(plan("objective: throughput, budget: 56"));

    assertThat(report.search().jobs()).isEqualTo(16);
    assertThat(report.warnings().get(0)).contains("could not begin");
  }

  @Test
  void theDryRunFollowsTheSearchAsFarAsItIsStored() throws IOException {
    Plan plan = plan("objective: throughput, budget: 57");
    Map<String, JobResult> results = landscape.results(plan);

    assertThat(dryRun(plan, Map.of())).returns(57L, DryRun::jobs).returns(false, DryRun::exact);
    assertThat(dryRun(plan, results))
        .returns(56L, DryRun::jobs)
        .returns(56L, DryRun::stored)
        .returns(true, DryRun::exact);
  }

  @Test
  void finalistsCanBeFoundAndCompared() throws IOException {
    Plan plan = plan("objective: throughput, budget: 56");
    Report report = report(plan);
    Contender side = new Contender("id", plan, report);

    assertThat(ResultRow.of("id", "group", plan, report))
        .filteredOn(row -> row.policy().equals(PEAK))
        .hasSize(2)
        .allMatch(row -> row.changes().equals(Map.of("iq.entries", "48", "rob.entries", "192")));
    assertThat(new Pairing(side, "icount").contrasts(side))
        .map(Contrast::policy)
        .containsExactlyElementsOf(report.policies());
  }

  private static DryRun dryRun(Plan plan, Map<String, JobResult> stored) {
    return DryRun.of(plan, jobs -> among(stored, jobs), 1);
  }

  private static Map<String, JobResult> among(Map<String, JobResult> all, Map<String, Job> jobs) {
    Map<String, JobResult> found = new HashMap<>(all);
    found.keySet().retainAll(jobs.keySet());
    return found;
  }

  private Plan plan(String goal) throws IOException {
    return landscape.plan("policies: [icount]\noptimize: {ranges: " + RANGES + ", " + goal + "}");
  }

  private Report report(Plan plan) {
    return Course.of(plan, landscape.results(plan)).report();
  }
}
