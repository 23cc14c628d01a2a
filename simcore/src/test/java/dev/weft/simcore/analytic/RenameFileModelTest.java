package dev.weft.simcore.analytic;

import static dev.weft.simcore.analytic.CapRule.ABSORPTION;
import static dev.weft.simcore.analytic.CapRule.DROP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.weft.simcore.analytic.RenameFileModel.Outcome;
import dev.weft.simcore.analytic.RenameFileModel.Rates;
import dev.weft.simcore.setting.BadSettingException;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenameFileModelTest {
  @ParameterizedTest
  @CsvSource({"1, .7746, .3873", "2, 1.5047, .6034"})
  void oneThreadInATinyPool(int pool, double occupancy, double throughput) {
    Outcome outcome = at(pool, new RenameFileModel(List.of(new Rates(1, .5)), pool, 1, ABSORPTION));

    assertThat(outcome.occupancy().get(0)).isCloseTo(occupancy, within(5e-5));
    assertThat(outcome.throughput().get(0)).isCloseTo(throughput, within(5e-5));
  }

  @ParameterizedTest
  @CsvSource({
    ".3, .5, 8, 5.481, 5.481",
    ".3, .5, 15, 7.031, 7.031",
    ".3, .5, 16, 6.789, 7.117",
    ".3, .5, 24, 7.391, 7.455",
    ".3, .5, 32, 7.514, 7.514",
    ".2, .7, 8, 5.266, 5.266",
    ".2, .7, 15, 6.332, 6.332",
    ".2, .7, 16, 5.702, 6.427",
    ".2, .7, 24, 6.717, 6.985",
    ".2, .7, 32, 7.078, 7.078",
    ".01, .5, 8, 3.385, 3.385",
    ".01, .5, 15, 4.127, 4.127",
    ".01, .5, 16, 1.777, 4.143",
    ".01, .5, 24, 1.705, 3.547",
    ".01, .5, 32, .627, .627"
  })
  void totalThroughputInThePapersCases(
      double slow, double fast, int cap, double absorption, double drop) {
    assertThat(total(at(cap, pair(slow, fast, ABSORPTION)))).isCloseTo(absorption, within(5e-4));
    assertThat(total(at(cap, pair(slow, fast, DROP)))).isCloseTo(drop, within(5e-4));
  }

  @ParameterizedTest
  @CsvSource({".3, .5, 21.33", ".2, .7, 25.16", ".01, .5, 31.37"})
  void uncappedTheSlowThreadHoldsMostOfThePool(double slow, double fast, double held) {
    assertThat(at(32, pair(slow, fast, ABSORPTION)).occupancy().get(0))
        .isCloseTo(held, within(5e-3));
  }

  @ParameterizedTest
  @CsvSource({"2, .1", ".05, .001", ".0005, .00001", "3, 1"})
  void whereNothingBindsLittlesLawHolds(double arrival, double release) {
    Outcome outcome =
        at(200, new RenameFileModel(List.of(new Rates(arrival, release)), 200, 32, DROP));

    assertThat(outcome.throughput().get(0)).isCloseTo(arrival, within(arrival * 1e-5));
    assertThat(outcome.occupancy().get(0)).isCloseTo(arrival / release, within(1e-4));
  }

  @Test
  void tooManyStatesAreRefusedWithTheirNumber() {
    assertThatThrownBy(() -> alike(8, 32))
        .isInstanceOf(BadSettingException.class)
        .hasMessageContainingAll("76,904,685 states", "a pool of at most 12");
  }

  @Test
  void tooMuchWorkIsRefusedBeforeAnyIsDone() {
    List<Integer> caps = IntStream.rangeClosed(1, 256).boxed().toList();

    assertThatThrownBy(() -> alike(2, 256).predict(caps))
        .hasMessageContainingAll("256 caps on up to 33,153 states", "fewer caps");
  }

  @ParameterizedTest
  @CsvSource({
    "0, .5, arrival rate of 0",
    "NaN, .5, arrival rate of NaN",
    "4, 1.5, use 0.00001 to 1"
  })
  void ratesOutOfRangeAreRefused(double arrival, double release, String message) {
    assertThatThrownBy(() -> new Rates(arrival, release)).hasMessageContaining(message);
  }

  private static RenameFileModel alike(int threads, int pool) {
    return new RenameFileModel(Collections.nCopies(threads, new Rates(4, .5)), pool, 8, DROP);
  }

  private static RenameFileModel pair(double slow, double fast, CapRule rule) {
    return new RenameFileModel(List.of(new Rates(4, slow), new Rates(4, fast)), 32, 8, rule);
  }

  private static Outcome at(int cap, RenameFileModel model) {
    return model.predict(List.of(cap)).get(0);
  }

  private static double total(Outcome outcome) {
    return outcome.throughput().stream().mapToDouble(each -> each).sum();
  }
}
