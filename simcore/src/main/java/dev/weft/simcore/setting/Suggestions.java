package dev.weft.simcore.setting;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds what a mistyped name was meant to be. */
public final class Suggestions {
  private static final int MOST_LISTED = 24;
  private static final int LONGEST_QUOTED = 80;

  private Suggestions() {}

  /** The known name that equals {@code name} but for letter case and surrounding spaces. */
  public static Optional<String> match(String name, Collection<String> known) {
    return known.stream().filter(name.strip()::equalsIgnoreCase).findFirst();
  }

  /** Like {@link #match}, but refuses an unknown name with the message of {@link #unknown}. */
  public static String require(String kind, String name, Collection<String> known) {
    return match(name, known)
        .orElseThrow(() -> new BadSettingException(unknown(kind, name, known)));
  }

  /** A message such as {@code unknown mechanism "arpaa". Did you mean "arpa"?}. */
  public static String unknown(String kind, String name, Collection<String> known) {
    String remedy =
        closest(name, known)
            .map(near -> "Did you mean \"" + near + "\"?")
            .orElseGet(() -> choices(name, known));
    return "unknown " + kind + " " + quote(name) + ". " + remedy;
  }

  /** The known name nearest to {@code name}, if one is near enough to be a slip. */
  public static Optional<String> closest(String name, Collection<String> known) {
    if (name.length() > LONGEST_QUOTED) {
      return Optional.empty();
    }
    String typed = name.strip().toLowerCase(Locale.ROOT);
    int allowed = Math.max(2, typed.length() / 3);
    return known.stream()
        .filter(each -> distance(typed, each) <= allowed)
        .min(
            Comparator.<String>comparingInt(each -> distance(typed, each))
                .thenComparing(each -> each));
  }

  /** Puts a user's text in quotes, shortened if it is long. */
  public static String quote(String text) {
    return '"'
        + (text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text)
        + '"';
  }

  private static String choices(String name, Collection<String> known) {
    if (known.isEmpty()) {
      return "There are none to choose from.";
    }
    if (known.size() <= MOST_LISTED) {
      return "Use one of: " + String.join(", ", known) + ".";
    }
    String stem = name.strip().toLowerCase(Locale.ROOT).split("[._-]", -1)[0];
    List<String> related = known.stream().filter(each -> each.startsWith(stem)).toList();
    Collection<String> shown = related.isEmpty() ? known : related;
    return "Known names include: "
        + shown.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
        + ".";
  }

  /** Levenshtein distance, ignoring the case of {@code known}. */
  private static int distance(String typed, String known) {
    int[] row = IntStream.rangeClosed(0, known.length()).toArray();
    for (int i = 1; i <= typed.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= known.length(); j++) {
        int change = typed.charAt(i - 1) == Character.toLowerCase(known.charAt(j - 1)) ? 0 : 1;
        int best = Math.min(diagonal + change, Math.min(row[j], row[j - 1]) + 1);
        diagonal = row[j];
        row[j] = best;
      }
    }
    return row[known.length()];
  }
}
