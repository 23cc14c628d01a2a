package dev.weft.experiment.report;

import static dev.weft.experiment.PaperExperiment.counts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.experiment.PaperExperiment;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RareCompanyTest {
  private final PaperExperiment experiment =
      new PaperExperiment()
          .workload("even", 0.5, 0.5)
          .workload("rare", 0.99, 0.01)
          .mix("m", null, "even", "rare")
          .policy("p", 0);

  @BeforeEach
  void everyJobSucceeds() {
    experiment.together = job -> List.of(counts(1000, 2000), counts(1000, 2000));
  }

  @Test
  void withATupleForEachRegionHalfOfOneThreadMeetsAHundredthOfTheOther() {
    experiment.tuples = 2;

    assertThat(experiment.report().warnings())
        .singleElement()
        .asString()
        .contains("50% of the figures of even", "1.0% of the time of rare", "sampling.tuples");
  }

  @Test
  void withEveryTupleEachPhaseWeighsItsTime() {
    experiment.tuples = 4;

    assertThat(experiment.report().warnings()).isEmpty();
  }
}
