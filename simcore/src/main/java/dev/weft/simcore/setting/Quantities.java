package dev.weft.simcore.setting;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads whole numbers as people write them: {@code 5M}, {@code 1e6}, {@code 1_000}, {@code 32KiB}.
 */
public final class Quantities {
  private static final Pattern NUMBER =
      Pattern.compile(
          "([+-]?\\d[\\d_]{0,30}(?:\\.\\d{1,30})?(?:[eE][+-]?\\d{1,2})?)\\h*([A-Za-z]*)");
  private static final Map<String, Long> COUNT_UNITS =
      Map.of("", 1L, "k", 1_000L, "m", 1_000_000L, "g", 1_000_000_000L, "t", 1_000_000_000_000L);
  private static final Map<String, Long> SIZE_UNITS =
      Map.of(
          "", 1L, "b", 1L, "kib", 1L << 10, "kb", 1L << 10, "mib", 1L << 20, "mb", 1L << 20, "gib",
          1L << 30, "gb", 1L << 30);

  private Quantities() {}

  /** A count, with an optional K, M, G or T for a power of ten. */
  public static long count(String text) {
    return parse(text, COUNT_UNITS, "a whole number such as 128, 1e6 or 5M");
  }

  /** A size in bytes. kB, MB and GB are binary, like KiB, MiB and GiB, as gem5 has them. */
  public static long bytes(String text) {
    return parse(text, SIZE_UNITS, "a size such as 64, 32KiB or 1MiB");
  }

  /** The size in the largest binary unit that divides it. */
  public static String formatBytes(long bytes) {
    List<String> units = List.of("", "KiB", "MiB", "GiB");
    int unit = bytes == 0 ? 0 : Math.min(Long.numberOfTrailingZeros(bytes) / 10, units.size() - 1);
    return (bytes >> 10 * unit) + units.get(unit);
  }

  private static long parse(String text, Map<String, Long> units, String expected) {
    String quoted = Suggestions.quote(text);
    if (text.contains(",")) {
      throw new BadSettingException(
          quoted
              + " is ambiguous, as a comma may mark thousands or decimals; write "
              + expected
              + ".");
    }
    Matcher parts = NUMBER.matcher(text.replaceAll("\\h", " ").strip());
    Long scale = parts.matches() ? units.get(parts.group(2).toLowerCase(Locale.ROOT)) : null;
    if (scale == null) {
      throw new BadSettingException(quoted + " is not " + expected + ".");
    }
    if (parts.group(2).isEmpty() && parts.group(1).matches("[1-9]\\d{0,2}\\.\\d{3}")) {
      throw new BadSettingException(
          quoted
              + " is ambiguous, as the point may mark thousands or decimals; write "
              + expected
              + ".");
    }
    BigDecimal value =
        new BigDecimal(parts.group(1).replace("_", "")).multiply(BigDecimal.valueOf(scale));
    if (value.abs().compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) > 0) {
      throw new BadSettingException(quoted + " is too large; write " + expected + ".");
    }
    if (value.stripTrailingZeros().scale() > 0) {
      throw new BadSettingException(quoted + " has a fraction; write " + expected + ".");
    }
    return value.longValueExact();
  }
}
