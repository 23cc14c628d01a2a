package dev.weft.experiment.choice;

import static dev.weft.experiment.PaperExperiment.counts;
import static dev.weft.experiment.PaperExperiment.policyOf;
import static dev.weft.experiment.PaperExperiment.workloadOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.weft.experiment.PaperExperiment;
import dev.weft.experiment.blob.DirectoryBlobStore;
import dev.weft.experiment.choice.MixChoice.ChosenMix;
import dev.weft.experiment.choice.MixChoice.MixSet;
import dev.weft.experiment.job.Measurement.ThreadCounts;
import dev.weft.experiment.job.Profile;
import dev.weft.experiment.job.SimulationJob;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.report.Report.ThreadRow;
import dev.weft.experiment.spec.InvalidSpecException;
import dev.weft.experiment.spec.SpecReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every program has an IPC of 1 alone. In a mix its IPC is its name's number, in thousandths. */
class MixChooserTest {
  private final PaperExperiment experiment =
      new PaperExperiment().policy("icount", 0).policy("half", 0);

  @BeforeEach
  void plantTwoClusters() {
    for (int ipc : new int[] {100, 110, 130, 900, 910, 930, 940, 950}) {
      experiment.workload("w" + ipc, 1.0);
    }
    experiment.together = MixChooserTest::speeds;
    mix("w100", "w900");
    mix("w900", "w900");
    mix("w910", "w110");
    mix("w910", "w910");
    mix("w130", "w930");
    mix("w930", "w930");
    mix("w940", "w940");
    mix("w950", "w950");
  }

  @Test
  void theMemberNearestEachCentroidStandsForItWhateverTheOrderOfThreads() {
    MixSet set = choose(null, 2).sets().get(0);

    assertThat(set.statistics()).containsExactly("relativeIpc");
    assertThat(set.chosen()).map(ChosenMix::mix).containsExactly("w910+w110", "w930+w930");
    assertThat(set.chosen()).map(ChosenMix::weight).containsExactly(3 / 8.0, 5 / 8.0);
    assertThat(set.chosen().get(0).members())
        .containsExactly("w100+w900", "w910+w110", "w130+w930");
    assertThat(set.meanThroughput()).isCloseTo((3.08 + 9.26) / 8, within(1e-9));
    assertThat(set.weightedThroughput()).isCloseTo((3 * 1.02 + 5 * 1.86) / 8, within(1e-9));
    assertThat(set.unweightedThroughput()).isCloseTo((1.02 + 1.86) / 2, within(1e-9));
  }

  @Test
  void aPolicyAndACountCanBeGiven() {
    MixChoice choice = choose("half", 3);

    assertThat(choice.sets().get(0).chosen())
        .map(ChosenMix::weight)
        .containsExactly(0.375, 0.25, 0.375);
    assertThat(ChoiceText.table(choice)).contains("results of half", "3 of 8", "0.771 of all");
  }

  /** One mix of 1.8 stands for a mean of 1.5425. */
  @Test
  void aPoorChoiceSaysSo() {
    assertThat(choose(null, 1).warnings()).singleElement().asString().contains("throughput by 17%");
  }

  @Test
  void eachNumberOfThreadsIsChosenAmongByItself() {
    mix("w100");
    mix("w100", "w100", "w100");
    mix("w900", "w900", "w900");

    List<MixSet> sets = choose(null, 2).sets();

    assertThat(sets).map(MixSet::threads).containsExactly(1, 2, 3);
    assertThat(sets).map(set -> set.chosen().size()).containsExactly(1, 2, 2);
  }

  @Test
  void mixesThatDoNotDifferAreOneCluster() {
    experiment.together = job -> List.of(counts(500, 1000), counts(500, 1000));

    assertThat(choose(null, null).sets().get(0).chosen())
        .map(ChosenMix::weight)
        .containsExactly(1.0);
  }

  @Test
  void failedAndStarvedMixesAreLeftOutAndNamed() {
    experiment.workload("w0", 1.0).workload("broken", (Profile) null);
    mix("w0", "w900");
    mix("broken", "w900");

    MixChoice choice = choose(null, null);

    assertThat(choice.sets().get(0).mixes()).isEqualTo(8);
    assertThat(choice.warnings()).singleElement().asString().endsWith("w0+w900, broken+w900.");
    assertThatThrownBy(() -> choose(null, 9)).hasMessageContaining("use 1 to 8");
  }

