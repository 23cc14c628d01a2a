package dev.weft.experiment.report;

import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.plan.Planner;
import dev.weft.experiment.plan.Tuple;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A thread that meets a rare phase of another for much of its figures, because there were too few
 * tuples for each of its regions to meet the common ones.
 *
 * @param met the weight of the tuples in which it meets that phase
 * @param due the share of the other's time that the phase takes
 */
record RareCompany(String mix, String thread, String other, double met, double due) {
  private static final double LEAST_EXCESS = 0.2;
  private static final double LEAST_FACTOR = 3;

  /** The worst case of each mix that has one, the worst of all first. */
  static List<RareCompany> in(Plan plan, Planner planner) {
    return plan.mixes().stream()
        .flatMap(mix -> cases(mix, plan, planner).stream().max(byExcess()).stream())
        .sorted(byExcess().reversed())
        .toList();
  }

  private static List<RareCompany> cases(Plan.Mix mix, Plan plan, Planner planner) {
    List<Tuple> tuples = planner.tuples(mix, plan.firstOfBaseline());
    List<String> threads = mix.threads();
    List<RareCompany> cases = new ArrayList<>();
    for (int other = 0; other < threads.size() && !tuples.isEmpty(); other++) {
      List<Double> due = planner.timeShares(threads.get(other));
      for (int thread = 0; thread < threads.size(); thread++) {
        double[] met = new double[due.size()];
        for (Tuple tuple : tuples) {
          met[tuple.regions().get(other)] += tuple.weights().get(thread);
        }
        for (int region = 0; thread != other && region < met.length; region++) {
          cases.add(
              new RareCompany(
                  mix.name(),
                  threads.get(thread),
                  threads.get(other),
                  met[region],
                  due.get(region)));
        }
      }
    }
    cases.removeIf(it -> it.met - it.due < LEAST_EXCESS || it.met < LEAST_FACTOR * it.due);
    return cases;
  }

  private static Comparator<RareCompany> byExcess() {
    return Comparator.comparingDouble(it -> it.met - it.due);
  }
}
