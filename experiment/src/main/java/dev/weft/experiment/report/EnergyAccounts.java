package dev.weft.experiment.report;

import dev.weft.experiment.job.Core;
import dev.weft.experiment.job.Measurement;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.report.Report.Energy;
import dev.weft.simcore.power.Consumption;
import dev.weft.simcore.power.EnergyModel;
import dev.weft.simcore.power.Technology;
import dev.weft.simcore.setting.BadSettingException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Works out the energy and area of a plan's rows, and says why where it cannot. */
final class EnergyAccounts {
  private final Map<String, Double> coefficients;
  private final Map<Hardware, Optional<EnergyModel>> models = new HashMap<>();
  private final Set<String> unreadableMachines = new LinkedHashSet<>();
  private final SortedSet<String> missingCounters = new TreeSet<>();
  private int rowsMissingCounters;

  private record Hardware(Core core, int threads) {}

  /**
   * One row's energy per instruction; empty if it is unknown.
   *
   * @param byTuple the total in each measured tuple
   */
  record Account(SortedMap<String, Energy> byStructure, List<Double> byTuple) {
    static Account unknown() {
      return new Account(new TreeMap<>(), List.of());
    }

    Optional<Double> total() {
      return byStructure.values().stream().map(Energy::total).reduce(Double::sum);
    }
  }

  EnergyAccounts(Map<String, Double> coefficients) {
    this.coefficients = coefficients;
  }

  SortedMap<String, Double> area(Plan.Mix mix, Plan.Variant variant) {
    return model(mix, variant).map(EnergyModel::area).orElseGet(TreeMap::new);
  }

  @Nullable Double accessTime(Plan.Mix mix, Plan.Variant variant) {
    return model(mix, variant).map(EnergyModel::accessTime).orElse(null);
  }

  @Nullable Double statedClock(Plan.Mix mix, Plan.Variant variant) {
    return model(mix, variant).map(EnergyModel::statedClock).orElse(null);
  }

  Account energy(Plan.Mix mix, Plan.Variant variant, CoreTotals core) {
    return model(mix, variant)
        .filter(model -> !core.runs().isEmpty() && hasCounters(model, core.runs()))
        .map(model -> account(model, core))
        .orElseGet(Account::unknown);
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    unreadableMachines.forEach(
        why -> warnings.add("No energy or area for a machine of another release: " + why));
    if (rowsMissingCounters > 0) {
      warnings.add(
          "No energy for "
              + rowsMissingCounters
              + " of the rows, whose results were stored by a release without these counters: "
              + String.join(", ", missingCounters)
              + ". Run their jobs again in a new cache or database.");
    }
    return warnings;
  }

  private boolean hasCounters(EnergyModel model, List<Measurement> runs) {
    List<String> missing =
        model.counters().stream()
            .filter(name -> !runs.stream().allMatch(run -> run.counters().containsKey(name)))
            .toList();
    missingCounters.addAll(missing);
    rowsMissingCounters += missing.isEmpty() ? 0 : 1;
    return missing.isEmpty();
  }

  private static Account account(EnergyModel model, CoreTotals core) {
    double[] shares = core.instructionShares();
    SortedMap<String, Energy> byStructure = new TreeMap<>();
    List<Double> byTuple = new ArrayList<>();
    for (int tuple = 0; tuple < shares.length; tuple++) {
      Measurement run = core.runs().get(tuple);
      long instructions = CoreTotals.instructionsOf(run);
      double factor = shares[tuple] / instructions;
      SortedMap<String, Consumption> used = model.energy(run.cycles(), run.counters());
      used.forEach((name, part) -> byStructure.merge(name, scaled(part, factor), Energy::plus));
      byTuple.add(
          used.values().stream().map(Consumption::total).reduce(0.0, Double::sum) / instructions);
    }
    return new Account(byStructure, byTuple);
  }

  private static Energy scaled(Consumption used, double factor) {
    return new Energy(factor * used.dynamic(), factor * used.clock(), factor * used.leakage());
  }

  private Optional<EnergyModel> model(Plan.Mix mix, Plan.Variant variant) {
    return coefficients.isEmpty()
        ? Optional.empty()
        : models.computeIfAbsent(new Hardware(variant.core(), mix.threads().size()), this::build);
  }

  private Optional<EnergyModel> build(Hardware hardware) {
    // A plan from an earlier release lacks the coefficients that have been added since.
    Technology technology = Technology.standard().with(coefficients);
    try {
      return Optional.of(
          hardware.core().toConfiguration().energyModel(hardware.threads(), technology));
    } catch (BadSettingException e) {
      unreadableMachines.add(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }
}
