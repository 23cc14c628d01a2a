package dev.weft.experiment.spec;

import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.plan.Search;
import dev.weft.experiment.plan.Search.Constraint;
import dev.weft.experiment.report.Figures;
import dev.weft.simcore.setting.Suggestions;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code optimize}. */
final class SearchReader {
  static final String KEY = "optimize";

  private static final List<String> KEYS =
      List.of("ranges", "objective", "constraints", "budget", "seed");
  private static final String BOUND =
      "a bound such as fairness >= 0.7, area <= baseline or edp <= 1.05 * baseline";
  private static final String NUMBER = "(\\d{1,12}(?:\\.\\d{1,17})?|\\.\\d{1,17})";
  private static final Pattern CONSTRAINT =
      Pattern.compile(
          "(\\w+)\\h*(<=|>=|≤|≥)\\h*(?:" + NUMBER + "|(?:" + NUMBER + "\\h*[*×]\\h*)?baseline)",
          Pattern.CASE_INSENSITIVE);

  private final Node node;
  private final Faults faults;
  private final Fields fields;
  private final Sweep ranges;
  private final List<String> objectives;
  private final List<Constraint> constraints;
  private final long budget;
  private final long seed;

  /** Notes the faults of all that can be judged without the rest of the spec. */
  SearchReader(Node node, Faults faults) {
    this.node = node;
    this.faults = faults;
    fields = new Fields(node, faults, KEYS);
    ranges = fields.read("ranges", given -> Sweep.readRanges(given, faults)).orElse(Sweep.NONE);
    Map<String, Node> named = new HashMap<>();
    objectives =
        fields
            .require("objective", "weightedIpc")
            .map(given -> faults.readEach(asList(given), "a metric", it -> objective(it, named)))
            .orElse(List.of());
    constraints =
        fields
            .node("constraints")
            .filter(given -> !(given instanceof Node.Items list && list.values().isEmpty()))
            .map(given -> faults.readEach(asList(given), BOUND, SearchReader::constraint))
            .orElse(List.of());
    fields.require("budget", "500");
    budget = SamplingReader.count(fields, "budget", 1, 1, SpecReader.MAX_JOBS);
    seed = SamplingReader.count(fields, "seed", 1, 0, Integer.MAX_VALUE);
  }

  /**
   * Draws the candidates of a spec that is otherwise sound.
   *
   * @param jobsOf bounds the jobs that measure so many designs in full
   */
  Search resolve(
      Variants resolver,
      List<PolicyChoice> policies,
      Plan.Variant baseline,
      CandidateDraw.Areas areas,
      LongUnaryOperator jobsOf) {
    if (ranges.size() * policies.size() > Limits.COMBINATIONS) {
      throw node.fault("has more than 10^15 combinations; use fewer ranges or longer steps.");
    }
    resolver.refuseIdleRanges(policies, ranges);
    faults.throwIfAny();
    CandidateDraw draw = new CandidateDraw(resolver, policies, ranges, baseline);
    draw.fill(budget, seed, areas.within(constraints, baseline));
    Search search =
        new Search(objectives, constraints, budget, seed, draw.space(), draw.candidates());
    if (search.candidates().isEmpty()) {
      throw node.fault(nothingToSearch(search.space()));
    }
    // A budget that is too small may also have drawn too few.
    long finalists = draw.isWhole() ? search.leastFinalists() : 2L * objectives.size();
    long least = jobsOf.applyAsLong(1 + finalists);
    if (budget < least) {
      throw fields
          .node("budget")
          .orElse(node)
          .fault(
              String.format(
                  Locale.ROOT,
                  "%d is too small to measure the baseline and %d of the candidates in full; give"
                      + " at least %d, or use fewer mixes or tuples.",
                  budget,
                  finalists,
                  least));
    }
    return search;
  }

  private static String nothingToSearch(Search.SearchSpace space) {
    return String.format(
            Locale.ROOT,
            "leaves nothing to search: of %d combinations examined, %d are the baseline or repeats,"
                + " %d are outside the limit on area and %d are refused. Add ranges or policies, or"
                + " loosen the limit.",
            space.examined(),
            space.repeats(),
            space.excluded(),
            space.refused())
        + Optional.ofNullable(space.firstRefusal()).map(why -> " One refusal: " + why).orElse("");
  }

  private static Node asList(Node given) {
    return given instanceof Node.Items
        ? given
        : new Node.Items(given.path(), given.line(), List.of(given));
  }

  private static String objective(Node given, Map<String, Node> named) {
    String key = figure(given.word("a metric such as weightedIpc, or a list of them"));
    if (named.putIfAbsent(key, given) != null) {
      throw given.fault(key + " is in the list twice; remove one.");
    }
    return key;
  }

  private static Constraint constraint(Node given) {
    String text = given.word(BOUND);
    Matcher parts = CONSTRAINT.matcher(text);
    if (!parts.matches()) {
      throw given.fault(Faults.quote(text) + " cannot be read; give " + BOUND + ".");
    }
    boolean ofBaseline = parts.group(3) == null;
    String number = parts.group(ofBaseline ? 4 : 3);
    return new Constraint(
        figure(parts.group(1)),
        List.of("<=", "≤").contains(parts.group(2)),
        number == null ? 1 : Double.parseDouble(number),
        ofBaseline);
  }

  private static String figure(String name) {
    return Suggestions.require("metric", name, Figures.KEYS);
  }
}
