package dev.weft.experiment.search;

import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.plan.Search;
import dev.weft.experiment.plan.Tuple;
import dev.weft.experiment.report.Figures;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Judges designs on one round's work. A part of the work can be far less fair, say, than the whole,
 * so each figure is scaled by the baseline's on the whole over the baseline's on that part. That
 * changes no order, and lets a constraint be held against its number.
 */
final class Judge {
  private final Search search;
  private final Function<Plan.Variant, Optional<Figures>> onPart;
  private final Figures baselineOnPart;
  private final Figures baseline;

  Judge(
      Plan plan,
      Search search,
      Map<String, JobResult> results,
      Map<Plan.Mix, List<Tuple>> part,
      Figures baseline) {
    this.search = search;
    this.onPart = Figures.over(plan, results, part);
    this.baselineOnPart = onPart.apply(plan.firstOfBaseline()).orElseThrow();
    this.baseline = baseline;
  }

  /** Gives nothing if one of its jobs failed, or lacks a counter that a figure needs. */
  Optional<Standing> standing(Search.Candidate candidate) {
    List<String> keys = search.figures();
    return onPart
        .apply(candidate.variant())
        .filter(own -> own.values().keySet().containsAll(keys))
        .map(own -> Standing.of(candidate, scaled(own, keys), baseline, search));
  }

  private Figures scaled(Figures own, List<String> keys) {
    SortedMap<String, Double> values = new TreeMap<>();
    for (String key : keys) {
      double part = baselineOnPart.get(key);
      values.put(key, part == 0 ? own.get(key) : own.get(key) * (baseline.get(key) / part));
    }
    return new Figures(values, own.starved());
  }
}
