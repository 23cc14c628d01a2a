package dev.weft.simcore.mechanism.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MlpPredictorTest {
  private static final long A = 0x1000;
  private static final long B = 0x1004;

  private final MlpPredictor predictor = new MlpPredictor(64, 2048);

  @Test
  void distanceIsToTheYoungestLongLoadWithinReach() {
    predictor.committed(100, A, true);
    predictor.committed(110, B, true);
    predictor.committed(164, B, true);
    assertThat(predictor.distance(A)).isZero();
    predictor.committed(165, B, true);
    assertThat(predictor.distance(A)).isEqualTo(64);
  }

  @Test
  void isolatedLoadHasNoDistanceWhateverItHadBefore() {
    predictor.committed(0, A, true);
    predictor.committed(30, B, true);
    predictor.committed(1000, A, true);
    assertThat(predictor.distance(A)).isEqualTo(30);
    assertThat(predictor.distance(B)).isZero();
    predictor.committed(2000, B, false);
    assertThat(predictor.distance(A)).isZero();
  }

  @Test
  void missIsExpectedAfterAsManyHitsAsLastTime() {
    List<Boolean> expected = new ArrayList<>();
    for (int run = 0; run < 12; run++) {
      expected.add(predictor.expectsLong(A));
      predictor.committed(run, A, run % 4 == 3);
    }
    assertThat(IntStream.range(0, 12).filter(expected::get)).containsExactly(7, 11);
  }
}
