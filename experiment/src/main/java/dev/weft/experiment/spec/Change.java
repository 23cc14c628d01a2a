package dev.weft.experiment.spec;

import dev.weft.experiment.catalog.Knob;
import dev.weft.simcore.catalog.Configuration;
import dev.weft.simcore.setting.Setting;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** One value that a spec gives a setting or parameter, and where it does so. */
record Change(Knob knob, Object value, Node node) {

  static Change of(Knob knob, Node node) {
    Setting setting = knob.setting();
    return new Change(knob, setting.parse(node.word(setting.range())), node);
  }

  /** Reads a mapping of keys to values. */
  static List<Change> readAll(Node set, Faults faults) {
    List<Change> changes = new ArrayList<>();
    byKnob(set, "a mapping such as {rob.entries: 128}", faults)
        .forEach(
            (knob, node) -> faults.read(node, value -> of(knob, value)).ifPresent(changes::add));
    return changes;
  }

  /** Resolves a mapping's keys; {@code rob: {entries: 1}} is read as {@code rob.entries: 1}. */
  static Map<Knob, Node> byKnob(Node mapping, String expected, Faults faults) {
    Map<Knob, Node> values = new LinkedHashMap<>();
    faults.entries(mapping, expected).forEach((key, node) -> collect(key, node, values, faults));
    return values;
  }

  static SortedMap<String, Object> values(List<Change> changes) {
    SortedMap<String, Object> values = new TreeMap<>();
    changes.forEach(change -> values.put(change.knob.key(), change.value));
    return values;
  }

  static Configuration applyAll(List<Change> changes, Configuration start) {
    Configuration configuration = start;
    for (Change change : changes) {
      configuration = change.knob.set(configuration, change.value.toString());
    }
    return configuration;
  }

  /** Refuses changes of equal standing that undo each other, as one would be silently ignored. */
  static void refuseConflicts(List<Change> changes, Configuration start, Faults faults) {
    for (int first = 0; first < changes.size(); first++) {
      Change earlier = changes.get(first);
      for (Change later : changes.subList(first + 1, changes.size())) {
        if (later.knob.equals(earlier.knob)) {
          faults.add(later.node, Fields.repeated(earlier.node));
        } else if (!earlier.holdsIn(applyAll(List.of(earlier, later), start))) {
          faults.add(later.node, "replaces " + earlier.knob.key() + "; give only one of the two.");
        }
      }
    }
  }

  boolean holdsIn(Configuration configuration) {
    return value.equals(knob.valueIn(configuration));
  }

  @Override
  public String toString() {
    return knob.key() + "=" + knob.setting().format(value);
  }

  private static void collect(String key, Node node, Map<Knob, Node> values, Faults faults) {
    boolean isGroup = node instanceof Node.Entries group && !group.values().isEmpty();
    if (isGroup && !Knob.exists(key) && !Range.isMeantBy(node)) {
      node.entries("a mapping")
          .forEach((inner, value) -> collect(key + "." + inner, value, values, faults));
      return;
    }
    faults
        .read(node, ignored -> Knob.named(key))
        .map(knob -> values.putIfAbsent(knob, node))
        .ifPresent(earlier -> faults.add(node, Fields.repeated(earlier)));
  }
}
