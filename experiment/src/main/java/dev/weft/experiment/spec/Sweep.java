package dev.weft.experiment.spec;

import dev.weft.experiment.catalog.Knob;
import dev.weft.experiment.plan.Combinations;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The values that each swept key takes.
 *
 * @param axes left empty if the size is past the limit, for which the spec will be refused
 * @param size the number of points; a double, because a careless sweep overflows a long
 */
record Sweep(List<List<Change>> axes, double size) {
  static final Sweep NONE = new Sweep(List.of(), 1);

  private static final String VALUES =
      "a list such as [40, 80] or a range such as {from: 16, to: 64, step: 16}";

  /** One item of a key's list: a value, or a range that is yet to be expanded. */
  private record Item(Node node, long size, Supplier<Stream<Change>> changes) {}

  static Sweep read(Node node, Faults faults) {
    List<List<Item>> written = written(node, faults);
    double size = written.stream().mapToDouble(Sweep::count).reduce(1, (a, b) -> a * b);
    return size > Limits.VARIANTS ? new Sweep(List.of(), size) : expanded(written, size, faults);
  }

  /** Reads the ranges of a search, whose points are never all made. */
  static Sweep readRanges(Node node, Faults faults) {
    List<List<Item>> written = written(node, faults);
    for (List<Item> items : written) {
      if (count(items) > Limits.VARIANTS) {
        throw items
            .get(0)
            .node()
            .fault("has more than " + Limits.VARIANTS + " values; use a longer step or a factor.");
      }
    }
    return expanded(
        written, written.stream().mapToDouble(Sweep::count).reduce(1, (a, b) -> a * b), faults);
  }

  private static double count(List<Item> items) {
    return items.stream().mapToDouble(Item::size).sum();
  }

  private static List<List<Item>> written(Node node, Faults faults) {
    List<List<Item>> written = new ArrayList<>();
    Change.byKnob(node, "a mapping such as {iq.entries: [40, 80]}", faults)
        .forEach((knob, values) -> written.add(items(knob, values, faults)));
    written.removeIf(List::isEmpty);
    return written;
  }

  private static Sweep expanded(List<List<Item>> written, double size, Faults faults) {
    List<List<Change>> axes =
        written.stream().map(items -> expand(items, faults)).filter(it -> !it.isEmpty()).toList();
    Change.refuseConflicts(
        axes.stream().map(axis -> axis.get(0)).filter(it -> it.knob().mechanism() == null).toList(),
        MachineChoice.underIcount(MachineChoice.DEFAULT.preset().machine()),
        faults);
    return new Sweep(axes, size);
  }

  /** Every combination, the last key changing fastest. */
  List<List<Change>> points() {
    return Combinations.of(axes);
  }

  /** One of the {@link #points}, found without making the others. */
  List<Change> point(long index) {
    List<Change> point = new ArrayList<>();
    long left = index;
    for (int key = axes.size() - 1; key >= 0; key--) {
      List<Change> axis = axes.get(key);
      point.add(0, axis.get((int) (left % axis.size())));
      left /= axis.size();
    }
    return point;
  }

  private static List<Item> items(Knob knob, Node values, Faults faults) {
    Node list =
        values instanceof Node.Text || values instanceof Node.Entries
            ? new Node.Items(values.path(), values.line(), List.of(values))
            : values;
    return faults.readEach(list, VALUES, value -> item(knob, value, faults)).stream()
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Item> item(Knob knob, Node value, Faults faults) {
    if (value instanceof Node.Entries) {
      return Range.read(knob, value, faults)
          .map(range -> new Item(value, range.size(), range::changes));
    }
    if (value instanceof Node.Text text && text.value().matches("0\\d\\d")) {
      throw value.fault(
          text.value()
              + " looks like the end of a number written with a comma; write numbers"
              + " without commas or leading zeros.");
    }
    if (value instanceof Node.Text text && text.value().matches("\\d+ *(\\.\\.|-|:|to) *\\d.*")) {
      throw value.fault(Faults.quote(text.value()) + " is not a value; give " + VALUES + ".");
    }
    Change change = Change.of(knob, value);
    return Optional.of(new Item(value, 1, () -> Stream.of(change)));
  }

  private static List<Change> expand(List<Item> items, Faults faults) {
    Set<Object> seen = new HashSet<>();
    List<Change> axis = new ArrayList<>();
    for (Item item : items) {
      faults.read(item.node(), at -> unseen(item, seen)).ifPresent(axis::addAll);
    }
    return axis;
  }

  private static List<Change> unseen(Item item, Set<Object> seen) {
    List<Change> changes = item.changes().get().toList();
    for (Change change : changes) {
      if (!seen.add(change.value())) {
        throw item.node().fault(change + " is in the list twice; remove one.");
      }
    }
    return changes;
  }
}
