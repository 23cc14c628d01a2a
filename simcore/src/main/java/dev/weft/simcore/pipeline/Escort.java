package dev.weft.simcore.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells a core's monitors what the stages do, and asks its interlocks. A core that has none has no
 * escort, and its stages take short cuts that change no cycle.
 *
 * <p>It also stands between the stages and the renamer. That leaves the stages' own calls to the
 * plain renamer alone, so the JIT still inlines them in a process that has run every other.
 */
final class Escort {
  final OperandPath operands;
  final Monitor monitors;
  final Interlock interlocks;
  private final Renamer renamer;
  private final boolean hasPath;
  private final Statistics statistics;

  private Escort(CoreAccess core, Renamer renamer, OperandPath operands, List<Monitor> parts) {
    this.renamer = renamer;
    this.operands = operands;
    Convoy all = new Convoy(core, operands, parts);
    monitors = all.asMonitor();
    interlocks = all.asInterlock();

    hasPath = parts.contains(operands);
    statistics = core.statistics();
  }

  /** Null if nothing in the seams follows instructions. */
  static @Nullable Escort of(Seams seams, CoreAccess core, Renamer renamer) {
    List<Monitor> parts = new ArrayList<>();
    if (renamer instanceof Storage storage) {
      parts.add(storage);
    }
    OperandPath operands = (uop, operand) -> renamer.read(uop.source(operand));
    if (seams.operandPath() != null) {
      operands = seams.operandPath().apply(core, renamer);
      parts.add(operands);
    }
    seams.monitors().forEach(maker -> parts.add(maker.apply(core, renamer)));
    return parts.isEmpty() ? null : new Escort(core, renamer, operands, parts);
  }

  void endCycle(long cycles) {
    statistics.endCycle(cycles);
  }

  boolean canRename(Uop uop) {
    return renamer.canRename(uop);
  }

  void rename(Uop uop) {
    renamer.rename(uop);
    uop.operandsTaken = 0;
    monitors.dispatched(uop);
  }

  Tag awaited(Uop uop, int operand) {
    return hasPath && uop.source(operand) != Tag.ZERO
        ? operands.awaited(uop, operand)
        : uop.source(operand);
  }

  long read(Uop uop, int operand) {
    Tag source = uop.source(operand);
    return source == Tag.ZERO ? 0 : hasPath ? operands.read(uop, operand) : renamer.read(source);
  }

  /** A store takes its data on its own. */
  void issued(Uop uop) {
    boolean store = uop.isStore();
    uop.operandsTaken |= (byte) (store ? 0b001 : 0b111);
    tell(uop, 0);
    if (!store) {
      tell(uop, 1);
      tell(uop, 2);
    }
    monitors.issued(uop);
  }

  void take(Uop uop, int operand) {
    uop.operandsTaken |= (byte) (1 << operand);
    tell(uop, operand);
  }

  void commit(Uop uop) {
    renamer.commit(uop);
    IssueQueue.stopKeeping(uop);
    monitors.committed(uop);
  }

  void undo(Uop uop) {
    IssueQueue.stopKeeping(uop);
    monitors.squashed(uop);
    renamer.undo(uop);
  }

  private void tell(Uop uop, int operand) {
    if (uop.source(operand) != Tag.ZERO) {
      monitors.operandTaken(uop, operand);
    }
  }
}