  @Test
  void badOptionsAreRefused() {
    assertThatThrownBy(() -> choose("hlaf", null)).hasMessageContaining("policy: unknown policy");
    assertThatThrownBy(() -> choose(null, 0)).hasMessageContaining("count: 0 is out of range");
    assertThatThrownBy(() -> choose(null, 9)).hasMessageContaining("count: 9 is out of range");
    experiment.together = job -> null;
    assertThatThrownBy(() -> choose(null, null)).hasMessageContaining("has 0 with whole results");
  }

  /** Alone, the IPC is 2 and each count is as given; in the mix the IPC is 1. */
  @ParameterizedTest
  @CsvSource({
    "L1D_ACCESSES, 0.4, 1",
    "FP_REGISTER_USE, 0.05, 1",
    "IPC, 1, 2",
    "FETCH_RATE, 1.501, 2.401",
    "ISSUE_RATE, 1.301, 2.201",
    "PREDICTOR_ACCURACY, 0.801, 0.901",
    "IQ_OCCUPANCY, 5.001, 10.001",
    "ROB_OCCUPANCY, 30.001, 90.001",
    "L1D_MISS_RATE, 0.101, 0.001",
    "L2_MISS_RATE, 0.501, 0.001"
  })
  void statisticFollowsItsFormula(Statistic statistic, double above, double below) {
    ThreadRow inMix = thread(1, 5, 30, 500, 50, 50, 25, 1500, 1300, 20, 90, 10, 0, 0);
    ThreadRow alone = thread(2, 10, 90, 400, 0, 0, 0, 1200, 1100, 10, 90, 10, 30, 20);

    assertThat(statistic.of(inMix, alone)).isCloseTo(above / below, within(1e-9));
  }

  @Test
  void theBlockPastesIntoASpecWhoseSweptValuesCanBeNamed(@TempDir Path cache) throws IOException {
    List<ChosenMix> chosen =
        List.of(
            new ChosenMix("a: #\"b\", c", "null", List.of("chase", "fft"), 0.5, 1, List.of()),
            new ChosenMix("fft+fft", "ILP", List.of("fft", "fft"), 0.5, 1, List.of()));
    String spec =
        ChoiceText.yaml(List.of(new MixSet(2, 2, List.of(), List.of(), 0, 1, chosen, 1, 1, 1)))
            + "policies: [icount]\nsweep: {iq.entries: [32, 64], rob.entries: [128, 256]}";

    Plan plan = SpecReader.read(spec.getBytes(UTF_8), DirectoryBlobStore.cache(cache));

    assertThat(plan.mixes())
        .isEqualTo(
            chosen.stream()
                .map(it -> new Plan.Mix(it.mix(), it.mixClass(), it.workloads()))
                .toList());
    assertThat(at(plan, "rob.entries=256").variants().get(1).sweep())
        .hasToString("{iq.entries=32, rob.entries=256}");
    assertThatThrownBy(() -> at(plan, "iq.entries=48")).hasMessageContaining("at: unknown swept");
  }

  private static Plan at(Plan plan, String value) {
    return new MixChooser(plan, null, List.of(value), null, InvalidSpecException::check).plan();
  }

  private static ThreadRow thread(double ipc, double iq, double rob, double... counts) {
    String[] names =
        ("l1d.accesses l1d.misses l2.accesses l2.misses fetched issued mispredictions branches"
                + " jumps registerReads.fp registerWrites.fp")
            .split(" ");
    TreeMap<String, Double> events = new TreeMap<>();
    for (int i = 0; i < names.length; i++) {
      events.put(names[i], counts[i]);
    }
    TreeMap<String, Double> held = new TreeMap<>(Map.of("iq", iq, "rob", rob));
    return new ThreadRow(
        "w", ipc, null, 2, 1, false, events, held, new TreeMap<>(), new TreeMap<>());
  }

  private MixChoice choose(String policy, Integer count) {
    return new MixChooser(experiment.plan(), policy, List.of(), count, InvalidSpecException::check)
        .choose(experiment.results());
  }

  private void mix(String... threads) {
    experiment.mix(String.join("+", threads), null, threads);
  }

  private static List<ThreadCounts> speeds(SimulationJob job) {
    long cycles = policyOf(job).equals("half") ? 2000 : 1000;
    return job.threads().stream()
        .map(window -> counts(Long.parseLong(workloadOf(window).substring(1)), cycles))
        .toList();
  }
}
