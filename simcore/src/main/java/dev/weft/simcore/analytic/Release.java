package dev.weft.simcore.analytic;

import java.util.Arrays;

/**
 * The first half of a cycle (equations 25 to 34). Below the width, each held register is freed
 * independently. The remaining chance goes to releases of exactly the width, in multinomial shares.
 * The paper's shares include releasing more than a thread holds, so ours are renormalised.
 *
 * <p>Both kinds of weight are products over threads, so the matrix is applied a thread at a time.
 */
final class Release implements Step {
  private final States states;
  private final int width;

  // These two are by thread, registers held, then registers freed.
  private final double[][][] independent;
  private final double[][][] multinomial;

  /** For each state, the factor that turns multinomial weights into chances. */
  private final double[] fullWidthScale;

  Release(States states, double[] chances, int width) {
    this.states = states;
    this.width = width;
    int counts = states.total(states.size() - 1) + 1;
    double sum = Arrays.stream(chances).reduce(0, Double::sum);
    independent = new double[chances.length][counts][];
    multinomial = new double[chances.length][counts][];
    for (int thread = 0; thread < chances.length; thread++) {
      double chance = chances[thread];
      Arrays.setAll(independent[thread], held -> Series.binomial(held, chance, width - 1));
      Arrays.setAll(
          multinomial[thread], held -> Series.exponential(chance / sum, Math.min(held, width)));
    }
    fullWidthScale = new double[states.size()];
    Arrays.setAll(fullWidthScale, this::fullWidthScale);
  }

  @Override
  public double[] after(double[] before) {
    double[] scaled = new double[before.length];
    Arrays.setAll(scaled, state -> before[state] * fullWidthScale[state]);
    double[] after = byRegistersFreed(scaled, multinomial, width)[width];
    for (double[] part : byRegistersFreed(before.clone(), independent, width - 1)) {
      Vectors.add(after, 1, part);
    }
    return after;
  }

  private double fullWidthScale(int state) {
    return states.total(state) < width
        ? 0
        : Series.tail(together(independent, state), width) / together(multinomial, state)[width];
  }

  private double[] together(double[][][] weights, int state) {
    double[] all = {1};
    for (int thread = 0; thread < states.threads(); thread++) {
      all = Series.product(all, weights[thread][states.held(thread, state)], width);
    }
    return all;
  }

  private double[][] byRegistersFreed(double[] start, double[][][] weights, int most) {
    double[][] parts = new double[most + 1][];
    Arrays.setAll(parts, freed -> freed == 0 ? start : new double[start.length]);
    for (int thread = 0; thread < states.threads(); thread++) {
      // Downwards, so that what a thread has just freed is not spread again.
      for (int freed = most; freed >= 0; freed--) {
        spread(parts, freed, thread, weights[thread]);
      }
    }
    return parts;
  }

  private void spread(double[][] parts, int freed, int thread, double[][] weights) {
    double[] from = parts[freed];
    int[] fewer = states.fewer(thread);
    for (int state = 0; state < from.length; state++) {
      double mass = from[state];
      if (mass != 0) {
        double[] weight = weights[states.held(thread, state)];
        from[state] = mass * weight[0];
        int target = state;
        int end = Math.min(weight.length, parts.length - freed);
        for (int own = 1; own < end; own++) {
          target = fewer[target];
          parts[freed + own][target] += mass * weight[own];
        }
      }
    }
  }
}
