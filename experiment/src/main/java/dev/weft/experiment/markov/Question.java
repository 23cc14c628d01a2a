package dev.weft.experiment.markov;

import dev.weft.experiment.markov.MarkovReport.CapFigures;
import dev.weft.experiment.markov.MarkovReport.CapRow;
import dev.weft.experiment.markov.MarkovReport.MarkovCase;
import dev.weft.experiment.markov.MarkovReport.ThreadRates;
import dev.weft.simcore.analytic.CapRule;
import dev.weft.simcore.analytic.RenameFileModel;
import dev.weft.simcore.analytic.RenameFileModel.Outcome;
import dev.weft.simcore.analytic.RenameFileModel.Rates;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One model, and the caps at which it is to be solved. */
final class Question {
  /** Scores closer than this differ only by the solver's error. */
  private static final double TIE = 1e-6;

  private final List<ThreadRates> threads;
  private final RenameFileModel model;
  private final List<Integer> caps;

  /** No caps stands for every one. */
  Question(List<ThreadRates> threads, int pool, int width, CapRule rule, List<Integer> caps) {
    List<Rates> rates = threads.stream().map(it -> new Rates(it.arrival(), it.release())).toList();
    this.threads = threads;
    this.model = new RenameFileModel(rates, pool, width, rule);
    this.caps = caps.isEmpty() ? IntStream.rangeClosed(1, pool).boxed().toList() : caps;
  }

  double checkedWork() {
    return model.checkedWork(caps);
  }

  MarkovCase answer(
      @Nullable String mix,
      @Nullable String policy,
      Map<String, Object> sweep,
      IntFunction<Optional<CapFigures>> simulation) {
    List<CapRow> rows = new ArrayList<>();
    SortedMap<Integer, Double> predicted = new TreeMap<>();
    SortedMap<Integer, Double> simulated = new TreeMap<>();
    double uncapped = 0;
    for (Outcome outcome : model.predict(caps)) {
      int cap = outcome.cap();
      CapFigures figures = CapFigures.of(outcome.occupancy(), outcome.throughput(), ipc(outcome));
      Optional<CapFigures> run = simulation.apply(cap);
      rows.add(new CapRow(cap, figures, run.orElse(null)));
      if (cap <= model.pool()) {
        predicted.put(cap, figures.score());
        run.ifPresent(found -> simulated.put(cap, found.score()));
        uncapped = figures.score();
      }
    }
    Map.Entry<Integer, Double> best = best(predicted).orElseThrow();
    return new MarkovCase(
        mix,
        policy,
        sweep,
        model.pool(),
        model.width(),
        threads,
        rows,
        best.getKey(),
        best.getValue() / uncapped - 1,
        best(simulated).filter(any -> simulated.size() > 1).map(Map.Entry::getKey).orElse(null));
  }

  private @Nullable List<Double> ipc(Outcome outcome) {
    List<Double> ipc = new ArrayList<>();
    for (ThreadRates thread : threads) {
      Double instructions = thread.instructionsPerRegister();
      if (instructions == null) {
        return null;
      }
      ipc.add(outcome.throughput().get(ipc.size()) * instructions);
    }
    return ipc;
  }

  /** Of equals the loosest, so that a cap is never advised for nothing. */
  private static Optional<Map.Entry<Integer, Double>> best(SortedMap<Integer, Double> scores) {
    double most = scores.values().stream().reduce(0.0, Math::max);
    return scores.entrySet().stream()
        .filter(score -> score.getValue() >= most * (1 - TIE))
        .reduce((tighter, looser) -> looser);
  }
}
