package dev.weft.api.web;

import java.util.Locale;
import java.util.Optional;
import java.util.UUID;

/** The forms of the names that users choose. */
public final class Names {
  /** Of accounts, groups and uploaded workloads, which stand in paths and specs. */
  public static final String HANDLE = "[a-z0-9][a-z0-9._-]{0,63}";

  public static final String HANDLE_RULE =
      "use up to 64 lower-case letters, digits and . _ -, starting with a letter or digit";

  /** Of tags and tokens. A comma separates the values of a parameter. */
  public static final String LABEL = "[^\\x00-\\x1f\\x7f-\\x9f,]{1,64}";

  public static final String LABEL_RULE = "use 1 to 64 characters, with no comma or line break";

  private Names() {}

  /** Gives nothing for text that is no id, since nothing can have it. */
  public static Optional<UUID> id(String text) {
    return Optional.of(text)
        .filter(id -> id.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}"))
        .map(UUID::fromString);
  }

  /** The same for a handle, in any letter case. */
  public static Optional<String> handle(String text) {
    return Optional.of(text.strip().toLowerCase(Locale.ROOT)).filter(name -> name.matches(HANDLE));
  }
}
