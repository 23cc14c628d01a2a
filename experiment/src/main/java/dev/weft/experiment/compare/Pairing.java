package dev.weft.experiment.compare;

import dev.weft.experiment.compare.Comparison.Contrast;
import dev.weft.experiment.compare.Comparison.MixRatios;
import dev.weft.experiment.job.Core;
import dev.weft.experiment.job.Workload;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.report.Metric;
import dev.weft.simcore.setting.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds each row's counterpart in the baseline experiment, and compares the two. */
public final class Pairing {
  private final Contender base;
  private final @Nullable String chosenPolicy;
  private final Map<Map<String, Object>, List<Plan.Variant>> points;
  private final Map<List<Workload>, Plan.Mix> mixesByWork = new HashMap<>();
  private final Map<String, Plan.Mix> mixesByName = new HashMap<>();

  /**
   * Prepares to compare with a baseline experiment.
   *
   * @param policy the one of its policies with which all are compared. If null, each is compared
   *     with its namesake, or else with that experiment's own baseline
   * @throws BadSettingException if it has no such policy
   */
  public Pairing(Contender base, @Nullable String policy) {
    this.base = base;
    this.points = base.plan.points();
    List<String> policies =
        base.plan.variants().stream().map(Plan.Variant::policy).distinct().toList();
    this.chosenPolicy = policy == null ? null : Suggestions.require("policy", policy, policies);
    for (Plan.Mix mix : base.plan.mixes()) {
      mixesByWork.putIfAbsent(base.workloadsOf(mix), mix);
      mixesByName.put(mix.name(), mix);
    }
  }

  /** Compares every policy of an experiment, at every point of its sweep. */
  public List<Contrast> contrasts(Contender other) {
    return other.plan.variants().stream().map(variant -> contrast(other, variant)).toList();
  }

  private Contrast contrast(Contender other, Plan.Variant variant) {
    Plan.Variant counterpart = counterpartOf(variant);
    List<MixRatios> mixes =
        other.plan.mixes().stream().map(mix -> compare(other, mix, variant, counterpart)).toList();
    List<MixRatios> compared = mixes.stream().filter(mix -> !mix.ratios().isEmpty()).toList();
    return new Contrast(
        other.id,
        other.plan.name(),
        variant.policy(),
        variant.sweep(),
        counterpart == null ? null : counterpart.policy(),
        counterpart == null ? Map.of() : counterpart.sweep(),
        counterpart == null ? List.of() : differences(other, variant, counterpart),
        geometricMeans(compared),
        compared.size(),
        mixes.stream().flatMap(mix -> mix.reasons().stream()).distinct().toList(),
        mixes);
  }

  /** At the baseline's only point, or else at the one whose swept settings the variant has. */
  private Plan.@Nullable Variant counterpartOf(Plan.Variant variant) {
    List<Plan.Variant> policies = points.get(variant.sweep());
    if (policies == null) {
      Map<String, String> settings = variant.core().settings();
      policies =
          points.entrySet().stream()
              .filter(point -> points.size() == 1 || holds(point.getKey(), settings))
              .map(Map.Entry::getValue)
              .findFirst()
              .orElse(List.of());
    }
    Map<String, Plan.Variant> byName = new HashMap<>();
    policies.forEach(each -> byName.put(each.policy(), each));
    return byName.getOrDefault(
        Objects.requireNonNullElse(chosenPolicy, variant.policy()),
        byName.get(base.plan.baseline()));
  }

  private static boolean holds(Map<String, Object> sweep, Map<String, String> settings) {
    return sweep.entrySet().stream()
        .allMatch(value -> value.getValue().toString().equals(settings.get(value.getKey())));
  }

  /** Mixes are matched by what they run. Failing that, a namesake shows what has changed. */
  private MixRatios compare(
      Contender other, Plan.Mix mix, Plan.Variant variant, Plan.@Nullable Variant counterpart) {
    Plan.Mix same = mixesByWork.getOrDefault(other.workloadsOf(mix), mixesByName.get(mix.name()));
    if (counterpart == null || same == null) {
      String lacking = counterpart == null ? "sweep point" : "mix";
      return new MixRatios(
          mix.name(), false, Map.of(), List.of("the baseline has no such " + lacking));
    }
    return Comparability.compare(base.side(same, counterpart), other.side(mix, variant));
  }

  private List<Core.Difference> differences(
      Contender other, Plan.Variant variant, Plan.Variant counterpart) {
    List<Core.Difference> differences =
        new ArrayList<>(variant.core().differencesFrom(counterpart.core()));
    long before = base.plan.sampling().settle();
    long after = other.plan.sampling().settle();
    if (before != after) {
      differences.add(new Core.Difference("sampling.settle", "" + before, "" + after));
    }
    return differences;
  }

  /** Of the metrics that every one of the mixes has. */
  private static Map<String, Double> geometricMeans(List<MixRatios> mixes) {
    Map<String, Double> means = new LinkedHashMap<>();
    for (String metric : Metric.KEYS) {
      if (!mixes.isEmpty() && mixes.stream().allMatch(mix -> mix.ratios().containsKey(metric))) {
        double logs =
            mixes.stream()
                .mapToDouble(mix -> StrictMath.log(mix.ratios().getOrDefault(metric, 1.0)))
                .reduce(0, Double::sum);
        means.put(metric, StrictMath.exp(logs / mixes.size()));
      }
    }
    return means;
  }
}
