package dev.weft.simcore.analytic;

import java.util.Arrays;

/**
 * The second half of a cycle as published (equations 46 to 49). Threads rename as if there were no
 * cap. Then, while any is over it, one register is taken back from a thread that has gained in this
 * cycle, chosen in proportion to its arrival rate. Only the chances that are moved so are stored.
 */
final class Absorption implements Step {
  private final States states;
  private final Step withinCap;
  private final Row[] absorbed;

  /** What the threads can gain in a cycle with no cap. */
  private final States gains;

  private final double[] requests;

  /** For each gain, its chance among those of the same total. */
  private final double[] multinomial;

  /** By thread and gain, the chance that this thread is the one to give a register back. */
  private final double[][] givesBack;

  private record Row(int[] targets, double[] chances) {}

  Absorption(States states, double[] rates) {
    this.states = states;
    withinCap = Arrivals.withinCap(states, rates);
    gains = new States(rates.length, states.free(0), states.free(0));
    double sum = Arrays.stream(rates).reduce(0, Double::sum);
    requests = Arrays.copyOf(Series.poisson(sum), states.free(0) + 1);
    multinomial = new double[gains.size()];
    multinomial[0] = 1;
    givesBack = new double[rates.length][gains.size()];
    for (int gain = 1; gain < gains.size(); gain++) {
      weigh(gain, rates, sum);
    }
    absorbed = new Row[states.size()];
    Arrays.setAll(absorbed, this::absorbedFrom);
  }

  @Override
  public double[] after(double[] before) {
    double[] after = withinCap.after(before);
    for (int state = 0; state < before.length; state++) {
      Row row = absorbed[state];
      for (int i = 0; i < row.targets.length; i++) {
        after[row.targets[i]] += before[state] * row.chances[i];
      }
    }
    return after;
  }

  private void weigh(int gain, double[] rates, double sum) {
    double ofGainers = 0;
    for (int thread = 0; thread < rates.length; thread++) {
      if (gains.held(thread, gain) > 0) {
        ofGainers += rates[thread];
        multinomial[gain] += multinomial[gains.fewer(thread)[gain]] * rates[thread] / sum;
      }
    }
    for (int thread = 0; thread < rates.length; thread++) {
      givesBack[thread][gain] = gains.held(thread, gain) > 0 ? rates[thread] / ofGainers : 0;
    }
  }

  private Row absorbedFrom(int start) {
    int[] targets = targetsFrom(start);
    int free = states.free(start);
    double fillsPool = Series.tail(requests, free);
    double[] moved = new double[targets.length];
    for (int gain = targets.length - 1; gain > 0; gain--) {
      if (targets[gain] == States.NONE) {
        int total = gains.total(gain);
        double direct = multinomial[gain] * (total == free ? fillsPool : requests[total]);
        giveBack(gain, moved[gain] + direct, moved);
        moved[gain] = 0;
      }
    }
    int kept = 0;
    for (int gain = 0; gain < targets.length; gain++) {
      if (moved[gain] > 0) {
        targets[kept] = targets[gain];
        moved[kept++] = moved[gain];
      }
    }
    return new Row(Arrays.copyOf(targets, kept), Arrays.copyOf(moved, kept));
  }

  private void giveBack(int gain, double chance, double[] moved) {
    for (int thread = 0; thread < gains.threads(); thread++) {
      int smaller = gains.fewer(thread)[gain];
      if (smaller != States.NONE) {
        moved[smaller] += chance * givesBack[thread][gain];
      }
    }
  }

  /** For each gain that fits in the pool, the state that it leads to, or none if over the cap. */
  private int[] targetsFrom(int start) {
    int[] targets = new int[ChainSize.states(gains.threads(), states.free(start)).intValueExact()];
    targets[0] = start;
    for (int gain = 1; gain < targets.length; gain++) {
      int thread = 0;
      while (gains.held(thread, gain) == 0) {
        thread++;
      }
      int previous = targets[gains.fewer(thread)[gain]];
      targets[gain] = previous == States.NONE ? States.NONE : states.more(thread)[previous];
    }
    return targets;
  }
}
