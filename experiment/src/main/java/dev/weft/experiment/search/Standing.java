package dev.weft.experiment.search;

import dev.weft.experiment.plan.Search;
import dev.weft.experiment.report.Figures;
import java.util.ArrayList;
import java.util.List;

/**
 * How a design did against the objectives and the constraints.
 *
 * @param gains one for each objective, negated where lower is better
 * @param shortfall the sum of the parts by which it misses the constraints
 */
record Standing(
    Search.Candidate candidate,
    Figures figures,
    List<Double> gains,
    List<String> unmet,
    double shortfall) {

  /** A starved thread's IPC is made up, and so is every figure that follows from it. */
  private static final String NO_STARVATION = "no starved thread";

  static Standing of(Search.Candidate candidate, Figures own, Figures baseline, Search search) {
    List<String> unmet = new ArrayList<>();
    double shortfall = 0;
    for (Search.Constraint constraint : search.constraints()) {
      double missed = constraint.shortfall(own.get(constraint.figure()), baseline::get);
      if (missed > 0) {
        unmet.add(constraint.toString());
        shortfall += missed;
      }
    }
    if (own.starved()) {
      unmet.add(NO_STARVATION);
      shortfall += 1;
    }
    List<Double> gains =
        search.objectives().stream()
            .map(key -> Figures.lowerIsBetter(key) ? -own.get(key) : own.get(key))
            .toList();
    return new Standing(candidate, own, gains, unmet, shortfall);
  }

  boolean isFeasible() {
    return unmet.isEmpty();
  }

  /** Tells whether it is feasible, as good as another in every objective, and better in one. */
  boolean dominates(Standing other) {
    boolean better = false;
    for (int i = 0; i < gains.size(); i++) {
      if (gains.get(i) < other.gains.get(i)) {
        return false;
      }
      better |= gains.get(i) > other.gains.get(i);
    }
    return better && isFeasible();
  }
}
