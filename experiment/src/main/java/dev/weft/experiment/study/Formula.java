package dev.weft.experiment.study;

import java.util.List;

/** A number computed from reports' rows. NaN stands for missing data, and spreads to the result. */
@FunctionalInterface
interface Formula {
  double in(Scope scope);

  /** A comparison, which is 1 where it is true and 0 where it is false. */
  record Comparison(Formula left, String relation, Formula right) implements Formula {
    @Override
    public double in(Scope scope) {
      return of(left.in(scope), right.in(scope));
    }

    double of(double first, double second) {
      if (Double.isNaN(first) || Double.isNaN(second)) {
        return Double.NaN;
      }
      boolean holds =
          first == second
              ? relation.endsWith("=")
              : relation.startsWith(first < second ? "<" : ">");
      return holds ? 1 : 0;
    }
  }

  /** The change from one policy to another, in percent, averaged over the mixes. */
  record Gain(Formula value, String policy, String baseline) implements Formula {
    @Override
    public double in(Scope scope) {
      Scope changed = scope.where(List.of(Filter.is("policy", policy)));
      Scope unchanged = scope.where(List.of(Filter.is("policy", baseline)));
      List<String> mixes = changed.values("mix");
      double sum = 0;
      for (String mix : mixes) {
        double ratio = value.in(changed.at("mix", mix)) / value.in(unchanged.at("mix", mix));
        sum += scope.geometric() ? StrictMath.log(ratio) : ratio;
      }
      double mean = sum / mixes.size();
      return finite(100 * ((scope.geometric() ? StrictMath.exp(mean) : mean) - 1));
    }
  }

  /** An infinite value would pass a comparison that it has no right to. */
  static double finite(double value) {
    return Double.isFinite(value) ? value : Double.NaN;
  }
}
