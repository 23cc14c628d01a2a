package dev.weft.experiment.report;

import static dev.weft.experiment.PaperExperiment.counts;
import static dev.weft.experiment.PaperExperiment.policyOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.weft.experiment.PaperExperiment;
import dev.weft.experiment.job.Measurement.ThreadCounts;
import dev.weft.experiment.json.Json;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** In the same 1,000 cycles, a commits 1,000 instructions and b 500. */
class WindowFiguresTest {
  private final PaperExperiment experiment =
      new PaperExperiment()
          .workload("a", 1.0)
          .workload("b", 1.0)
          .mix("ab", null, "a", "b")
          .mix("again", null, "a", "b")
          .policy("plain", 0)
          .policy("any", 0);

  @BeforeEach
  void describeTheJobs() {
    run(
        Map.of("calls", 80L, "windows", 36L, "elided", 130L, "unwindowed.savesNothing", 40L),
        Map.of(
            "calls", 20L,
            "windows", 4L,
            "elided", 20L,
            "unwindowed.savesNothing", 9L,
            "unwindowed.computesSp", 3L,
            "unwindowed.jumpsIndirectly", 7L));
  }

  @Test
  void sharesAreOfAllTheThreadsCounts() {
    List<Report.Row> rows = experiment.report().rows();

    assertThat(rows.get(0).windows()).isNull();
    assertThat(rows.get(1).windows().callShare()).isCloseTo(40 / 100.0, within(1e-12));
    assertThat(rows.get(1).windows().frameShare()).isCloseTo(40 / 50.0, within(1e-12));
    assertThat(rows.get(1).windows().instructionChange()).isCloseTo(-150 / 1500.0, within(1e-12));
  }

  @Test
  void aProgramWhoseFramesMostlyGetNoWindowIsNamedOnceWithTheReason() {
    assertThat(experiment.report().warnings())
        .singleElement()
        .asString()
        .contains("Workload b ", "71% of its frames", "jump table");
  }

  @Test
  void aLoopWithoutCallsHasNoSharesAndNoWarning() {
    Map<String, Long> none = Map.of("calls", 0L, "windows", 0L, "elided", 0L);
    run(none, none);

    assertThat(experiment.report().rows().get(1).windows())
        .isEqualTo(new Report.Windows(null, null, 0));
    assertThat(experiment.report().warnings()).isEmpty();
  }

  @Test
  void everyFormatShowsThemAndSaysWhatIpcCounts() {
    Report report = experiment.report();

    assertThat(ReportFormat.TABLE.render(report))
        .containsPattern("instruction change\n  any +40.0% +80.0% +-10.0%\n")
        .containsOnlyOnce(WindowFigures.MEANING);
    assertThat(ReportFormat.CSV.render(report)).contains("windows.callShare", ",0.4,0.8,-0.1");
    assertThat(ReportFormat.LATEX.render(report))
        .contains("& 0.4000 & 0.8000 & -0.1000", WindowFigures.MEANING);
    assertThat(ReportFormat.GEM5.render(report))
        .containsPattern("weft.windows.frameShare +0.800000")
        .contains(WindowFigures.MEANING);
    assertThat(Json.read(ReportFormat.JSON.render(report), Report.class)).isEqualTo(report);
  }

  @Test
  void withoutTheirCountersNoFormatMentionsWindowsAndAnEstimateSaysThatItIsOne() {
    run(Map.of("estimate.accesses", 5L), Map.of());
    Report report = experiment.report();

    assertThat(ReportFormat.values())
        .allSatisfy(format -> assertThat(format.render(report)).doesNotContain("indows"));
    assertThat(ReportFormat.GEM5.render(report))
        .containsPattern("estimate.accesses .*# An estimate");
  }

  private void run(Map<String, Long> ofA, Map<String, Long> ofB) {
    experiment.together =
        job ->
            policyOf(job).equals("plain")
                ? List.of(counts(1000, 1000), counts(500, 1000))
                : List.of(
                    new ThreadCounts(1000, 1000, new TreeMap<>(ofA), null),
                    new ThreadCounts(500, 1000, new TreeMap<>(ofB), null));
  }
}
