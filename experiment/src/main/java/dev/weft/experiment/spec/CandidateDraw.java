package dev.weft.experiment.spec;

import dev.weft.experiment.job.Core;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.plan.Search;
import dev.weft.experiment.plan.Seeds;
import dev.weft.experiment.report.Figures;
import dev.weft.experiment.report.Report;
import dev.weft.simcore.setting.BadSettingException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Draws a search's candidates from the policies and the ranges, without replacement. */
final class CandidateDraw {
  private final Variants resolver;
  private final List<PolicyChoice> policies;
  private final Sweep ranges;
  private final long combinations;
  private final Set<Core> seen = new HashSet<>();
  private final List<Search.Candidate> candidates = new ArrayList<>();
  private int examined;
  private int refused;
  private int repeats;
  private int excluded;
  private @Nullable String firstRefusal;

  /** What a design's area depends on, besides the design. */
  record Areas(Map<String, Double> technology, List<Plan.Mix> mixes) {
    Predicate<Plan.Variant> within(List<Search.Constraint> constraints, Plan.Variant baseline) {
      double ofBaseline = of(baseline);
      return design ->
          constraints.stream()
              .filter(bound -> bound.figure().equals(Search.AREA))
              .allMatch(bound -> bound.shortfall(of(design), key -> ofBaseline) == 0);
    }

    private double of(Plan.Variant design) {
      return Figures.area(technology, mixes, design);
    }
  }

  CandidateDraw(
      Variants resolver, List<PolicyChoice> policies, Sweep ranges, Plan.Variant baseline) {
    this.resolver = resolver;
    this.policies = policies;
    this.ranges = ranges;
    this.combinations = (long) ranges.size() * policies.size();
    seen.add(baseline.core());
  }

  /** Examines all of a small space, and of a large one no more than the budget could run. */
  void fill(long budget, long seed, Predicate<Plan.Variant> fits) {
    long wanted =
        combinations <= Limits.CANDIDATES ? combinations : Math.min(budget, Limits.CANDIDATES);
    Random random = Seeds.random(seed);
    // A Fisher-Yates shuffle that holds only the places that it has disturbed.
    Map<Long, Long> moved = new HashMap<>();
    while (!isWhole() && examined < Limits.VARIANTS && candidates.size() < wanted) {
      long next = examined++;
      long place = next + Math.floorMod(random.nextLong(), combinations - next);
      long index = moved.getOrDefault(place, place);
      moved.put(place, moved.getOrDefault(next, next));
      examine(
          policies.get((int) (index % policies.size())),
          ranges.point(index / policies.size()),
          fits);
    }
  }

  boolean isWhole() {
    return examined == combinations;
  }

  List<Search.Candidate> candidates() {
    return candidates;
  }

  Search.SearchSpace space() {
    return new Search.SearchSpace(combinations, examined, refused, firstRefusal, repeats, excluded);
  }

  private void examine(PolicyChoice policy, List<Change> point, Predicate<Plan.Variant> fits) {
    Plan.Variant design;
    try {
      design = resolver.design(policy, point);
    } catch (BadSettingException e) {
      if (refused++ == 0) {
        firstRefusal =
            policy.name() + Report.sweepLabel(Change.values(point)) + ": " + e.getMessage();
      }
      return;
    }
    if (!seen.add(design.core())) {
      repeats++;
    } else if (!fits.test(design)) {
      excluded++;
    } else {
      candidates.add(new Search.Candidate(policy.name(), design.sweep(), named(design)));
    }
  }

  private static Plan.Variant named(Plan.Variant design) {
    return new Plan.Variant(
        design.policy() + Report.sweepLabel(design.sweep()),
        design.preset(),
        new TreeMap<>(),
        design.core(),
        design.alone(),
        design.settleNeeded());
  }
}
