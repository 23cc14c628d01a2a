package dev.weft.experiment.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.weft.experiment.job.Measurement;
import dev.weft.experiment.job.Measurement.Epoch;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.report.Report;
import dev.weft.experiment.study.StudyResult.Line;
import dev.weft.experiment.study.StudyResult.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up rows: "new" doubles the throughput of mix a, and halves that of mix b. */
class EvaluationTest {
  private static final Measurement TIMELINE =
      new Measurement(
          300,
          List.of(),
          new TreeMap<>(),
          List.of(
              new Epoch(100, List.of(2.0, 1.0), List.of(0.5, 0.5), List.of(9.0, 9.0)),
              new Epoch(300, List.of(3.0, 1.0), List.of(0.75, 0.25), List.of(9.0, 9.0))));

  private final List<Observation> rows =
      new ArrayList<>(
          List.of(
              row("main", "a", "old", 1, ""),
              row("main", "a", "new", 2, ""),
              row("main", "b", "old", 4, ""),
              row("main", "b", "new", 2, ""),
              row("caps", "a", "new", 1, "'sweep': {'reg-cap.cap': 4},"),
              row("caps", "a", "new", 3, "'sweep': {'reg-cap.cap': 8},"),
              row("caps", "a", "new", 2, "'sweep': {'reg-cap.cap': 16},")));

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          2 + 3 * 4 - 8 / 2 / 2; 12
          (2 + 3) * -4; -20
          abs(1 - 2.5); 1.5
          (1 < 1) + 2 * (1 <= 1) + 4 * (2 > 1) + 8 * (1 >= 2) + 16 * (1 < 2); 22
          throughput[mix=b, policy=old]; 4
          mean(throughput)[policy=old]; 2.5
          mean(throughput)[policy=old, class=MEM]; 1
          sum(throughput)[policy=old, mix=a|b]; 5
          sum(throughput)[policy=old, program=b2]; 4
          sum(throughput)[policy=old, program!=b2]; 1
          min(throughput over policy)[mix=b]; 2
          max(throughput if throughput < 3)[policy=old]; 1
          sum(gain(throughput, new, old) < 0); 1
          gain(throughput, new, old)[mix=b]; -50
          (throughput / throughput[policy=old])[policy=new, mix=a]; 2
          argmax(throughput over reg-cap.cap)[spec=caps]; 8
          sum(reg-cap.cap * threads over reg-cap.cap)[spec=caps]; 56
          sum(thread.ipc over thread)[mix=a, policy=old]; 1
          thread.perKiloInstruction.l2.misses[mix=a, policy=old, thread=1]; 7
          (epoch.ipc * epoch.cycles / epoch.share)[mix=a, policy=old, epoch=1, thread=0]; 800
          sum(thread over thread)[mix=a]; 1
          twice[mix=b, policy=old]; 8
          """)
  void aFormulaGivesWhatArithmeticDoes(String formula, double expected) {
    assertThat(figure(formula).ours()).isCloseTo(expected, within(1e-9));
  }

  @Test
  void aGainIsTheMeanOfTheMixesChangesWithTheGeometricMeanBesideIt() {
    StudyResult.Figure figure = figure("gain(throughput, new, old)");
    assertThat(figure.ours()).isEqualTo(25.0);
    assertThat(figure.geometric()).isCloseTo(0, within(1e-9));
    assertThat(figure("mean(throughput)[policy=old]").geometric()).isNull();
  }

  /** With a pool of one, the register is held after renaming with chance a / (a + r - a * r). */
  @Test
  void theMarkovModelTakesItsRatesFromTheThreadsOwnRunAlone() {
    Report.Row alone =
        Json.read(
            "{\"mix\": \"m\", \"policy\": \"old\", \"sweep\": {}, \"metrics\": {\"throughput\": 0.5}}",
            Report.Row.class);
    rows.add(new Observation("rates", List.of("b2"), alone, job -> null));
    double arrives = 1 - Math.exp(-1);

    assertThat(figure("alone(throughput, rates)[mix=b, thread=1]").ours()).isEqualTo(0.5);
    assertThat(
            figure(
                    "markov(occupancy, drop, 1, 1, 1, 1, alone(throughput, rates))[spec=rates,"
                        + " thread=0]")
                .ours())
        .isCloseTo(arrives / (arrives + 0.5 - arrives * 0.5), within(1e-5));
  }

  @Test
  void aClaimHoldsOnlyIfEveryComparisonDoes() {
    assertThat(claim("gain(throughput, new, old) > 24", "1 <= 1").verdict())
        .isEqualTo(Verdict.HOLDS);
    StudyResult.Claim claim = claim("1 <= 1", "gain(throughput, new, old) > 25");
    assertThat(claim.verdict()).isEqualTo(Verdict.FAILS);
    assertThat(StudyText.sides(claim.checks().get(1))).isEqualTo("25 > 25");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          gain(throughput, new, old)
          max(throughput)[policy=new]
          min(throughput)[policy=new]
          sum(throughput > 100)[policy=new]
          sum(1 if throughput > 100)[policy=new]
          0 * mean(throughput)[policy=new]
          """)
  void aPartialRowIsNeverAveragedAway(String formula) {
    rows.set(3, row("main", "b", "new", 2, "'partial': true,"));
    assertThat(figure(formula).ours()).isNull();
    assertThat(figure(formula).notes())
        .containsExactly("Missing data: b under new in main is partial.");
    assertThat(claim("1 < 2", formula + " > -1000").verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(claim("throughput[mix=a, policy=new] > 1").verdict()).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void aSweepWithAPartialPointHasNoBest() {
    rows.set(4, row("caps", "a", "new", 1, "'sweep': {'reg-cap.cap': 4}, 'partial': true,"));
    assertThat(figure("argmax(throughput over reg-cap.cap)[spec=caps]").ours()).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          mean(edp)[policy=old]; a under old in main has no edp (and 1 more)
          1 / 0; a division by zero
          1 / (1 / 0); a division by zero
          max(1 if throughput > 9)[policy=old]; meets the condition
          """)
  void aClaimWithoutItsDataIsUndecidedAndSaysWhy(String formula, String why) {
    StudyResult.Claim claim = claim(formula + " >= 0");
    assertThat(claim.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(claim.notes()).singleElement().asString().contains(why);
  }

  @Test
  void aStarvedThreadIsMentioned() {
    rows.set(0, row("main", "a", "old", 1, "'starved': true,"));
    assertThat(figure("gain(throughput, new, old)").notes())
        .containsExactly("A thread starved in a job of a under old in main.");
  }

  @Test
  void aTableHasALineForEachCombination() {
    Definition.Table table =
        new Definition.Table("t", "spec=main", List.of("class", "policy"), Map.of("x", "twice"));
    assertThat(evaluation().table(table).lines())
        .containsExactly(
            new Line(List.of("MEM", "old"), List.of(2.0)),
            new Line(List.of("MEM", "new"), List.of(4.0)),
            new Line(List.of("ILP", "old"), List.of(8.0)),
            new Line(List.of("ILP", "new"), List.of(4.0)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          throughput[mix=a] > 0; matches both a under old in main and a under new in main
          mean(throughput)[policy=neww] > 0; Did you mean "new"?
          mean(throughput)[polcy=new] > 0; Did you mean "policy"?
          gain(throughput, new, olds) > 0; Did you mean "old"?
          throughput[mix=a, class=ILP] > 0; no row matches
          mean(throughput)[policy=new, reg-cap.cap=4] > 0; no row matches
          mean(1 over reg-cap.cap) > 0; has a label reg-cap.cap
          thread.ipc[mix=a, policy=old] > 0; choose one thread
          thread.ipc[mix=a, policy=old, thread=2] > 0; no such thread
          argmax(1 over policy) > 0; not a number
          meen(1) > 0; Did you mean "mean"?
          2*throughput > 0; with spaces around
          mean(1 > 0; expected ")", but found the end
          1 < 2 < 3; expected the end
          1 + 1; compares two values
          """)
  void aFaultyCriterionIsRefused(String criterion, String message) {
    assertThatThrownBy(() -> claim(criterion))
        .isInstanceOf(InvalidStudyException.class)
        .hasMessageStartingWith("claim c: " + criterion)
        .hasMessageContaining(message);
  }

  private StudyResult.Figure figure(String formula) {
    return evaluation().figure(new Definition.Figure("f", "1", "Fig. 1", "spec=main", formula));
  }

  private StudyResult.Claim claim(String... criteria) {
    return evaluation().claim(new Definition.Claim("c", "So.", "spec=main", List.of(criteria)));
  }

  private Evaluation evaluation() {
    return new Evaluation(rows, Map.of("twice", "2 * throughput"));
  }

  private static Observation row(String spec, String mix, String policy, double ipc, String more) {
    String json =
        """
        {%s %s 'mix': '%s', 'class': '%s', 'policy': '%s', 'metrics': {'throughput': %s},
         'threads': [{'ipc': 0.25}, {'ipc': %s, 'perKiloInstruction': {'l2.misses': 7}}],
         'tuples': [{'job': 'light', 'weights': [0.1, 0.2], 'measured': true},
                    {'job': 'heavy', 'weights': [0.9, 0.8], 'measured': true}]}
        """
            .formatted(
                more,
                more.contains("sweep") ? "" : "'sweep': {},",
                mix,
                mix.equals("a") ? "MEM" : "ILP",
                policy,
                ipc,
                ipc - 0.25);
    return new Observation(
        spec,
        List.of(mix + 1, mix + 2),
        Json.read(json.replace('\'', '"'), Report.Row.class),
        job -> job.equals("heavy") ? TIMELINE : null);
  }
}
