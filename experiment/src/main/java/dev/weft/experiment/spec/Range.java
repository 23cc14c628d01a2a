package dev.weft.experiment.spec;

import dev.weft.experiment.catalog.Knob;
import dev.weft.simcore.setting.Quantities;
import dev.weft.simcore.setting.Setting;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A swept key's values from {@code from} up to at most {@code to}. Each is the one before times
 * {@code factor}, plus {@code step}; a spec gives only one of the two.
 */
record Range(Knob knob, long from, long to, long step, long factor, Node node) {
  private static final List<String> KEYS = List.of("from", "to", "step", "factor");

  /** Tells a range from a group of settings. */
  static boolean isMeantBy(Node node) {
    return node instanceof Node.Entries mapping
        && mapping.values().keySet().stream()
            .anyMatch(key -> key.equalsIgnoreCase("from") || key.equalsIgnoreCase("to"));
  }

  /** Gives nothing if some part is at fault. */
  static Optional<Range> read(Knob knob, Node node, Faults faults) {
    Setting setting = knob.setting();
    if (setting.type() != Setting.Type.COUNT && setting.type() != Setting.Type.BYTES) {
      throw node.fault("only numbers have ranges; give a list from: " + setting.range() + ".");
    }
    int before = faults.count();
    Fields fields = new Fields(node, faults, KEYS);
    long from = end(knob, fields.require("from", setting.format(setting.defaultValue())), faults);
    long to = end(knob, fields.require("to", setting.format(setting.max())), faults);
    Optional<Long> step = fields.read("step", given -> step(setting, given));
    Optional<Long> factor = fields.read("factor", Range::factor);
    if (faults.count() > before) {
      return Optional.empty();
    }
    if (step.isPresent() && factor.isPresent()) {
      throw node.fault("has both a step and a factor; keep one.");
    }
    boolean countsByOne = setting.type() == Setting.Type.COUNT && !setting.powerOfTwo();
    if (step.isEmpty() && factor.isEmpty() && !countsByOne) {
      throw node.fault("needs a step or a factor; add, say, factor: 2.");
    }
    if (from > to) {
      throw node.fault(
          "runs down from %s to %s; swap the two."
              .formatted(setting.format(from), setting.format(to)));
    }
    if (from == 0 && factor.isPresent()) {
      throw node.fault(
          "no factor leads away from 0; write [0, {from: ..., to: ..., factor: ...}].");
    }
    long added = factor.isPresent() ? 0 : step.orElse(1L);
    return Optional.of(new Range(knob, from, to, added, factor.orElse(1L), node));
  }

  /** Counts the values without making them. */
  long size() {
    return step > 0
        ? (to - from) / step + 1
        : 1 + LongStream.iterate(from, value -> value <= to / factor, this::next).count();
  }

  /** Each value is checked as it is made, since the setting may take only powers of two. */
  Stream<Change> changes() {
    return LongStream.iterate(from, this::next)
        .limit(size())
        .mapToObj(value -> Change.of(knob, node.key(Long.toString(value))));
  }

  private long next(long value) {
    return value * factor + step;
  }

  private static long end(Knob knob, Optional<Node> given, Faults faults) {
    return given
        .flatMap(node -> faults.read(node, at -> (Long) Change.of(knob, at).value()))
        .orElse(0L);
  }

  private static long step(Setting setting, Node node) {
    String word = node.word("a step of 1 or more");
    long step =
        setting.type() == Setting.Type.BYTES ? Quantities.bytes(word) : Quantities.count(word);
    if (step < 1) {
      throw node.fault(word + " leads nowhere; use a step of 1 or more.");
    }
    return step;
  }

  private static long factor(Node node) {
    String word = node.word("a whole factor of 2 or more");
    long factor = Quantities.count(word);
    if (factor < 2) {
      throw node.fault(word + " leads nowhere; use a whole factor of 2 or more.");
    }
    return factor;
  }
}
