package dev.weft.experiment.markov;

import dev.weft.simcore.setting.BadSettingException;
import dev.weft.simcore.setting.Suggestions;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the model's inputs from an option or a query, or throws {@link BadSettingException}. */
public final class NumberLists {
  private static final Pattern RATE =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern CAPS = Pattern.compile("(\\d{1,4})(?: *- *(\\d{1,4}))?");

  private NumberLists() {}

  /** Reads a rate for each thread, as in {@code 0.01,0.5}. */
  public static List<Double> rates(@Nullable String text) {
    if (text == null) {
      throw new BadSettingException("is required; give a rate for each thread, as in 0.3,0.5.");
    }
    return parts(text, RATE, "a rate; write one for each thread, as in 0.3,0.5")
        .map(rate -> Double.valueOf(rate.group()))
        .toList();
  }

  /** Reads caps such as {@code 8,14-18}. No text gives none. */
  public static List<Integer> caps(@Nullable String text) {
    return text == null
        ? List.of()
        : parts(text, CAPS, "a cap; write, say, 8,14-18")
            .flatMap(NumberLists::span)
            .distinct()
            .toList();
  }

  private static Stream<Integer> span(Matcher caps) {
    int from = Integer.parseInt(caps.group(1));
    int to = caps.group(2) == null ? from : Integer.parseInt(caps.group(2));
    if (from > to) {
      throw new BadSettingException(caps.group() + " runs down; write " + to + "-" + from + ".");
    }
    return IntStream.rangeClosed(from, to).boxed();
  }

  private static Stream<Matcher> parts(String text, Pattern form, String expected) {
    return Stream.of(text.split(",", -1))
        .map(
            part -> {
              Matcher matcher = form.matcher(part.strip());
              if (!matcher.matches()) {
                throw new BadSettingException(
                    Suggestions.quote(part) + " is not " + expected + ".");
              }
              return matcher;
            });
  }
}
