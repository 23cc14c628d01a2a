package dev.weft.experiment.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Takes a formula at each value of a key for which a condition is true, and combines the results.
 */
record Aggregate(Aggregate.Kind kind, Formula body, String key, Formula condition)
    implements Formula {

  /** How the results combine. */
  enum Kind {
    MEAN,
    SUM,
    MIN,
    MAX,
    /** The first value of the key at which the formula is greatest. */
    ARGMAX;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Override
  public double in(Scope scope) {
    List<String> points = new ArrayList<>();
    List<Double> values = new ArrayList<>();
    for (String point : scope.values(key)) {
      Scope here = scope.at(key, point);
      double wanted = condition.in(here);
      if (wanted != 0) {
        double value = body.in(here);
        points.add(point);
        values.add(Double.isNaN(wanted) ? wanted : value);
      }
    }
    if (values.isEmpty()) {
      return scope.notes().missing("no " + key + " of " + scope + " meets the condition");
    }
    double sum = values.stream().reduce(0.0, Double::sum);
    double max = values.stream().reduce(Math::max).orElseThrow();
    return switch (kind) {
      case MEAN -> sum / values.size();
      case SUM -> sum;
      case MIN -> values.stream().reduce(Math::min).orElseThrow();
      case MAX -> max;
      case ARGMAX -> {
        double point = Scope.number(key, points.get(values.indexOf(max)));
        yield Double.isNaN(max) ? max : point;
      }
    };
  }
}
