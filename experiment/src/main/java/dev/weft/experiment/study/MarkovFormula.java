package dev.weft.experiment.study;

import dev.weft.simcore.analytic.CapRule;
import dev.weft.simcore.analytic.RenameFileModel;
import dev.weft.simcore.analytic.RenameFileModel.Outcome;
import dev.weft.simcore.analytic.RenameFileModel.Rates;
import dev.weft.simcore.setting.BadSettingException;
import dev.weft.simcore.setting.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the rename file's Markov model predicts for one thread of a mix. */
final class MarkovFormula implements Formula {
  private final boolean ofOccupancy;
  private final CapRule rule;
  private final Inputs inputs;

  /** Every thread of a mix, and several figures, ask about the same chain. */
  private final Map<List<Double>, Outcome> solved = new HashMap<>();

  /** The two rates are taken for each thread. */
  record Inputs(Formula pool, Formula width, Formula cap, Formula arrival, Formula release) {}

  MarkovFormula(String output, String variant, Inputs inputs) {
    this.ofOccupancy =
        Suggestions.require("output", output, List.of("occupancy", "throughput"))
            .equals("occupancy");
    this.rule = CapRule.named(variant);
    this.inputs = inputs;
  }

  @Override
  public double in(Scope scope) {
    int own = scope.thread();
    List<Double> values = new ArrayList<>();
    List.of(inputs.pool(), inputs.width(), inputs.cap()).forEach(it -> values.add(it.in(scope)));
    for (String thread : scope.values(Scope.THREAD)) {
      values.add(inputs.arrival().in(scope.at(Scope.THREAD, thread)));
      values.add(inputs.release().in(scope.at(Scope.THREAD, thread)));
    }
    if (values.contains(Double.NaN)) {
      return Double.NaN;
    }
    try {
      Outcome outcome = solved.computeIfAbsent(values, this::solve);
      return (ofOccupancy ? outcome.occupancy() : outcome.throughput()).get(own);
    } catch (BadSettingException e) {
      return scope.notes().missing("the model refuses " + scope + ": " + e.getMessage());
    }
  }

  private Outcome solve(List<Double> values) {
    List<Rates> rates = new ArrayList<>();
    for (int i = 3; i < values.size(); i += 2) {
      rates.add(new Rates(values.get(i), values.get(i + 1)));
    }
    int pool = values.get(0).intValue();
    int cap = Math.min(pool, values.get(2).intValue());
    return new RenameFileModel(rates, pool, values.get(1).intValue(), rule)
        .predict(List.of(cap))
        .get(0);
  }
}
