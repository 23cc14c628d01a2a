package dev.weft.experiment.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * The fewest principal components that hold over 99% of the variance of standardised statistics.
 *
 * @param used the indices of the statistics that are known throughout and vary
 * @param scores for each component, the coordinate of each observation
 * @param variance the share that the components hold; 1 if nothing varies
 */
record PrincipalComponents(List<Integer> used, List<double[]> scores, double variance) {
  private static final double ENOUGH = 0.99;

  /** Standardising would make a statistic of any smaller variation, which is rounding error. */
  private static final double LEAST_VARIATION = 1e-9;

  /** Takes, for each statistic, its value in each observation. */
  static PrincipalComponents of(List<double[]> statistics) {
    List<Integer> used =
        IntStream.range(0, statistics.size())
            .filter(i -> varies(statistics.get(i)))
            .boxed()
            .toList();
    if (used.isEmpty()) {
      return new PrincipalComponents(used, List.of(), 1);
    }
    RealMatrix standard =
        MatrixUtils.createRealMatrix(
            used.stream().map(i -> standardised(statistics.get(i))).toArray(double[][]::new));
    RealMatrix correlation =
        standard.multiplyTransposed(standard).scalarMultiply(1.0 / standard.getColumnDimension());
    EigenDecompositionSymmetric largestFirst = new EigenDecompositionSymmetric(correlation);
    List<double[]> scores = new ArrayList<>();
    double held = 0;
    for (int next = 0; held <= ENOUGH; next++) {
      scores.add(standard.preMultiply(largestFirst.getEigenvector(next).toArray()));
      held += largestFirst.getEigenvalue(next) / used.size();
    }
    return new PrincipalComponents(used, scores, Math.min(1, held));
  }

  private static boolean varies(double[] values) {
    return Arrays.stream(values).allMatch(Double::isFinite)
        && deviation(values) > LEAST_VARIATION * Math.abs(mean(values));
  }

  private static double[] standardised(double[] values) {
    double mean = mean(values);
    double deviation = deviation(values);
    return Arrays.stream(values).map(value -> (value - mean) / deviation).toArray();
  }

  private static double deviation(double[] values) {
    double mean = mean(values);
    return Math.sqrt(mean(Arrays.stream(values).map(x -> (x - mean) * (x - mean)).toArray()));
  }

  /** Adds in order: how DoubleStream.sum compensates for rounding differs between JDKs. */
  static double mean(double[] values) {
    return Arrays.stream(values).reduce(0, Double::sum) / values.length;
  }
}
