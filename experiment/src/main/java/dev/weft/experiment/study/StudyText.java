package dev.weft.experiment.study;

import dev.weft.experiment.report.TextTable;
import dev.weft.experiment.study.StudyResult.Check;
import dev.weft.experiment.study.StudyResult.Claim;
import dev.weft.experiment.study.StudyResult.Figure;
import dev.weft.experiment.study.StudyResult.Line;
import dev.weft.experiment.study.StudyResult.Table;
import dev.weft.experiment.study.StudyResult.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A study's result in words and columns. */
public final class StudyText {
  /** A longer table, such as a timeline, is thinned. */
  private static final int MOST_LINES = 42;

  private StudyText() {}

  /** Returns the whole result, for a terminal. */
  public static String of(StudyResult result) {
    StringBuilder text = new StringBuilder();
    text.append(
        String.format(
            "Study %s: %s (%s size, model version %s)\n",
            result.study(), result.title(), result.size(), result.modelVersion()));
    if (result.size().equals(Study.Size.QUICK.toString())) {
      text.append("This size only shows the study at work. Judge the paper with --size full.\n");
    }
    for (Table table : result.tables()) {
      text.append('\n').append(caption(table)).append('\n').append(columns(cells(table)));
      table.notes().forEach(note -> text.append(note).append('\n'));
    }
    text.append('\n').append(columns(cells(result.figures())));
    notes(result.figures()).forEach(note -> text.append(note).append('\n'));
    result.claims().forEach(claim -> text.append('\n').append(of(claim)));
    return text.append('\n').append(tally(result)).append('\n').toString();
  }

  static String tally(StudyResult result) {
    long undecided = count(result, Verdict.UNDECIDED);
    return count(result, Verdict.HOLDS)
        + " of "
        + result.claims().size()
        + " claims hold"
        + (undecided == 0 ? "." : "; missing data leaves " + undecided + " undecided.");
  }

  /** Headings first. */
  static List<List<String>> cells(List<Figure> figures) {
    List<List<String>> cells = new ArrayList<>();
    cells.add(List.of("Figure", "Where", "Paper", "Ours", "Geometric"));
    for (Figure figure : figures) {
      String geometric = figure.geometric() == null ? "" : like(figure, figure.geometric());
      cells.add(
          List.of(
              figure.what(), figure.in(), figure.paper(), like(figure, figure.ours()), geometric));
    }
    return cells;
  }

  static List<String> notes(List<Figure> figures) {
    return figures.stream()
        .flatMap(figure -> figure.notes().stream().map(note -> figure.what() + ". " + note))
        .toList();
  }

  static String caption(Table table) {
    return table.title() + (stride(table) > 1 ? " (one line in " + stride(table) + ")" : "");
  }

  /** Headings first. */
  static List<List<String>> cells(Table table) {
    List<List<String>> cells = new ArrayList<>();
    cells.add(Stream.concat(table.over().stream(), table.columns().stream()).toList());
    for (int i = 0; i < table.lines().size(); i += stride(table)) {
      Line line = table.lines().get(i);
      List<String> row = new ArrayList<>(line.at());
      line.values().forEach(value -> row.add(number(value)));
      cells.add(row);
    }
    return cells;
  }

  static String sides(Check check) {
    return number(check.left()) + " " + check.relation() + " " + number(check.right());
  }

  static String answer(Check check) {
    return switch (check.verdict()) {
      case HOLDS -> "yes";
      case FAILS -> "no";
      case UNDECIDED -> "?";
    };
  }

  private static String of(Claim claim) {
    StringBuilder text = new StringBuilder();
    text.append(claim.verdict().words().toUpperCase(Locale.ROOT)).append(": ").append(claim.says());
    text.append(claim.where() == null ? "" : " [" + claim.where() + "]").append('\n');
    text.append(
        columns(
                claim.checks().stream()
                    .map(check -> List.of(answer(check), sides(check), check.criterion()))
                    .toList())
            .indent(2));
    claim.notes().forEach(note -> text.append(note.indent(2)));
    return text.toString();
  }

  private static String columns(List<List<String>> cells) {
    TextTable table = new TextTable(cells.get(0).toArray(String[]::new));
    cells.stream().skip(1).forEach(line -> table.add(line.toArray(String[]::new)));
    return table.toString();
  }

  private static int stride(Table table) {
    return Math.max(1, (table.lines().size() + MOST_LINES - 1) / MOST_LINES);
  }

  private static long count(StudyResult result, Verdict verdict) {
    return result.claims().stream().filter(claim -> claim.verdict() == verdict).count();
  }

  /** With a sign and a percent sign if the paper's figure has them. */
  private static String like(Figure figure, @Nullable Double value) {
    if (value == null) {
      return number(null);
    }
    boolean signed = figure.paper().matches("(about )?[+-].*");
    return (signed && value > 0 ? "+" : "")
        + number(value)
        + (figure.paper().contains("%") ? "%" : "");
  }

  private static String number(@Nullable Double value) {
    if (value == null) {
      return "missing";
    }
    double size = Math.abs(value);
    int decimals = value == Math.rint(value) ? 0 : size < 1 ? 3 : size < 10 ? 2 : 1;
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }
}
