package dev.weft.experiment.report;

import dev.weft.experiment.json.Json;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table for export. Text stays text: no cell can become a formula or a command. */
public final class Sheet {
  private static final Pattern FORMULA = Pattern.compile("^(\\s*[=+\\-@]|[\\t\\r])");

  /** Semicolons too, which spreadsheets in many locales take as the separator. */
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]");

  private static final MathContext SHOWN_DIGITS = new MathContext(4);

  private final List<String> headings;
  private final List<List<@Nullable Object>> lines = new ArrayList<>();

  /** Makes a line of each item, with a cell from each column: text, a number or nothing. */
  public <T> Sheet(List<T> items, Map<String, Function<T, @Nullable Object>> columns) {
    headings = List.copyOf(columns.keySet());
    for (T item : items) {
      List<@Nullable Object> line = new ArrayList<>();
      columns.values().forEach(column -> line.add(column.apply(item)));
      lines.add(line);
    }
  }

  /** Returns comma-separated values, with every digit. */
  public String csv() {
    return join(Sheet::csvCell, ",", "\n").collect(Collectors.joining());
  }

  /** Returns a {@code tabular} that needs no package, with four significant digits. */
  public String latex() {
    List<String> rows = join(cell -> Latex.text(shown(cell)), " & ", " \\\\\n").toList();
    String alignment =
        IntStream.range(0, headings.size())
            .mapToObj(at -> lines.stream().anyMatch(l -> l.get(at) instanceof Number) ? "r" : "l")
            .collect(Collectors.joining());
    return "\\begin{tabular}{%s}\n\\hline\n%s\\hline\n%s\\hline\n\\end{tabular}\n"
        .formatted(alignment, rows.get(0), String.join("", rows.subList(1, rows.size())));
  }

  /** Returns columns aligned for a terminal, with four significant digits. */
  public String table() {
    TextTable table = new TextTable(headings.toArray(String[]::new));
    lines.forEach(line -> table.add(line.stream().map(Sheet::shown).toArray(String[]::new)));
    return table.toString();
  }

  private Stream<String> join(Function<@Nullable Object, String> cell, String gap, String end) {
    return Stream.<List<?>>concat(Stream.of(headings), lines.stream())
        .map(line -> line.stream().map(cell).collect(Collectors.joining(gap, "", end)));
  }

  private static String csvCell(@Nullable Object value) {
    if (!(value instanceof String text)) {
      // As in JSON, whose digits are the same on every JDK.
      return value == null ? "" : Json.write(value);
    }
    // A leading apostrophe makes a spreadsheet show the text rather than evaluate it.
    String inert = FORMULA.matcher(text).find() ? "'" + text : text;
    return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
  }

  /** A number to four significant digits, or text on one line. */
  static String shown(@Nullable Object value) {
    if (value instanceof Double number) {
      BigDecimal rounded = new BigDecimal(number, SHOWN_DIGITS);
      int missing = SHOWN_DIGITS.getPrecision() - rounded.precision();
      return rounded.setScale(rounded.scale() + missing).toPlainString();
    }
    return value == null ? "" : value.toString().replaceAll("\\p{Cc}", " ");
  }
}
