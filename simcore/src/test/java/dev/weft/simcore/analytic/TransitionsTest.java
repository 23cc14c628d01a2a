package dev.weft.simcore.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransitionsTest {
  private static final Offset<Double> SIX_PLACES = within(5e-7);

  @Test
  void thePapersThreeStateChainSettlesWhereItSays() {
    double[][] matrix = {{.6, .4, 0}, {.2, .5, .3}, {0, .9, .1}};
    Step chain =
        before -> {
          double[] after = new double[3];
          IntStream.range(0, 3).forEach(row -> Vectors.add(after, before[row], matrix[row]));
          return after;
        };

    assertThat(SteadyState.of(chain, 3, 1e-12))
        .containsExactly(new double[] {3 / 11.0, 6 / 11.0, 2 / 11.0}, within(1e-11));
  }

  @ParameterizedTest
  @CsvSource({"2, 3, 10", "2, 32, 561", "4, 32, 58905"})
  void uncappedStatesAreCountedByEquation24(int threads, int pool, int count) {
    assertThat(ChainSize.states(threads, pool)).isEqualTo(count);
    assertThat(new States(threads, pool, pool).size()).isEqualTo(count);
  }

  @ParameterizedTest
  @CsvSource({"2, 1, .245", "2, 0, .245", "1, 1, .21", "1, 0, .230769", "0, 1, .069231", "0, 0, 0"})
  void releasesOfTheFullWidthShareWhatSmallerOnesLeave(int first, int second, double chance) {
    States states = new States(2, 3, 3);
    Step release = new Release(states, new double[] {.3, .5}, 2);

    assertThat(row(release, states, find(states, 2, 1))[find(states, first, second)])
        .isCloseTo(chance, SIX_PLACES);
  }

  @ParameterizedTest
  @CsvSource({"2, 1, .121246", "3, 0, .040415", "1, 1, .135335"})
  void renamesThatFillThePoolShareWhatSmallerOnesLeave(int first, int second, double chance) {
    States states = new States(2, 3, 3);
    Step rename = Arrivals.droppingAtCap(states, new double[] {1, 1});

    assertThat(row(rename, states, 0)[find(states, first, second)]).isCloseTo(chance, SIX_PLACES);
  }

  @ParameterizedTest
  @CsvSource({"0, 3, .105634", "1, 3, .084654", "2, 3, .281365", "2, 2, .021470"})
  void absorptionMovesWhatIsOverTheCapDownToIt(int first, int second, double chance) {
    States states = new States(2, 5, 3);
    Step rename = new Absorption(states, new double[] {4, 4});

    assertThat(row(rename, states, 0)[find(states, first, second)]).isCloseTo(chance, SIX_PLACES);
  }

  @Test
  void everyRowOfThreeUnequalThreadsSumsToOne() {
    States states = new States(3, 9, 4);
    double[] arrivals = {.2, 1.5, 6};
    List<Step> steps =
        List.of(
            new Release(states, new double[] {.01, .4, 1}, 3),
            new Absorption(states, arrivals),
            Arrivals.droppingAtCap(states, arrivals));

    for (Step step : steps) {
      for (int state = 0; state < states.size(); state++) {
        assertThat(Arrays.stream(row(step, states, state)).sum()).isCloseTo(1, within(1e-13));
      }
    }
  }

  @Test
  void absorptionNeverTakesWhatAThreadHeldBefore() {
    States states = new States(2, 5, 3);

    double[] row = row(new Absorption(states, new double[] {4, 4}), states, find(states, 1, 2));

    assertThat(states.meanHeld(0, row)).isGreaterThan(1);
    assertThat(row[find(states, 0, 3)]).isZero();
  }

  private static double[] row(Step step, States states, int state) {
    double[] certain = new double[states.size()];
    certain[state] = 1;
    return step.after(certain);
  }

  private static int find(States states, int first, int second) {
    return IntStream.range(0, states.size())
        .filter(state -> states.held(0, state) == first && states.held(1, state) == second)
        .findFirst()
        .orElseThrow();
  }
}
