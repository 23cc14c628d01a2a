package dev.weft.simcore.setting;

import java.util.List;
import java.util.Locale;

/**
 * The one declaration of a machine setting or mechanism parameter. Validation, the catalogues and
 * the reference manual all come from it.
 *
 * @param unit what a count counts; empty for flags and choices
 * @param min the least count or size; 0 for other types
 * @param max the greatest count or size; 0 for other types
 * @param choices the values of a choice; empty for other types
 * @param defaultValue a {@link Long}, {@link Boolean} or {@link String}, as {@link #parse} gives
 */
public record Setting(
    String key,
    Type type,
    String unit,
    long min,
    long max,
    boolean powerOfTwo,
    List<String> choices,
    Object defaultValue,
    String description) {

  /** The kinds of value. */
  public enum Type {
    COUNT,
    BYTES,
    FLAG,
    CHOICE
  }

  /** A whole number from {@code min} to {@code max}. */
  public static Setting count(
      String key, long defaultValue, long min, long max, String unit, String description) {
    return new Setting(
        key, Type.COUNT, unit, min, max, false, List.of(), defaultValue, description);
  }

  /** A size in bytes from {@code min} to {@code max}. */
  public static Setting bytes(
      String key, long defaultValue, long min, long max, String description) {
    return new Setting(
        key, Type.BYTES, "bytes", min, max, false, List.of(), defaultValue, description);
  }

  /** True or false. */
  public static Setting flag(String key, boolean defaultValue, String description) {
    return new Setting(key, Type.FLAG, "", 0, 0, false, List.of(), defaultValue, description);
  }

  /** One of several names, of which the first is the default. */
  public static Setting choice(String key, List<String> choices, String description) {
    return new Setting(key, Type.CHOICE, "", 0, 0, false, choices, choices.get(0), description);
  }

  /** This setting, taking only powers of two (and 0, if that is in its range). */
  public Setting inPowersOfTwo() {
    return new Setting(key, type, unit, min, max, true, choices, defaultValue, description);
  }

  /**
   * The value that {@code text} stands for.
   *
   * @throws BadSettingException if it is malformed or out of range
   */
  public Object parse(String text) {
    return switch (type) {
      case COUNT -> inRange(Quantities.count(text));
      case BYTES -> inRange(Quantities.bytes(text));
      case FLAG -> parseFlag(text);
      case CHOICE -> Suggestions.require("value", text, choices);
    };
  }

  /** A value as a person would write it. */
  public String format(Object value) {
    return type == Type.BYTES ? Quantities.formatBytes((Long) value) : value.toString();
  }

  /** The values that this setting takes, in words. */
  public String range() {
    return switch (type) {
      case COUNT, BYTES ->
          (powerOfTwo ? "a power of two from " : "") + format(min) + " to " + format(max);
      case FLAG -> "true or false";
      case CHOICE -> String.join(", ", choices);
    };
  }

  private long inRange(long value) {
    if (value < min || value > max || (powerOfTwo && Long.bitCount(value) > 1)) {
      throw new BadSettingException(format(value) + " is out of range; use " + range() + ".");
    }
    return value;
  }

  private static boolean parseFlag(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw new BadSettingException(Suggestions.quote(text) + " is not true or false.");
    };
  }
}
