package dev.weft.experiment.search;

import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.plan.Planner;
import dev.weft.experiment.plan.Seeds;
import dev.weft.experiment.plan.Tuple;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The tuples on which designs are compared, in the order in which rounds take them: the heaviest of
 * each mix, then the second of each, and so on. A tuple that the baseline failed on is left out.
 *
 * @param planned how many there would be if nothing had failed
 */
record Workset(List<Unit> units, int planned) {
  /** One job for each design. */
  record Unit(Plan.Mix mix, Tuple tuple) {}

  /** Every job of the baseline must have ended. */
  static Workset of(Plan plan, Planner planner, long seed) {
    // Specs list their mixes by class, and a short round should not see one class only.
    List<Plan.Mix> mixes = new ArrayList<>(plan.mixes());
    Collections.shuffle(mixes, Seeds.random(seed));
    Plan.Variant baseline = plan.firstOfBaseline();
    List<List<Unit>> layers = new ArrayList<>();
    int planned = 0;
    for (Plan.Mix mix : mixes) {
      List<Tuple> tuples = planner.tuples(mix, baseline);
      planned += tuples.size();
      List<Unit> own =
          tuples.stream()
              .sorted(Comparator.comparingDouble(Workset::weight).reversed())
              .map(tuple -> new Unit(mix, tuple))
              .filter(unit -> isMeasured(unit, baseline, planner))
              .toList();
      for (int rank = 0; rank < own.size(); rank++) {
        if (rank == layers.size()) {
          layers.add(new ArrayList<>());
        }
        layers.get(rank).add(own.get(rank));
      }
    }
    return new Workset(layers.stream().flatMap(List::stream).toList(), planned);
  }

  int size() {
    return units.size();
  }

  /** The first so many, by mix in the plan's order. */
  Map<Plan.Mix, List<Tuple>> first(int count, Plan plan) {
    Map<Plan.Mix, List<Tuple>> work = new LinkedHashMap<>();
    plan.mixes().forEach(mix -> work.put(mix, new ArrayList<>()));
    for (Unit unit : units.subList(0, count)) {
      work.computeIfAbsent(unit.mix(), mix -> new ArrayList<>()).add(unit.tuple());
    }
    work.values().removeIf(List::isEmpty);
    return work;
  }

  private static double weight(Tuple tuple) {
    return tuple.weights().stream().reduce(0.0, Double::sum);
  }

  private static boolean isMeasured(Unit unit, Plan.Variant baseline, Planner planner) {
    List<Optional<JobResult>> runs = new ArrayList<>();
    runs.add(planner.result(planner.mixJob(unit.mix(), baseline, unit.tuple())));
    for (int thread = 0; thread < unit.mix().threads().size(); thread++) {
      runs.add(
          planner
              .aloneResults(baseline.alone(), unit.mix().threads().get(thread))
              .get(unit.tuple().regions().get(thread)));
    }
    return runs.stream().allMatch(run -> run.filter(JobResult::succeeded).isPresent());
  }
}
