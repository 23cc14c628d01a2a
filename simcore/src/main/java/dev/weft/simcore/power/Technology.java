package dev.weft.simcore.power;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.simcore.setting.BadSettingException;
import dev.weft.simcore.setting.Suggestions;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The coefficients of the energy and area model, which technology.yaml explains. Immutable. */
public final class Technology {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");
  private static final Pattern DIGIT_GROUPING = Pattern.compile("(?<=\\d)_(?=\\d)");

  // Between these, no product of coefficients and counts leaves the range of a double.
  private static final double LEAST = 1e-12;
  private static final double MOST = 1e12;

  private static final Technology STANDARD = new Technology(readStandard());

  private final SortedMap<String, Double> coefficients;

  private Technology(SortedMap<String, Double> coefficients) {
    this.coefficients = Collections.unmodifiableSortedMap(coefficients);
  }

  /** Returns the technology that comes with Weft. */
  public static Technology standard() {
    return STANDARD;
  }

  /**
   * Reads a value for the coefficient with this key.
   *
   * @throws BadSettingException if it is not a number in that coefficient's range
   */
  public static double parse(String key, String text) {
    String digits = DIGIT_GROUPING.matcher(text).replaceAll("");
    if (!DECIMAL.matcher(digits).matches()) {
      throw new BadSettingException(
          Suggestions.quote(text)
              + " is not a plain number; write one such as 0.25 or 1.5e6, with no comma or unit.");
    }
    double value = Double.parseDouble(digits);
    boolean isSize = key.equals("ram.subarrayRows") || key.startsWith("bits.");
    if (value > MOST || (isSize ? value < 1 : value < LEAST && value != 0)) {
      String range = isSize ? "1 to 1e12." : "0, or 1e-12 to 1e12.";
      throw new BadSettingException(Suggestions.quote(text) + " is out of range; use " + range);
    }
    return Math.abs(value);
  }

  /** Returns this technology with some coefficients replaced. */
  public Technology with(Map<String, Double> changes) {
    SortedMap<String, Double> changed = new TreeMap<>(coefficients);
    changed.putAll(changes);
    return new Technology(changed);
  }

  /** Returns every coefficient by key. */
  public SortedMap<String, Double> coefficients() {
    return coefficients;
  }

  double get(String key) {
    return Objects.requireNonNull(coefficients.get(key), key);
  }

  /** The file keeps to what YAML and properties have in common, so that users can copy it. */
  private static SortedMap<String, Double> readStandard() {
    Properties file = new Properties();
    try (Reader text =
        new InputStreamReader(
            Objects.requireNonNull(Technology.class.getResourceAsStream("technology.yaml")),
            UTF_8)) {
      file.load(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    SortedMap<String, Double> values = new TreeMap<>();
    file.forEach((key, text) -> values.put(key.toString(), parse(key.toString(), text.toString())));
    return values;
  }
}
