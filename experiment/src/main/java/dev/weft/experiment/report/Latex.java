package dev.weft.experiment.report;

/** Text that LaTeX prints as it stands. */
final class Latex {
  private Latex() {}

  static String text(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      // Some pairs would join into a dash or a quotation mark.
      boolean ligature = i > 0 && next == text.charAt(i - 1) && "-',".indexOf(next) >= 0;
      escaped.append(ligature ? "{}" : "").append(character(next));
    }
    return escaped.toString();
  }

  private static String character(char c) {
    return switch (c) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + c;
      case '\\' -> "\\textbackslash{}";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      case '`' -> "\\textasciigrave{}";
      case '"' -> "\\texttt{\\char34}";
      // At the start of a row these would be options of the line break before it.
      case '[', '*' -> "{" + c + "}";
      default -> String.valueOf(c);
    };
  }
}
