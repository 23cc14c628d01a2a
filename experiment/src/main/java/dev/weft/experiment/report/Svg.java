package dev.weft.experiment.report;

import java.util.Locale;

/** A drawing in SVG. Text stays text: no name can become markup. */
final class Svg {
  static final String INK = "#212529";
  static final String MUTED = "#5c6672";
  static final String RULE = "#e6e9ed";

  private static final int REPLACEMENT = 0xfffd;
  private static final String ELLIPSIS = "...";

  private final StringBuilder body = new StringBuilder();

  /** Adds markup. Values that are strings are escaped, and doubles get one decimal. */
  void add(String markup, Object... values) {
    Object[] safe = new Object[values.length];
    for (int i = 0; i < values.length; i++) {
      safe[i] =
          values[i] instanceof Double number
              ? String.format(Locale.ROOT, "%.1f", number)
              : escaped(values[i].toString());
    }
    body.append(markup.formatted(safe)).append('\n');
  }

  /** The anchor is start, middle or end. */
  void text(double x, double y, String anchor, String text) {
    add("<text x='%s' y='%s' text-anchor='%s'>%s</text>", x, y, anchor, text);
  }

  void line(double x1, double y1, double x2, double y2, String colour) {
    add("<path d='M%s %sL%s %s' stroke='%s'/>", x1, y1, x2, y2, colour);
  }

  /** Returns the whole file, dark on white. */
  String document(String title, int width, int height) {
    Svg head = new Svg();
    head.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%1$s' height='%2$s' viewBox='0 0 %1$s %2$s'"
            + " font-family='Helvetica, Arial, sans-serif' font-size='12' fill='%3$s'>",
        width, height, INK);
    head.add("<title>%s</title>", title);
    head.add("<rect width='100%%' height='100%%' fill='#ffffff'/>");
    return head.body.append(body).append("</svg>\n").toString();
  }

  /** Cuts out the middle, since names that are alike tend to differ at their ends. */
  static String shortened(String text, int most) {
    int[] letters = text.codePoints().toArray();
    int half = (most - ELLIPSIS.length()) / 2;
    return letters.length <= most
        ? text
        : new String(letters, 0, half)
            + ELLIPSIS
            + new String(letters, letters.length - half, half);
  }

  private static String escaped(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int letter : text.codePoints().toArray()) {
      if ("<>&'\"".indexOf(letter) >= 0) {
        escaped.append("&#").append(letter).append(';');
      } else {
        escaped.appendCodePoint(isLegal(letter) ? letter : REPLACEMENT);
      }
    }
    return escaped.toString();
  }

  /** XML has no way at all to write the others. */
  private static boolean isLegal(int letter) {
    return !Character.isISOControl(letter)
        && Character.getType(letter) != Character.SURROGATE
        && letter != 0xfffe
        && letter != 0xffff;
  }
}
