package dev.weft.simcore.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells a core's monitors what the stages do, and asks its interlocks. A core that has none has no
 * escort, and its stages take short cuts that change no cycle.
 */
final class Escort {
  final OperandPath operands;
  final Monitor monitors;
  final Interlock interlocks;
  private final boolean hasPath;
  private final Statistics statistics;

  private Escort(CoreAccess core, OperandPath operands, List<Monitor> parts) {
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
    return parts.isEmpty() ? null : new Escort(core, operands, parts);
  }

  void endCycle(long cycles) {
    statistics.endCycle(cycles);
  }

  void dispatched(Uop uop) {
    uop.operandsTaken = 0;
    monitors.dispatched(uop);
  }

  Tag awaited(Uop uop, int operand) {
    return hasPath && uop.source(operand) != Tag.ZERO
        ? operands.awaited(uop, operand)
        : uop.source(operand);
  }

  long read(Uop uop, int operand) {
    return uop.source(operand) == Tag.ZERO ? 0 : operands.read(uop, operand);
  }

  /** A store takes its data on its own. */
  void issued(Uop uop) {
    take(uop, 0);
    if (!uop.isStore()) {
      take(uop, 1);
      take(uop, 2);
    }
    monitors.issued(uop);
  }

  void take(Uop uop, int operand) {
    uop.operandsTaken |= (byte) (1 << operand);
    if (uop.source(operand) != Tag.ZERO) {
      monitors.operandTaken(uop, operand);
    }
  }

  void committed(Uop uop) {
    IssueQueue.stopKeeping(uop);
    monitors.committed(uop);
  }

  void squashed(Uop uop) {
    IssueQueue.stopKeeping(uop);
    monitors.squashed(uop);
  }
}
