package dev.weft.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** These figures are simulated ones, so unlike the other benchmarks' they are the same anywhere. */
@Tag("slow")
class SuiteTest {
  @Test
  void programsAreOfTheirClassAndLongEnoughAndMostHavePhases()
      throws IOException, InterruptedException {
    assertThat(Behaviour.measure()).allMatch(Figure::isMet);
  }

  @Test
  void defaultSamplingStaysCloseToWholeRuns() throws IOException, InterruptedException {
    assertThat(SamplingError.measure()).allMatch(Figure::isMet);
  }
}
