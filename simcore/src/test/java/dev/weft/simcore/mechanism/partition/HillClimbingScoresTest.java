package dev.weft.simcore.mechanism.partition;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.pipeline.Limits;
import dev.weft.simcore.pipeline.Partitioner;
import dev.weft.simcore.pipeline.Resource;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HillClimbingScoresTest {
  private static final int NONE = Limits.NONE;

  /** Alone, the threads commit 3000 and 100, as in section 4.3 of Wang, Koren and Krishna. */
  private static Partitioner measured(String score) {
    Partitioner hill = Imposed.partitioner("hill-climbing", 2, "", "score=" + score);
    if (!score.equals("throughput")) {
      new GivenEpoch(3000, 0).end(hill, 1);
      new GivenEpoch(0, 100).end(hill, 1);
    }
    return hill;
  }

  /** The second trial's IPCs are given; the first's are (1.5, 0.09). */
  @ParameterizedTest
  @CsvSource({
    "throughput, 2100, 60, 1",
    "weighted, 2100, 60, 0",
    "weighted, 2040, 68, 0",
    "harmonic, 2040, 68, 1",
    "weighted, 3000, 45, 1",
    "harmonic, 3000, 45, 0"
  })
  void eachScorePicksItsOwnWinner(String score, long first, long second, int winner) {
    Partitioner hill = measured(score);
    new GivenEpoch(1500, 90).end(hill, 1);
    new GivenEpoch(first, second).end(hill, 1);
    assertThat(Imposed.gates(hill, Resource.INT_REGISTERS))
        .first()
        .isEqualTo(winner == 0 ? 136 : 128);
  }

  @Test
  void eachThreadRunsAloneAtTheStartAndThenOneInTurnEvery40Trials() {
    Partitioner hill = Imposed.partitioner("hill-climbing", 2, "", "score=weighted");
    Map<Integer, List<Integer>> solos = new TreeMap<>();
    for (int epoch = 0; epoch < 100; epoch++) {
      if (Imposed.bounds(hill).contains(0)) {
        solos.put(epoch, List.copyOf(Imposed.bounds(hill)));
        assertThat(Imposed.gates(hill, Resource.ROB)).contains(NONE);
      }
      new GivenEpoch(10, 10).end(hill, 1);
    }
    assertThat(solos)
        .isEqualTo(
            Map.of(
                0,
                List.of(NONE, 0),
                1,
                List.of(0, NONE),
                42,
                List.of(NONE, 0),
                83,
                List.of(0, NONE)));
  }

  @Test
  void waitingThreadGoesOnWhenTheOneBeingMeasuredLeaves() {
    Partitioner hill = Imposed.partitioner("hill-climbing", 2, "", "score=harmonic");
    hill.threadLeft(0);
    assertThat(Imposed.bounds(hill)).containsExactly(NONE);
  }
}
