package dev.weft.simcore.analytic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the distribution that a chain leaves unchanged. Plain iteration takes many times the
 * longest holding time, so it alternates with GMRES (Saad and Schultz), which by itself can stall.
 */
final class SteadyState {
  private static final int PLAIN_STEPS = 8;
  static final int DIRECTIONS = 80;

  private SteadyState() {}

  /** Returns a distribution that one more step changes by at most {@code tolerance} in all. */
  static double[] of(Step chain, int states, double tolerance) {
    double[] guess = new double[states];
    guess[0] = 1;
    for (int plainSteps = PLAIN_STEPS; ; plainSteps *= 2) {
      for (int step = 0; step < plainSteps; step++) {
        guess = chain.after(guess);
      }
      improve(guess, chain, tolerance / Math.sqrt(states));
      guess = asDistribution(guess);
      if (Arrays.stream(change(guess, chain)).map(Math::abs).reduce(0, Double::sum) <= tolerance) {
        return guess;
      }
    }
  }

  private static double[] asDistribution(double[] guess) {
    double[] chances = Arrays.stream(guess).map(chance -> Math.max(0, chance)).toArray();
    return Vectors.times(1 / Arrays.stream(chances).reduce(0, Double::sum), chances);
  }

  private static double[] change(double[] vector, Step chain) {
    double[] change = chain.after(vector);
    Vectors.add(change, -1, vector);
    return change;
  }

  /** One round of GMRES: adds the combination of directions that leaves the least change. */
  private static void improve(double[] guess, Step chain, double goal) {
    List<double[]> directions = new ArrayList<>();
    double[] next = change(guess, chain);
    double length = Math.sqrt(Vectors.dot(next, next));
    LeastSquares fit = new LeastSquares(length, DIRECTIONS);
    while (directions.size() < DIRECTIONS && fit.residual() > goal) {
      double[] direction = Vectors.times(1 / length, next);
      directions.add(direction);
      next = change(direction, chain);
      double[] column = new double[directions.size() + 1];
      for (int i = 0; i < directions.size(); i++) {
        column[i] = Vectors.dot(next, directions.get(i));
        Vectors.add(next, -column[i], directions.get(i));
      }
      length = Math.sqrt(Vectors.dot(next, next));
      column[directions.size()] = length;
      fit.add(column);
    }
    double[] amounts = fit.solution();
    for (int i = 0; i < amounts.length; i++) {
      Vectors.add(guess, -amounts[i], directions.get(i));
    }
  }
}
