package dev.weft.experiment.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ClusteringTest {
  private static final double[] X = {1, 1, -1, -1};
  private static final double[] Y = {5, 3, 5, 3};

  @Test
  void correlatedStatisticsShareAComponentWhateverTheirScale() {
    double[] scaled = {-900, -900, 100, 100};
    double[] constant = {0.3, 0.1 + 0.2, 0.3, 0.3};
    double[] unknown = {1, 2, Double.NaN, 4};

    PrincipalComponents found = PrincipalComponents.of(List.of(Y, constant, X, unknown, scaled));

    assertThat(found.used()).containsExactly(0, 2, 4);
    assertThat(found.scores()).hasSize(2);
    // The eigenvalues are 2, 1 and 0.
    assertThat(Math.abs(found.scores().get(0)[0])).isCloseTo(Math.sqrt(2), within(1e-9));
    assertThat(Math.abs(found.scores().get(1)[0])).isCloseTo(1, within(1e-9));
  }

  /** With a correlation of r, the first of two components holds (1 + r) / 2. */
  @Test
  void componentsAreKeptUntilTheyHoldOver99Percent() {
    PrincipalComponents close = PrincipalComponents.of(List.of(X, correlated(0.982)));

    assertThat(close.scores()).hasSize(1);
    assertThat(close.variance()).isCloseTo(0.991, within(1e-9));
    assertThat(PrincipalComponents.of(List.of(X, correlated(0.978))).scores()).hasSize(2);
  }

  /**
   * Joining 5 to {0, 1, 2} costs 3/4 x 16 = 12, and to 9.5 only 1/2 x 20.25, though it is farther.
   */
  @Test
  void wardJoinsWhatAddsLeastError() {
    double[][] points = {{0}, {5}, {1}, {9.5}, {2}};

    List<Cluster> clusters = new WardLinkage(points).cut(2);

    assertThat(clusters).map(Cluster::members).containsExactly(List.of(0, 2, 4), List.of(1, 3));
    assertThat(clusters).map(each -> each.representative(points)).containsExactly(2, 1);
  }

  /** The error is 4 and the variance 4 / (4 - 2). Each cluster has two parameters. */
  @Test
  void bicFollowsItsFormula() {
    double expected = -2 * Math.log(4 * Math.PI) - 1 + 4 * Math.log(0.5) - 2 * Math.log(4);

    assertThat(new WardLinkage(new double[][] {{0}, {2}, {10}, {12}}).bic(2))
        .isCloseTo(expected, within(1e-12));
  }

  @Test
  void theFirstScoreWithinTwoPercentIsTaken() {
    assertThat(WardLinkage.firstNearTheBest(new double[] {-300, -102.1, -101.9, -100}))
        .isEqualTo(2);
    assertThat(WardLinkage.firstNearTheBest(new double[] {97.9, 98.1, 100})).isEqualTo(1);
  }

  @Test
  void plantedClustersAreFound() {
    Random random = new Random(1);
    double[][] points = new double[60][6];
    for (int i = 0; i < points.length; i++) {
      Arrays.setAll(points[i], d -> 0.1 * random.nextGaussian());
      points[i][i % 5] += 3;
    }
    WardLinkage linkage = new WardLinkage(points);

    assertThat(linkage.bestCount()).isEqualTo(5);
    assertThat(linkage.cut(5))
        .allSatisfy(
            each -> assertThat(each.members()).hasSize(12).allMatch(i -> i % 5 == each.first()));
  }

  private static double[] correlated(double r) {
    double[] values = new double[X.length];
    Arrays.setAll(values, i -> r * X[i] + Math.sqrt(1 - r * r) * Y[i]);
    return values;
  }
}
