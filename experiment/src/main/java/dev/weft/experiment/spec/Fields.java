package dev.weft.experiment.spec;

import dev.weft.simcore.setting.Suggestions;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** A mapping whose keys come from a fixed set, in any letter case. An empty value is no value. */
final class Fields {
  private final Node mapping;
  private final Faults faults;
  private final Map<String, Node> values = new HashMap<>();

  /** Known keys that an unknown one was probably meant to be. */
  private final Set<String> misspelt = new HashSet<>();

  Fields(Node mapping, Faults faults, List<String> keys) {
    this.mapping = mapping;
    this.faults = faults;
    mapping
        .entries("a mapping with keys from: " + String.join(", ", keys))
        .forEach((key, value) -> add(key, value, keys));
  }

  Optional<Node> node(String key) {
    return Optional.ofNullable(values.get(key)).filter(node -> !(node instanceof Node.Empty));
  }

  /** Gives nothing if the key is absent or its value is at fault. */
  <T> Optional<T> read(String key, Function<Node, T> reader) {
    return node(key).flatMap(node -> faults.read(node, reader));
  }

  Optional<Node> require(String key, String example) {
    if (node(key).isEmpty() && !misspelt.contains(key)) {
      int line = values.getOrDefault(key, mapping).line();
      faults.add(
          new Problem(
              mapping.childPath(key), "is required; add, say, " + key + ": " + example, line));
    }
    return node(key);
  }

  private void add(String key, Node value, List<String> keys) {
    Optional<String> known = Suggestions.match(key, keys);
    if (known.isEmpty()) {
      faults.add(value, Suggestions.unknown("key", key, keys));
      Suggestions.closest(key, keys).ifPresent(misspelt::add);
      return;
    }
    Node earlier = values.putIfAbsent(known.get(), value);
    if (earlier != null) {
      faults.add(value, repeated(earlier));
    }
  }

  static String repeated(Node earlier) {
    return "is a duplicate: it is also given on line " + earlier.line() + ". Remove one.";
  }
}
