package dev.weft.experiment.spec;

import dev.weft.simcore.setting.BadSettingException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Collects a spec's problems, so that one does not hide the next. */
final class Faults {
  private static final int LONGEST_QUOTED = 80;

  private final Set<Problem> problems = new LinkedHashSet<>();
  private final Set<String> silenced = new HashSet<>();
  private int count;

  /** Reads a value; if that fails, notes why and gives nothing. */
  <T> Optional<T> read(Node node, Function<Node, T> reader) {
    try {
      return Optional.of(reader.apply(node));
    } catch (BadSettingException e) {
      add(node, String.valueOf(e.getMessage()));
    } catch (InvalidSpecException e) {
      e.problems().forEach(this::add);
    }
    return Optional.empty();
  }

  /** Reads each item of a list that must have some, leaving out those that fail. */
  <T> List<T> readEach(Node list, String expected, Function<Node, T> reader) {
    List<Node> items = read(list, node -> node.items(expected)).orElse(null);
    if (items != null && items.isEmpty()) {
      add(list, "is empty; give " + expected + ".");
    }
    return Objects.requireNonNullElse(items, List.<Node>of()).stream()
        .flatMap(item -> read(item, reader).stream())
        .toList();
  }

  /** Gives a mapping's entries, or none if the node is something else. */
  Map<String, Node> entries(Node node, String expected) {
    return read(node, mapping -> mapping.entries(expected)).orElse(Map.of());
  }

  void add(Node node, String message) {
    add(new Problem(node.path(), message, node.line()));
  }

  void add(Problem problem) {
    count++;
    if (problems.size() < Limits.PROBLEMS && !silenced.contains(problem.path())) {
      String printable = problem.message().replaceAll("\\p{Cc}", " ");
      problems.add(
          new Problem(problem.path().replaceAll("\\p{Cc}", " "), printable, problem.line()));
    }
  }

  /** Notes a name among those taken, or a fault if it is already there. */
  void requireNewName(String name, Node node, Map<String, Node> taken) {
    Node earlier = taken.putIfAbsent(name, node);
    if (earlier != null) {
      add(node, earlier.path() + " is also called " + quote(name) + "; rename or remove one.");
    }
  }

  /** Drops later problems at a node, which would only follow from one already noted. */
  void silence(Node node) {
    silenced.add(node.path());
  }

  /** Grows with every problem, so that a reader can tell whether its part was sound. */
  int count() {
    return count;
  }

  void throwIfAny() {
    if (!problems.isEmpty()) {
      throw new InvalidSpecException(
          problems.stream()
              .sorted(
                  Comparator.comparingInt(
                      problem -> Objects.requireNonNullElse(problem.line(), Integer.MAX_VALUE)))
              .toList());
    }
  }

  static String quote(String text) {
    return '"'
        + (text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text)
        + '"';
  }
}
