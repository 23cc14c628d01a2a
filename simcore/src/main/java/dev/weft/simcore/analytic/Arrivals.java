package dev.weft.simcore.analytic;

import java.util.Arrays;

/**
 * The second half of a cycle: a Poisson number of requests for registers, served one at a time
 * until the pool is full. While no thread meets its cap, this equals equations 35 to 42.
 */
final class Arrivals implements Step {
  private final States states;
  private final double[] shares;
  private final double[] requests;

  /** For each state, the chance that a request leaves it as it is. */
  private final double[] unmoved;

  private Arrivals(States states, double[] rates, boolean dropsAtCap) {
    this.states = states;
    double sum = Arrays.stream(rates).reduce(0, Double::sum);
    shares = Vectors.times(1 / sum, rates);
    requests = Series.poisson(sum);
    unmoved = new double[states.size()];
    for (int state = 0; state < states.size(); state++) {
      for (int thread = 0; thread < shares.length; thread++) {
        if (states.more(thread)[state] == States.NONE && (dropsAtCap || states.free(state) == 0)) {
          unmoved[state] += shares[thread];
        }
      }
    }
  }

  /** A request from a thread at its cap is discarded. */
  static Arrivals droppingAtCap(States states, double[] rates) {
    return new Arrivals(states, rates, true);
  }

  /** Leaves out the cycles in which a thread would pass its cap, so rows sum to less than 1. */
  static Arrivals withinCap(States states, double[] rates) {
    return new Arrivals(states, rates, false);
  }

  @Override
  public double[] after(double[] before) {
    double[] served = before.clone();
    double[] after = new double[before.length];
    for (double chance : requests) {
      Vectors.add(after, chance, served);
      serveOne(served);
    }
    return after;
  }

  /** Fullest first, so that what has just moved up does not move again. */
  private void serveOne(double[] distribution) {
    for (int state = distribution.length - 1; state >= 0; state--) {
      double mass = distribution[state];
      distribution[state] = mass * unmoved[state];
      for (int thread = 0; thread < shares.length; thread++) {
        int next = states.more(thread)[state];
        if (next != States.NONE) {
          distribution[next] += mass * shares[thread];
        }
      }
    }
  }
}
