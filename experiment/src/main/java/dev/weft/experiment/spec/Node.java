package dev.weft.experiment.spec;

import java.util.List;
import java.util.Map;

/**
 * A value in a spec and where it stands. Scalars stay text, so that YAML's guesses at types (octal
 * {@code 010}, boolean {@code no}) never apply. Asking for the wrong shape throws {@link
 * InvalidSpecException}, with {@code expected} as the remedy.
 */
sealed interface Node {
  String path();

  int line();

  /** A scalar. */
  record Text(String path, int line, String value) implements Node {}

  /** A list. */
  record Items(String path, int line, List<Node> values) implements Node {}

  /** A mapping, in the order written. */
  record Entries(String path, int line, Map<String, Node> values) implements Node {}

  /** A key with nothing after it, or {@code null}. */
  record Empty(String path, int line) implements Node {}

  /** The text exactly as written. */
  default String text(String expected) {
    if (this instanceof Text text) {
      return text.value();
    }
    throw mismatch(expected);
  }

  /** The text of a name or number, without stray spaces. */
  default String word(String expected) {
    String word = trim(text(expected));
    if (word.isEmpty()) {
      throw fault("is blank; give " + expected + ".");
    }
    return word;
  }

  /** A name that the user chose, fit to be shown. */
  default String name() {
    String name = word("a name");
    if (name.length() > Limits.NAME_LENGTH || name.chars().anyMatch(Character::isISOControl)) {
      throw fault(
          "a name is one line of at most "
              + Limits.NAME_LENGTH
              + " characters, with no tab or control character.");
    }
    return name;
  }

  default List<Node> items(String expected) {
    if (this instanceof Items items) {
      return items.values();
    }
    throw mismatch(expected);
  }

  default Map<String, Node> entries(String expected) {
    if (this instanceof Entries entries) {
      return entries.values();
    }
    throw mismatch(expected);
  }

  /** Tells whether this is the given word, in any letter case. */
  default boolean is(String word) {
    return this instanceof Text text && trim(text.value()).equalsIgnoreCase(word);
  }

  /** The key of this value, as a node of its own. */
  default Text key(String key) {
    return new Text(path(), line(), key);
  }

  default String childPath(String key) {
    return path().isEmpty() ? key : path() + "." + key;
  }

  default InvalidSpecException fault(String message) {
    return new InvalidSpecException(List.of(new Problem(path(), message, line())));
  }

  /** Strips no-break spaces too, which come with text pasted from a page. */
  static String trim(String text) {
    return text.replace('\u00a0', ' ').strip();
  }

  private InvalidSpecException mismatch(String expected) {
    String found = "nothing";
    if (this instanceof Text text) {
      found = Faults.quote(text.value());
    } else if (!(this instanceof Empty)) {
      found = this instanceof Items ? "a list" : "a mapping";
    }
    return fault("expected " + expected + ", but found " + found + ".");
  }
}
