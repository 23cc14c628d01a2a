package dev.weft.simcore.sampling;

import dev.weft.simcore.setting.BadSettingException;
import dev.weft.simcore.setting.Quantities;
import dev.weft.simcore.setting.Suggestions;
import dev.weft.simcore.text.TextLines;
import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What SimPoint's three formats share: comments, blank lines and the spelling of numbers. */
final class DataLines {
  private static final Pattern SPACE = Pattern.compile("[\\h\\ufeff]");
  private static final Pattern QUOTED = Pattern.compile("([\"'])(.+)\\1");
  private static final Pattern DIGITS = Pattern.compile("\\d{1,18}");
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d[\\d_]{0,30}\\.?|\\.\\d)\\d{0,30}([eE][+-]?\\d{1,2})?");

  private DataLines() {}

  /** Returns the next line that holds more than a comment, with plain spaces, or null. */
  static @Nullable String next(TextLines lines) throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      int comment = line.indexOf('#');
      String data = SPACE.matcher(comment < 0 ? line : line.substring(0, comment)).replaceAll(" ");
      if (!data.isBlank()) {
        return data.strip();
      }
    }
    return null;
  }

  /** Reads a whole number that is 0 or more. */
  static long whole(TextLines lines, String what, String field) {
    if (DIGITS.matcher(field).matches()) {
      return Long.parseLong(field);
    }
    String number = number(lines, what, field);
    try {
      long value = Quantities.count(number);
      if (value >= 0) {
        return value;
      }
    } catch (BadSettingException e) {
      throw lines.fault(what + " " + e.getMessage());
    }
    throw lines.fault(what + " " + number + " is negative; use 0 or more.");
  }

  static double decimal(TextLines lines, String what, String field) {
    return Double.parseDouble(number(lines, what, field).replace("_", ""));
  }

  static void refuseCommas(TextLines lines, String text) {
    if (text.contains(",")) {
      throw lines.fault(
          quote(text)
              + " is ambiguous, as a comma may mark thousands, decimals or columns; write decimals"
              + " with a point, and part columns with a space.");
    }
  }

  /** A corrupt file's bytes must not drive the user's terminal. */
  static String quote(String text) {
    return Suggestions.quote(text).replaceAll("\\p{Cc}", "?");
  }

  private static String number(TextLines lines, String what, String field) {
    refuseCommas(lines, field);
    String bare = QUOTED.matcher(field).matches() ? field.substring(1, field.length() - 1) : field;
    if (!DECIMAL.matcher(bare).matches()) {
      throw lines.fault(what + " " + quote(field) + " is not a number.");
    }
    return bare;
  }
}
