package dev.weft.experiment.study;

import static dev.weft.experiment.study.InvalidStudyException.at;

import dev.weft.experiment.study.StudyResult.Check;
import dev.weft.experiment.study.StudyResult.Line;
import dev.weft.experiment.study.StudyResult.Verdict;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out a study's figures, claims and tables from the rows of its reports. */
final class Evaluation {
  /** For what is stored. Claims are judged before rounding. */
  private static final MathContext DIGITS = new MathContext(6);

  private final Observations rows;
  private final Map<String, Formula> defined = new HashMap<>();

  Evaluation(List<Observation> rows, Map<String, String> definitions) {
    this.rows = new Observations(rows);
    definitions.forEach((name, text) -> defined.put(name, at("define." + name, () -> parse(text))));
  }

  StudyResult.Figure figure(Definition.Figure figure) {
    return at(
        "figure \"" + figure.what() + "\"",
        () -> {
          Formula formula = parse(figure.ours());
          Scope scope = scope(figure.where(), false);
          Double ours = stored(value(formula, scope));
          Double geometric = stored(formula.in(scope(figure.where(), true)));
          return new StudyResult.Figure(
              figure.what(),
              figure.paper(),
              figure.in(),
              ours,
              Objects.equals(ours, geometric) ? null : geometric,
              scope.notes().sentences());
        });
  }

  StudyResult.Claim claim(Definition.Claim claim) {
    return at(
        "claim " + claim.id(),
        () -> {
          Scope scope = scope(claim.where(), false);
          List<Check> checks =
              claim.holdsIf().stream().map(text -> at(text, () -> check(text, scope))).toList();
          return new StudyResult.Claim(
              claim.id(),
              claim.says(),
              claim.where(),
              verdict(checks),
              checks,
              scope.notes().sentences());
        });
  }

  StudyResult.Table table(Definition.Table table) {
    return at(
        "table \"" + table.title() + "\"",
        () -> {
          Scope scope = scope(table.where(), false);
          List<Formula> columns = table.columns().values().stream().map(this::parse).toList();
          List<Line> lines = lines(scope, table.over(), List.of(), columns);
          if (lines.isEmpty()) {
            scope.notes().missing(scope + " has no timeline");
          }
          return new StudyResult.Table(
              table.title(),
              table.over(),
              List.copyOf(table.columns().keySet()),
              lines,
              scope.notes().sentences());
        });
  }

  private static List<Line> lines(
      Scope scope, List<String> keys, List<String> chosen, List<Formula> columns) {
    if (chosen.size() == keys.size()) {
      List<@Nullable Double> values = new ArrayList<>();
      columns.forEach(column -> values.add(stored(value(column, scope))));
      return List.of(new Line(chosen, values));
    }
    String key = keys.get(chosen.size());
    List<Line> lines = new ArrayList<>();
    for (String value : scope.values(key)) {
      List<String> further = Stream.concat(chosen.stream(), Stream.of(value)).toList();
      lines.addAll(lines(scope.at(key, value), keys, further, columns));
    }
    return lines;
  }

  private Check check(String criterion, Scope scope) {
    if (!(parse(criterion) instanceof Formula.Comparison comparison)) {
      throw new InvalidStudyException("a criterion compares two values with <, <=, > or >=.");
    }
    double left = value(comparison.left(), scope);
    double right = value(comparison.right(), scope);
    double truth = comparison.of(left, right);
    Verdict verdict =
        Double.isNaN(truth) ? Verdict.UNDECIDED : truth == 1 ? Verdict.HOLDS : Verdict.FAILS;
    return new Check(criterion, stored(left), comparison.relation(), stored(right), verdict);
  }

  /** One comparison that fails on whole data decides the claim, whatever the others lack. */
  private static Verdict verdict(List<Check> checks) {
    return Stream.of(Verdict.FAILS, Verdict.UNDECIDED)
        .filter(worst -> checks.stream().anyMatch(check -> check.verdict() == worst))
        .findFirst()
        .orElse(Verdict.HOLDS);
  }

  private static double value(Formula formula, Scope scope) {
    double value = formula.in(scope);
    return Double.isNaN(value) && !scope.notes().hasGaps()
        ? scope.notes().missing("a division by zero in " + scope)
        : value;
  }

  private Formula parse(String text) {
    return FormulaParser.formula(text, defined);
  }

  private Scope scope(@Nullable String where, boolean geometric) {
    Scope everything = new Scope(rows, Map.of(), geometric, new Notes());
    return where == null ? everything : everything.where(FormulaParser.filters(where));
  }

  private static @Nullable Double stored(double value) {
    return Double.isFinite(value) ? new BigDecimal(value, DIGITS).doubleValue() : null;
  }
}
