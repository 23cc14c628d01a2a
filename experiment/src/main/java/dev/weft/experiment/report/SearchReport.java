package dev.weft.experiment.report;

import dev.weft.experiment.plan.Search;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a search went, and what it found. It gives no figure of a candidate that was dropped.
 *
 * @param jobs those that the search has asked for so far, stored or not
 * @param sweepJobs those of a sweep of the whole space; an estimate unless all of it was examined,
 *     and absent until the tuples are known
 * @param candidates the designs that were fit to run; the first round takes what the budget allows
 * @param rounds those that have begun
 * @param finished whether no result is awaited
 * @param finalists the designs measured in full, the baseline among them: the front, then the other
 *     feasible ones, each by the first objective. Empty until the search has finished
 * @param best the name of the feasible design that is best in the first objective
 */
public record SearchReport(
    List<String> objectives,
    List<String> constraints,
    long budget,
    long jobs,
    @Nullable Long sweepJobs,
    Search.SearchSpace space,
    int candidates,
    List<SearchRound> rounds,
    boolean finished,
    List<Finalist> finalists,
    @Nullable String best) {

  /**
   * Candidates compared on the same work.
   *
   * @param tuples run by each, those of earlier rounds included
   * @param mixes that these tuples belong to
   * @param jobs added by this round
   * @param failed candidates that were dropped because one of their jobs failed
   */
  public record SearchRound(int candidates, int tuples, int mixes, int jobs, int failed) {}

  /**
   * A design that was measured in full.
   *
   * @param name the {@code policy} of its rows
   * @param policy its name in the spec
   * @param settings its values from the ranges
   * @param figures geometric means over the mixes, of the objectives and the constrained figures
   * @param unmet the constraints that it breaks; empty if it is feasible
   * @param onFront whether it is feasible, and no feasible finalist is at least as good in every
   *     objective and better in one
   */
  public record Finalist(
      String name,
      String policy,
      Map<String, Object> settings,
      SortedMap<String, Double> figures,
      List<String> unmet,
      boolean onFront) {}

  /** Returns the keys of the finalists' figures, the objectives first. */
  List<String> figureKeys() {
    return Stream.concat(
            objectives.stream(), finalists.stream().flatMap(it -> it.figures().keySet().stream()))
        .distinct()
        .toList();
  }
}
