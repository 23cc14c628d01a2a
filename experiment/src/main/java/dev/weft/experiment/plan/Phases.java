package dev.weft.experiment.plan;

import java.util.Arrays;
import java.util.List;

/** A workload's regions: the share of its instructions in each, and the share of its time. */
record Phases(List<Double> weights, List<Double> timeShares) {

  static Phases of(List<Double> weights, List<Double> aloneCpis) {
    double[] times = new double[weights.size()];
    Arrays.setAll(times, region -> weights.get(region) * aloneCpis.get(region));
    double total = Arrays.stream(times).reduce(0, Double::sum);
    return new Phases(weights, Arrays.stream(times).mapToObj(time -> time / total).toList());
  }

  int size() {
    return weights.size();
  }
}
