package dev.weft.simcore.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BankConflictsTest {
  @ParameterizedTest
  @CsvSource({
    // Yamada's plain and two-port files.
    "3, 16, 1, 0.1796875",
    "3, 100, 1, 0.0298",
    "3, 18, 2, 0.00308642",
    // Tseng's.
    "4, 8, 2, 0.056640625",
    "8, 8, 2, 0.49922",
    "4, 16, 1, 0.33350",
    "2, 8, 2, 0"
  })
  void overflowGivesTheThesesValues(int accesses, int banks, int ports, double chance) {
    assertThat(BankConflicts.overflow(accesses, banks, ports)).isCloseTo(chance, within(5e-6));
  }

  @Test
  void aSecondChanceMakesStallsRare() {
    assertThat(BankConflicts.skewed(3, 10)).isCloseTo(0.01784, within(1e-9));
    assertThat(BankConflicts.queueOverflow(3, 10, false)).isCloseTo(0.028, within(1e-9));
    assertThat(BankConflicts.anyOf(10, 0.028)).isCloseTo(0.247, within(5e-4));
    // The thesis rounds a state's 3.44% to 3.4%.
    assertThat(BankConflicts.queueOverflow(3, 10, true))
        .isCloseTo(0.001952 + 0.00044 * 0.028, within(1e-6));
    assertThat(BankConflicts.anyOf(10, 0.001952)).isCloseTo(0.0193, within(5e-5));
  }

  @Test
  void aCacheWithAStageForMissesRarelyStalls() {
    assertThat(BankConflicts.moreThan(0, 3, 0.05)).isCloseTo(0.143, within(5e-4));
    assertThat(BankConflicts.moreThan(2, 3, 0.05)).isCloseTo(0.000125, within(1e-12));
  }
}
