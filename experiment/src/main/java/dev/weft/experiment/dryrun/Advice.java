package dev.weft.experiment.dryrun;

import dev.weft.experiment.plan.Plan;
import dev.weft.simcore.setting.BadSettingException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects what the sizing rules say of a plan's first configurations. */
final class Advice {
  private static final int MOST_VARIANTS = 100;
  private static final int MOST_LINES = 6;

  private Advice() {}

  /** Each remark once, with the first configuration that it is about unless it is about all. */
  static List<String> on(Plan plan) {
    List<Integer> threadCounts =
        plan.mixes().stream().map(mix -> mix.threads().size()).distinct().sorted().toList();
    List<Plan.Variant> variants = plan.variants().stream().limit(MOST_VARIANTS).toList();
    Map<String, List<String>> places = new LinkedHashMap<>();
    for (Plan.Variant variant : variants) {
      for (int threads : threadCounts) {
        String place = place(variant, threadCounts.size() > 1 ? threads : 0);
        remarks(variant, threads)
            .forEach(remark -> places.computeIfAbsent(remark, key -> new ArrayList<>()).add(place));
      }
    }
    int all = plan.variants().size() * threadCounts.size();
    return places.entrySet().stream()
        .limit(MOST_LINES)
        .map(
            each ->
                (each.getValue().size() == all ? "" : each.getValue().get(0) + ": ")
                    + each.getKey())
        .toList();
  }

  private static List<String> remarks(Plan.Variant variant, int threads) {
    try {
      return variant.core().toConfiguration().advice(threads);
    } catch (BadSettingException ofAnotherRelease) {
      return List.of();
    }
  }

  private static String place(Plan.Variant variant, int threads) {
    StringBuilder place = new StringBuilder(variant.policy());
    variant
        .sweep()
        .forEach((key, value) -> place.append(", ").append(key).append('=').append(value));
    return place
        .append(threads == 0 ? "" : ", " + threads + "-thread")
        .toString()
        .replaceAll("\\p{Cc}+", " ");
  }
}
