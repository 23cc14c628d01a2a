package dev.weft.simcore.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells a core's monitors what the stages do, and asks its interlocks. A core that has none has no
 * escort, and its stages take short cuts that change no cycle.
 *
 * <p>It also stands between the stages and any but the {@link PlainRenamer}.
 */
final class Escort {
  final OperandPath operands;
  final Monitor monitors;
  final Interlock interlocks;
  final Renamer renamer;
  private final boolean hasPath;

  private Escort(CoreAccess core, Renamer renamer, OperandPath operands, List<Monitor> parts) {
    this.renamer = renamer;
    this.operands = operands;
    Convoy all = new Convoy(core, operands, parts);
    monitors = all.asMonitor();
    interlocks = all.asInterlock();

    hasPath = parts.contains(operands);
  }

  /** Null if the renamer is conventional, and nothing in the seams follows instructions. */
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
    return parts.isEmpty() && renamer.isConventional()
        ? null
        : new Escort(core, renamer, operands, parts);
  }

  boolean canRename(Uop uop) {
    return renamer.canRename(uop);
  }

  boolean takesRegister(Uop uop) {
    return renamer.takesRegister(uop);
  }

  void rename(Uop uop) {
    renamer.rename(uop);
    uop.operandsTaken = 0;
    monitors.dispatched(uop);
  }

  Tag awaited(Uop uop, int operand) {
    return hasPath ? operands.awaited(uop, operand) : uop.source(operand);
  }

  long read(Uop uop, int operand) {
    return hasPath ? operands.read(uop, operand) : renamer.read(uop.source(operand));
  }

  boolean producesAhead(Uop uop) {
    return monitors == interlocks && interlocks.producesAhead(uop);
  }

  /** A store takes its data on its own. */
  void issued(Uop uop) {
    take(uop, uop.isStore() ? 0b001 : 0b111);
    monitors.issued(uop);
  }

  /** Takes operands for good, a bit for each. */
  void take(Uop uop, int operands) {
    uop.operandsTaken |= (byte) operands;
    monitors.operandsTaken(uop, operands);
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
}
