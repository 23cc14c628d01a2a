package dev.weft.experiment.spec;

import dev.weft.experiment.catalog.Knob;
import dev.weft.experiment.plan.Combinations;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The values that each swept key takes. */
record Sweep(List<List<Change>> axes) {
  static final Sweep NONE = new Sweep(List.of());

  static Sweep read(Node node, Faults faults) {
    List<List<Change>> axes = new ArrayList<>();
    Change.byKnob(node, "a mapping such as {iq.entries: [40, 80]}", faults)
        .forEach((knob, values) -> axes.add(axis(knob, values, faults)));
    axes.removeIf(List::isEmpty);
    Change.refuseConflicts(
        axes.stream().map(axis -> axis.get(0)).filter(it -> it.knob().mechanism() == null).toList(),
        MachineChoice.underIcount(MachineChoice.DEFAULT.preset().machine()),
        faults);
    return new Sweep(axes);
  }

  /** A double, because a careless sweep overflows a long. */
  double size() {
    return axes.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
  }

  /** Every combination, the last key changing fastest. */
  List<List<Change>> points() {
    return Combinations.of(axes);
  }

  private static List<Change> axis(Knob knob, Node values, Faults faults) {
    Node list =
        values instanceof Node.Text
            ? new Node.Items(values.path(), values.line(), List.of(values))
            : values;
    Set<Object> seen = new HashSet<>();
    return faults.readEach(
        list,
        "a list of values, such as [40, 80]",
        value -> {
          if (value instanceof Node.Text text && text.value().matches("0\\d\\d")) {
            throw value.fault(
                text.value()
                    + " looks like the end of a number written with a comma; write numbers"
                    + " without commas or leading zeros.");
          }
          Change change = Change.of(knob, value);
          if (!seen.add(change.value())) {
            throw value.fault(change + " is in the list twice; remove one.");
          }
          return change;
        });
  }
}
