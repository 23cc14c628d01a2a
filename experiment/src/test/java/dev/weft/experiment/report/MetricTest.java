package dev.weft.experiment.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MetricTest {
  private static final double[] ALONE = {3.0, 0.1};

  /** Wang, Koren and Krishna, section 4.3: the higher throughput has the lower weighted IPC. */
  @ParameterizedTest
  @CsvSource({"1.5, 0.09, 0.70", "2.1, 0.06, 0.65"})
  void weightedIpcIsThePapers(double first, double second, double expected) {
    assertThat(Metric.all(new double[] {first, second}, ALONE, null, null).get("weightedIpc"))
        .isCloseTo(expected, within(1e-12));
  }

  /** Relative IPCs are 0.5 and 0.9. */
  @ParameterizedTest
  @CsvSource({
    "throughput, 1.59",
    "avgIpc, 0.795",
    "hmeanWeightedIpc, 0.642857",
    "baselineWeightedIpc, 1.107143",
    "stp, 1.4",
    "antt, 1.555556",
    "fairness, 0.555556",
    "jain, 0.924528",
    "harmonicIpc, 0.169811",
    "energyPerInstruction, 318",
    "energyPerCycle, 505.62",
    "edp, 200",
    "energyPerWeightedIpc, 454.285714"
  })
  void followsItsFormula(String key, double expected) {
    assertThat(
            Metric.all(new double[] {1.5, 0.09}, ALONE, new double[] {2.1, 0.06}, 318.0).get(key))
        .isCloseTo(expected, within(1e-6));
  }
}
