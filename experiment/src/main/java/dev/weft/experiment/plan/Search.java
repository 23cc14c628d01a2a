package dev.weft.experiment.plan;

import java.math.BigDecimal;
import java.util.List;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A spec's {@code optimize}, with its candidates drawn and resolved.
 *
 * @param objectives metrics, or {@code area}
 * @param budget the most jobs, stored ones included
 * @param candidates in the order drawn, so that the first few of them are a sample too
 */
public record Search(
    List<String> objectives,
    List<Constraint> constraints,
    long budget,
    long seed,
    SearchSpace space,
    List<Candidate> candidates) {

  /** The one figure that needs no job. */
  public static final String AREA = "area";

  /**
   * A bound on a figure.
   *
   * @param ofBaseline whether {@code value} is a multiple of the baseline's figure
   */
  public record Constraint(String figure, boolean atMost, double value, boolean ofBaseline) {
    /** Returns the part of the bound by which a figure misses it, or 0 if it is met. */
    public double shortfall(double actual, ToDoubleFunction<String> baseline) {
      double bound = ofBaseline ? value * baseline.applyAsDouble(figure) : value;
      double excess = atMost ? actual - bound : bound - actual;
      return Math.max(0, bound == 0 ? excess : excess / bound);
    }

    @Override
    public String toString() {
      String number = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
      String relative = value == 1 ? "baseline" : number + " * baseline";
      return figure + (atMost ? " <= " : " >= ") + (ofBaseline ? relative : number);
    }
  }

  /**
   * What became of the combinations of policy and values before any job.
   *
   * @param examined all of them, or a sample of a large space
   * @param refused by validation
   * @param firstRefusal one of those, and why
   * @param repeats the same core as the baseline or an earlier one
   * @param excluded by a constraint on area
   */
  public record SearchSpace(
      long combinations,
      int examined,
      int refused,
      @Nullable String firstRefusal,
      int repeats,
      int excluded) {}

  /**
   * One design.
   *
   * @param policy its name in the spec
   * @param settings the values from the ranges that apply to it
   * @param variant named for both, and at no sweep point: a report treats it as a policy
   */
  public record Candidate(
      String policy, SortedMap<String, Object> settings, Plan.Variant variant) {}

  /** Returns the keys of the objectives and of the constrained figures. */
  public List<String> figures() {
    return Stream.concat(objectives.stream(), constraints.stream().map(Constraint::figure))
        .distinct()
        .toList();
  }

  /** Returns how many candidates must be measured in full, if there are so many. */
  public int leastFinalists() {
    return Math.min(candidates.size(), 2 * objectives.size());
  }
}
