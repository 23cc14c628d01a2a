package dev.weft.experiment.report;

import dev.weft.experiment.job.Measurement;
import dev.weft.experiment.report.Report.CoreRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The whole core's figures over the tuples of a row. Counts per cycle are weighted by each tuple's
 * share of the time and added; rates per instruction come from dividing those sums.
 */
final class CoreTotals {
  static final String COMMITTED = "committed";

  /** A job has these only once its policy has switched a bank. */
  private static final List<String> OF_BANKS =
      List.of("occupancy.robOff", "occupancy.robDraining", "robBankPowerOffs");

  private final List<Measurement> runs = new ArrayList<>();
  private final List<List<Double>> threadWeights = new ArrayList<>();
  private boolean switchesBanks;

  void add(List<Double> weights, Measurement run) {
    threadWeights.add(weights);
    runs.add(run);
    switchesBanks |= OF_BANKS.stream().anyMatch(run.counters()::containsKey);
  }

  List<Measurement> runs() {
    return runs;
  }

  @Nullable CoreRow toRow() {
    if (runs.isEmpty() || !runs.stream().allMatch(run -> run.counters().containsKey(COMMITTED))) {
      return null;
    }
    double[] time = timeShares();
    WeightedCounts perCycle = new WeightedCounts();
    for (int tuple = 0; tuple < time.length; tuple++) {
      perCycle.add(countersOf(runs.get(tuple)), time[tuple], cyclesOf(runs.get(tuple)));
    }
    double ipc = sum(instructionsPerCycle());
    return new CoreRow(
        ipc, perCycle.cycleShares(1), perCycle.occupancies(1), perCycle.eventsPerThousand(ipc));
  }

  /** Each tuple's share of the instructions that the core commits. */
  double[] instructionShares() {
    return normalised(instructionsPerCycle());
  }

  /** As for a thread, committing nothing counts as one instruction. */
  static long instructionsOf(Measurement run) {
    return Math.max(1, run.counters().getOrDefault(COMMITTED, 0L));
  }

  /** What each tuple adds to the core's IPC. */
  private double[] instructionsPerCycle() {
    double[] time = timeShares();
    double[] parts = new double[time.length];
    Arrays.setAll(parts, at -> time[at] * instructionsOf(runs.get(at)) / cyclesOf(runs.get(at)));
    return parts;
  }

  /**
   * A thread spends weight times CPI of its time in a tuple. The threads disagree only as far as
   * their slowdowns differ between tuples, and none has the better claim, so this is their mean.
   */
  private double[] timeShares() {
    double[] shares = new double[runs.size()];
    for (int thread = 0; thread < threadWeights.get(0).size(); thread++) {
      double[] own = timeSharesOf(thread);
      Arrays.setAll(shares, tuple -> shares[tuple] + own[tuple]);
    }
    return normalised(shares);
  }

  private double[] timeSharesOf(int thread) {
    double[] times = new double[runs.size()];
    Arrays.setAll(
        times, at -> threadWeights.get(at).get(thread) * runs.get(at).threads().get(thread).cpi());
    return normalised(times);
  }

  private Map<String, Long> countersOf(Measurement run) {
    Map<String, Long> counters = new HashMap<>(run.counters());
    if (switchesBanks) {
      OF_BANKS.forEach(name -> counters.putIfAbsent(name, 0L));
    }
    return counters;
  }

  private static long cyclesOf(Measurement run) {
    return Math.max(1, run.cycles());
  }

  private static double[] normalised(double[] values) {
    double total = sum(values);
    return Arrays.stream(values).map(value -> value / total).toArray();
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).reduce(0, Double::sum);
  }
}
