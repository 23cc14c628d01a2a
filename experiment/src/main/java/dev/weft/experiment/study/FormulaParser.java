package dev.weft.experiment.study;

import dev.weft.experiment.study.Formula.Comparison;
import dev.weft.simcore.setting.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the formulas of docs/study-format.md by recursive descent. Names such as {@code reg-cap}
 * hold hyphens, so an arithmetic operator has a space on each side.
 */
final class FormulaParser {
  static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

  /** Bounds the depth of the recursion. */
  private static final int MOST_TOKENS = 500;

  private static final Pattern WORD = Pattern.compile("[^\\h\\v()\\[\\],|<>=!]+");
  private static final Pattern TOKEN = Pattern.compile(WORD + "|[<>!]=|[^\\h\\v]");
  private static final Pattern NAME = Pattern.compile("\\p{Alpha}[\\w.-]*");
  private static final List<String> RELATIONS = List.of("<", "<=", ">", ">=");
  private static final Map<String, DoubleBinaryOperator> SUMS =
      Map.of("+", (a, b) -> a + b, "-", (a, b) -> a - b);
  private static final Map<String, DoubleBinaryOperator> PRODUCTS =
      Map.of("*", (a, b) -> a * b, "/", (a, b) -> a / b);
  private static final List<String> FUNCTIONS =
      Stream.concat(
              Stream.of("gain", "abs", "alone", "markov"),
              Stream.of(Aggregate.Kind.values()).map(Aggregate.Kind::word))
          .toList();

  private final List<String> tokens;
  private final Map<String, Formula> defined;
  private int next;

  private FormulaParser(String text, Map<String, Formula> defined) {
    this.tokens = TOKEN.matcher(String.valueOf(text)).results().map(MatchResult::group).toList();
    this.defined = defined;
    if (text == null || tokens.size() > MOST_TOKENS) {
      throw new InvalidStudyException("a formula has 1 to " + MOST_TOKENS + " words and signs.");
    }
  }

  static Formula formula(String text, Map<String, Formula> defined) {
    FormulaParser parser = new FormulaParser(text, defined);
    return parser.whole(parser.comparison());
  }

  static List<Filter> filters(String text) {
    FormulaParser parser = new FormulaParser(text, Map.of());
    return parser.whole(parser.filters());
  }

  private <T> T whole(T parsed) {
    if (next < tokens.size()) {
      throw expected("the end");
    }
    return parsed;
  }

  private Formula comparison() {
    Formula left = sum();
    return RELATIONS.contains(peek()) ? new Comparison(left, tokens.get(next++), sum()) : left;
  }

  private Formula sum() {
    return chain(SUMS, () -> chain(PRODUCTS, this::filtered));
  }

  private Formula chain(Map<String, DoubleBinaryOperator> operators, Supplier<Formula> operand) {
    Formula result = operand.get();
    for (var found = operators.get(peek()); found != null; found = operators.get(peek())) {
      next++;
      DoubleBinaryOperator operator = found;
      Formula left = result;
      Formula right = operand.get();
      result = scope -> Formula.finite(operator.applyAsDouble(left.in(scope), right.in(scope)));
    }
    return result;
  }

  private Formula filtered() {
    Formula inner = atom();
    if (!accept("[")) {
      return inner;
    }
    List<Filter> filters = closed(filters(), "]");
    return scope -> inner.in(scope.where(filters));
  }

  private List<Filter> filters() {
    List<Filter> filters = new ArrayList<>();
    do {
      String key = word(NAME, "a label");
      boolean negated = accept("!=");
      if (!negated) {
        expect("=");
      }
      List<String> values = new ArrayList<>();
      do {
        values.add(word(WORD, "a value"));
      } while (accept("|"));
      filters.add(new Filter(key, negated, values));
    } while (accept(","));
    return filters;
  }

  private Formula atom() {
    if (accept("(")) {
      return closed(comparison(), ")");
    }
    if (NUMBER.matcher(peek()).matches()) {
      double constant = Double.parseDouble(tokens.get(next++));
      return scope -> constant;
    }
    String name = word(NAME, "a number or a name, with spaces around + - * and /");
    if (accept("(")) {
      return closed(call(Suggestions.require("function", name, FUNCTIONS)), ")");
    }
    return defined.getOrDefault(name, scope -> scope.read(name));
  }

  private Formula call(String function) {
    if (function.equals("markov")) {
      return markov();
    }
    Formula first = comparison();
    return switch (function) {
      case "abs" -> scope -> Math.abs(first.in(scope));
      case "gain" -> new Formula.Gain(first, wordAfterComma(), wordAfterComma());
      case "alone" -> {
        String spec = wordAfterComma();
        yield scope -> first.in(scope.alone(spec));
      }
      default ->
          new Aggregate(
              Aggregate.Kind.valueOf(function.toUpperCase(Locale.ROOT)),
              first,
              accept("over") ? word(NAME, "a label") : "mix",
              accept("if") ? comparison() : scope -> 1);
    };
  }

  private Formula markov() {
    return new MarkovFormula(
        word(NAME, "occupancy or throughput"),
        wordAfterComma(),
        new MarkovFormula.Inputs(argument(), argument(), argument(), argument(), argument()));
  }

  private Formula argument() {
    expect(",");
    return comparison();
  }

  private String wordAfterComma() {
    expect(",");
    return word(WORD, "a name");
  }

  private String word(Pattern form, String what) {
    if (!form.matcher(peek()).matches()) {
      throw expected(what);
    }
    return tokens.get(next++);
  }

  private <T> T closed(T parsed, String bracket) {
    expect(bracket);
    return parsed;
  }

  private void expect(String token) {
    if (!accept(token)) {
      throw expected(Suggestions.quote(token));
    }
  }

  private boolean accept(String token) {
    boolean found = peek().equals(token);
    next += found ? 1 : 0;
    return found;
  }

  private String peek() {
    return next < tokens.size() ? tokens.get(next) : "";
  }

  private InvalidStudyException expected(String what) {
    String found = peek().isEmpty() ? "the end" : Suggestions.quote(peek());
    return new InvalidStudyException("expected " + what + ", but found " + found + ".");
  }
}
