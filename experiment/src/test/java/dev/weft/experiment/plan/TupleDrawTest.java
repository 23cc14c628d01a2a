package dev.weft.experiment.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class TupleDrawTest {
  /** Half the instructions in each region, but a quarter and three quarters of the time. */
  private static final Phases UNEVEN = Phases.of(List.of(0.5, 0.5), List.of(1.0, 3.0));

  /** Time shares 0.8 x 1 : 0.2 x 4, so a half each. */
  private static final Phases SKEWED = Phases.of(List.of(0.8, 0.2), List.of(1.0, 4.0));

  private static final Phases MANY =
      Phases.of(List.of(0.4, 0.3, 0.15, 0.1, 0.05), List.of(1.0, 0.5, 4.0, 1.0, 2.0));

  @Test
  void tupleWeighsTheThreadsOwnRegionTimesTheOthersShareOfTime() {
    List<Tuple> tuples = draw(List.of(UNEVEN, SKEWED), 4, 1);

    assertThat(tuples)
        .extracting(Tuple::regions)
        .containsExactly(List.of(0, 0), List.of(0, 1), List.of(1, 0), List.of(1, 1));
    assertThat(weights(tuples, 0))
        .containsExactly(new double[] {0.25, 0.25, 0.25, 0.25}, within(1e-12));
    assertThat(weights(tuples, 1))
        .containsExactly(
            new double[] {0.8 * 0.25, 0.2 * 0.25, 0.8 * 0.75, 0.2 * 0.75}, within(1e-12));
  }

  @Test
  void drawsNoMoreThanTheLimitAndTheSameForOneSeed() {
    List<Phases> threads = Collections.nCopies(8, MANY);

    assertThat(draw(threads, 6, 1)).hasSize(6).isEqualTo(draw(threads, 6, 1));
    assertThat(draw(threads, 6, 2)).isNotEqualTo(draw(threads, 6, 1));
  }

  @Test
  void givenRoomEveryRegionRunsAndKeepsItsWeight() {
    for (long seed = 0; seed < 20; seed++) {
      List<Tuple> tuples = draw(List.of(MANY, UNEVEN, MANY), 5, seed);

      for (int region = 0; region < MANY.size(); region++) {
        int own = region;
        assertThat(mean(tuples, regions -> regions.get(0) == own ? 1 : 0))
            .isCloseTo(MANY.weights().get(region), within(1e-12));
      }
    }
  }

  @Test
  void theDrawIsStratifiedByShareOfTime() {
    for (long seed = 0; seed < 20; seed++) {
      List<Tuple> tuples = draw(List.of(UNEVEN, MANY, MANY, MANY, MANY, MANY, MANY, MANY), 4, seed);

      assertThat(tuples).extracting(t -> t.regions().get(0)).containsExactlyInAnyOrder(0, 1, 1, 1);
    }
  }

  @Test
  void regionDrawnMoreOftenDoesNotWeighMore() {
    List<Tuple> tuples = draw(List.of(UNEVEN, MANY, MANY, MANY), 4, 1);

    assertThat(mean(tuples, regions -> regions.get(0))).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void drawnTuplesEstimateWhatAllTuplesGive() {
    List<Phases> threads = List.of(MANY, MANY, UNEVEN);
    ToDoubleFunction<List<Integer>> cpi = r -> (1 + r.get(0)) * (1 + r.get(1) + 2 * r.get(2));
    // The factors are independent: own regions by instructions, the others' by time.
    double own = 1 + 0.3 + 2 * 0.15 + 3 * 0.1 + 4 * 0.05;
    double others = 1 + (0.15 + 2 * 0.6 + 3 * 0.1 + 4 * 0.1) / 1.35 + 2 * 0.75;

    double estimate =
        LongStream.range(0, 2000)
            .mapToDouble(seed -> mean(draw(threads, 10, seed), cpi))
            .average()
            .orElseThrow();

    assertThat(mean(draw(threads, 50, 1), cpi)).isCloseTo(own * others, within(1e-9));
    assertThat(estimate).isCloseTo(own * others, within(0.02 * own * others));
  }

  @Test
  void anotherMachineGetsTheSameTuplesWithItsOwnWeights() {
    TupleDraw draw = new TupleDraw(List.of(SKEWED, UNEVEN), 4, 1);
    Phases even = Phases.of(List.of(0.5, 0.5), List.of(2.0, 2.0));

    assertThat(weights(draw.weighedBy(List.of(SKEWED, even)), 0))
        .containsExactly(new double[] {0.4, 0.4, 0.1, 0.1}, within(1e-12));
  }

  private static List<Tuple> draw(List<Phases> threads, int limit, long seed) {
    return new TupleDraw(threads, limit, seed).weighedBy(threads);
  }

  private static double[] weights(List<Tuple> tuples, int thread) {
    return tuples.stream().mapToDouble(tuple -> tuple.weights().get(thread)).toArray();
  }

  private static double mean(List<Tuple> tuples, ToDoubleFunction<List<Integer>> figure) {
    return tuples.stream()
        .mapToDouble(tuple -> tuple.weights().get(0) * figure.applyAsDouble(tuple.regions()))
        .sum();
  }
}
