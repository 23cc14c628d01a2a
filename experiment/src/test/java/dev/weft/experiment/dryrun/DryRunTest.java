package dev.weft.experiment.dryrun;

import static dev.weft.experiment.PaperExperiment.counts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.weft.experiment.PaperExperiment;
import dev.weft.experiment.dryrun.DryRun.DryRunStage;
import dev.weft.experiment.job.JobResult;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DryRunTest {
  private final PaperExperiment experiment =
      new PaperExperiment()
          .workload("a", .5, .5)
          .workload("b", .9, .05, .05)
          .mix("ab", null, "a", "b")
          .policy("first", 0)
          .policy("second", 500);
  private final Map<String, JobResult> stored = new HashMap<>();

  @BeforeEach
  void mixJobsSucceed() {
    experiment.together = job -> List.of(counts(1000, 2000), counts(1000, 2000));
  }

  @Test
  void withNothingStoredEveryWorkloadIsGivenSixRegions() {
    DryRun dryRun = dryRun(1);

    assertThat(dryRun.exact()).isFalse();
    assertThat(dryRun.stages()).extracting(DryRunStage::jobs).containsExactly(2L, 2L, 12L, 72L);
    assertThat(dryRun.stored()).isZero();
  }

  @Test
  void profilesMakeTheCountExactIfEveryTupleRuns() {
    experiment.step(stored);

    DryRun dryRun = dryRun(1);

    assertThat(dryRun.exact()).isTrue();
    assertThat(dryRun.jobs()).isEqualTo(2 + 2 + 5 + 2 * 6).isEqualTo(experiment.results().size());
    assertThat(dryRun.stored()).isEqualTo(2);
  }

  @Test
  void drawnTuplesAreBoundedUntilTheAloneRunsAreKnown() {
    experiment.tuples = 5;
    experiment.step(stored);
    DryRun before = dryRun(1);
    experiment.step(stored);
    experiment.step(stored);

    DryRun after = dryRun(1);

    assertThat(before.exact()).isFalse();
    assertThat(before.jobs()).isEqualTo(2 + 2 + 5 + 2 * 5);
    assertThat(after.exact()).isTrue();
    assertThat(after.jobs()).isEqualTo(experiment.results().size()).isLessThan(before.jobs());
  }

  @Test
  void aJobThatTwoRowsShareCountsOnce() {
    long before = dryRun(1).jobs();

    experiment.mix("again", null, "a", "b");

    assertThat(dryRun(1).jobs()).isEqualTo(before);
  }

  @Test
  void storedTimesSetThePaceAndSlotsShareTheWork() {
    for (int stage = 0; stage < 3; stage++) {
      experiment.step(stored);
    }
    stored.replaceAll(
        (id, it) -> new JobResult(id, null, it.profile(), it.checkpoints(), it.measurement(), 3));

    // Twelve jobs of two regions each, at the 3 s that a region took alone.
    assertThat(dryRun(1).seconds()).isCloseTo(72, within(1e-9));
    assertThat(dryRun(4).seconds()).isCloseTo(18, within(1e-9));
    assertThat(dryRun(100).seconds()).isCloseTo(6, within(1e-9));
  }

  @Test
  void aFinishedExperimentCostsNothing() {
    stored.putAll(experiment.results());

    assertThat(dryRun(1).stored()).isEqualTo(stored.size());
    assertThat(dryRun(1).seconds()).isZero();
  }

  @Test
  void tooLittleSettlingIsWarnedOfBeforeAnythingRuns() {
    assertThat(dryRun(1).warnings()).singleElement().asString().contains("too short for second");
  }

  private DryRun dryRun(int slots) {
    JobStore store =
        jobs -> {
          Map<String, JobResult> found = new HashMap<>(stored);
          found.keySet().retainAll(jobs.keySet());
          return found;
        };
    return DryRun.of(experiment.plan(), store, slots);
  }
}
