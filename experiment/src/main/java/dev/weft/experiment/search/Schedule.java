package dev.weft.experiment.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The size of each round: half the candidates of the one before, on twice the tuples, until the
 * finalists run them all. It depends on no measurement.
 */
record Schedule(List<Step> steps) {
  /** One round. Its tuples include those of the earlier ones, which are not run again. */
  record Step(int candidates, int tuples) {}

  /**
   * Spends a budget first on entering every candidate, then on a longer first round, and what is
   * left on more finalists. The budget must cover {@code finalists} on all tuples.
   */
  static Schedule fitting(long budget, int candidates, int finalists, int tuples) {
    int entered = largest(finalists, candidates, n -> of(n, 1, finalists, tuples).jobs() <= budget);
    int first = largest(1, tuples, n -> of(entered, n, finalists, tuples).jobs() <= budget);
    int kept = largest(finalists, entered, n -> of(entered, first, n, tuples).jobs() <= budget);
    return of(entered, first, kept, tuples);
  }

  long jobs() {
    long jobs = 0;
    int done = 0;
    for (Step step : steps) {
      jobs += (long) step.candidates() * (step.tuples() - done);
      done = step.tuples();
    }
    return jobs;
  }

  private static Schedule of(int entered, int firstTuples, int finalists, int allTuples) {
    List<Step> steps = new ArrayList<>();
    int candidates = entered;
    for (int tuples = firstTuples; tuples < allTuples && candidates > finalists; tuples *= 2) {
      steps.add(new Step(candidates, tuples));
      candidates = Math.max(finalists, (candidates + 1) / 2);
    }
    steps.add(new Step(candidates, allTuples));
    return new Schedule(steps);
  }

  private static int largest(int least, int most, IntPredicate fits) {
    int value = most;
    while (value > least && !fits.test(value)) {
      value--;
    }
    return value;
  }
}
