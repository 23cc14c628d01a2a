package dev.weft.experiment.compare;

import dev.weft.experiment.compare.Contender.Side;
import dev.weft.experiment.plugin.PluginPart;
import dev.weft.experiment.report.Metric;
import dev.weft.experiment.report.Report;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Finds what, apart from machine and policy, differs between two rows. */
final class Comparability {
  /** These do not divide by an alone run, so they outlast a change of the alone reference. */
  private static final Set<String> ABSOLUTE =
      Set.of(
          "throughput", "avgIpc", "harmonicIpc", "energyPerInstruction", "energyPerCycle", "edp");

  /** A starved thread's IPC is a stand-in near zero, which a sum can bear and a quotient cannot. */
  private static final Set<String> SUMS = Set.of("throughput", "avgIpc");

  private final Side base;
  private final Side other;
  private final List<String> reasons = new ArrayList<>();

  private Comparability(Side base, Side other) {
    this.base = base;
    this.other = other;
  }

  static Comparison.MixRatios compare(Side base, Side other) {
    return new Comparability(base, other).ratios();
  }

  private Comparison.MixRatios ratios() {
    checkVersions();
    checkWork();
    if (!reasons.isEmpty()) {
      return new Comparison.MixRatios(other.mix().name(), false, Map.of(), reasons);
    }
    Map<String, Double> ratios = allRatios();
    boolean sameReference = base.variant().alone().equals(other.variant().alone());
    if (!sameReference) {
      reasons.add("the alone reference differs, so metrics relative to it are left out");
      ratios.keySet().retainAll(ABSOLUTE);
    }
    if (base.row().starved() || other.row().starved()) {
      reasons.add("a thread committed nothing in some job, so only throughput is compared");
      ratios.keySet().retainAll(SUMS);
    }
    if (!base.plan().technology().equals(other.plan().technology())) {
      reasons.add("the technology differs, so energy is left out");
      Metric.OF_ENERGY.forEach(metric -> ratios.remove(metric.key()));
    }
    if (!tuples(base).equals(tuples(other))) {
      reasons.add("other tuples were drawn, so the ratios include sampling error");
    }
    return new Comparison.MixRatios(other.mix().name(), sameReference, ratios, reasons);
  }

  private void checkVersions() {
    Map<String, Integer> others = versions(other);
    versions(base)
        .forEach(
            (part, version) -> {
              Integer changed = others.getOrDefault(part, version);
              unless(
                  changed.equals(version),
                  "the model version of %s differs (%d, %d)".formatted(part, version, changed));
            });
    for (PluginPart part : PluginPart.among(versions(base).keySet())) {
      for (PluginPart rival : PluginPart.among(others.keySet())) {
        unless(
            part.equals(rival) || !part.mechanism().equals(rival.mechanism()),
            "the plug-in jar of %s differs (%s, %s)"
                .formatted(part.mechanism(), part.brief().jar(), rival.brief().jar()));
      }
    }
  }

  private void checkWork() {
    boolean sameWorkloads = agree(side -> side.plan().workloads());
    unless(sameWorkloads, "the workloads differ in their programs, arguments or inputs");
    unless(base.plan().stop() == other.plan().stop(), "the stop rule differs");
    unless(
        base.plan().sampling().warmup() == other.plan().sampling().warmup(), "the warm-up differs");
    unless(!base.row().partial() && !other.row().partial(), "some of the jobs have no result");
    if (reasons.isEmpty()) {
      unless(agree(side -> side.report().regions()), "the regions differ");
    }
  }

  private Map<String, Double> allRatios() {
    Map<String, Double> ratios = new LinkedHashMap<>();
    other
        .row()
        .metrics()
        .forEach(
            (metric, value) -> {
              double reference = base.row().metrics().getOrDefault(metric, 0.0);
              if (reference > 0 && value > 0) {
                ratios.put(metric, value / reference);
              }
            });
    // Each experiment has its own baseline policy.
    ratios.remove(Metric.BASELINE_WEIGHTED_IPC.key());
    return ratios;
  }

  /** Tells whether something that is kept by workload is the same for each thread of the two. */
  private boolean agree(Function<Side, Map<String, ?>> byWorkload) {
    Function<Side, List<?>> byThread =
        side -> side.mix().threads().stream().map(byWorkload.apply(side)::get).toList();
    return byThread.apply(base).equals(byThread.apply(other));
  }

  private void unless(boolean holds, String reason) {
    if (!holds) {
      reasons.add(reason);
    }
  }

  private static Map<String, Integer> versions(Side side) {
    Map<String, Integer> versions = new TreeMap<>(side.variant().alone().versions());
    versions.putAll(side.variant().core().versions());
    versions.put("profile", side.plan().sampling().profileVersion());
    return versions;
  }

  private static Set<List<Integer>> tuples(Side side) {
    return side.row().tuples().stream().map(Report.TupleRun::regions).collect(Collectors.toSet());
  }
}
