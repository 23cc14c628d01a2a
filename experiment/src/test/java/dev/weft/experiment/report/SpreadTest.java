package dev.weft.experiment.report;

import static dev.weft.experiment.PaperExperiment.counts;
import static dev.weft.experiment.PaperExperiment.policyOf;
import static dev.weft.experiment.PaperExperiment.regionOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.experiment.PaperExperiment;
import dev.weft.experiment.job.Measurement.ThreadCounts;
import dev.weft.experiment.job.SimulationJob;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.report.Report.Row;
import dev.weft.experiment.report.Report.Spread;
import dev.weft.experiment.report.Report.ThreadRow;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SpreadTest {
  private final PaperExperiment experiment =
      new PaperExperiment()
          .workload("a", 0.75, 0.25)
          .workload("b", 1.0)
          .mix("ab", null, "a", "b")
          .policy("icount", 0)
          .policy("twice", 0);

  @BeforeEach
  void regionsOfARunAtIpcOneAndAQuarterAndBAtHalfThat() {
    experiment.together = SpreadTest::threads;
    experiment.alone = window -> counts(1000, 500);
  }

  @Test
  void spreadIsTheRangeOfEachTuplesOwnFigures() {
    Row row = experiment.report().rows().get(0);

    assertThat(row.threads())
        .extracting(ThreadRow::ipcSpread)
        .containsExactly(new Spread(0.25, 1), new Spread(0.125, 0.5));
    assertThat(row.spread())
        .containsEntry("throughput", new Spread(0.375, 1.5))
        .containsEntry("weightedIpc", new Spread(0.09375, 0.375))
        .containsEntry("fairness", new Spread(0.5, 0.5));
  }

  @Test
  void eachTupleIsComparedWithTheBaselinesRunOfTheSameTuple() {
    assertThat(experiment.report().rows().get(1).spread())
        .containsEntry("baselineWeightedIpc", new Spread(2, 2));
  }

  @Test
  void oneMeasuredTupleHasNoSpread() {
    experiment.together = job -> regionOf(job.threads().get(0)) == 0 ? threads(job) : null;

    Report report = experiment.report();

    assertThat(ReportFormat.JSON.render(report))
        .contains("\"ipc\"")
        .doesNotContainIgnoringCase("spread");
    assertThat(ReportFormat.TABLE.render(report)).doesNotContain("range");
  }

  @Test
  void emptySpreadFromAClientIsNone() {
    assertThat(Json.read("{\"spread\": {}}", Row.class).spread()).isNull();
  }

  @Test
  void theTableAndTheCsvShowIt() {
    Report report = experiment.report();
    List<List<String>> csv =
        ReportFormat.CSV.render(report).lines().map(line -> List.of(line.split(","))).toList();

    assertThat(ReportFormat.TABLE.render(report))
        .containsPattern("range over tuples\n  icount +0.375-1.500 .* 0.250-1.000 +0.125-0.500\n");
    assertThat(List.of("tuples", "throughput.min", "throughput.max", "thread1.ipc.max"))
        .map(column -> csv.get(1).get(csv.get(0).indexOf(column)))
        .containsExactly("2", "0.375", "1.5", "0.5");
  }

  private static List<ThreadCounts> threads(SimulationJob job) {
    long cycles = regionOf(job.threads().get(0)) == 0 ? 1000 : 4000;
    cycles /= policyOf(job).equals("twice") ? 2 : 1;
    return List.of(counts(1000, cycles), counts(500, cycles));
  }
}
