package dev.weft.simcore.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells a core's monitors what the stages do, and asks its interlocks. A core that has none has no
 * escort, and its stages take short cuts that change no cycle.
 */
final class Escort {
  private final CoreAccess core;
  private final Statistics statistics;
  final OperandPath operands;
  final boolean followsWritebacks;
  private final Monitor[] monitors;
  private final Interlock[] interlocks;

  private Escort(CoreAccess core, OperandPath operands, List<Monitor> parts) {
    this.core = core;
    statistics = core.statistics();
    this.operands = operands;
    followsWritebacks =
        parts.stream().anyMatch(part -> part != operands || operands.followsWritebacks());
    monitors = parts.toArray(Monitor[]::new);
    interlocks = parts.stream().filter(Interlock.class::isInstance).toArray(Interlock[]::new);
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

  void beginCycle() {
    for (Monitor monitor : monitors) {
      monitor.beginCycle();
    }
  }

  void endIssue() {
    for (Monitor monitor : monitors) {
      monitor.endIssue();
    }
  }

  void windowsDropped(int thread) {
    for (Monitor monitor : monitors) {
      monitor.windowsDropped(thread);
    }
  }

  void endCycle(long cycles) {
    statistics.endCycle(cycles);
  }

  boolean mayDispatch(Uop uop) {
    for (Interlock interlock : interlocks) {
      if (!interlock.mayDispatch(uop)) {
        return false;
      }
    }
    return true;
  }

  void dispatched(Uop uop) {
    uop.operandsTaken = 0;
    for (Monitor monitor : monitors) {
      monitor.dispatched(uop);
    }
  }

  Tag awaited(Uop uop, int operand) {
    return uop.source(operand) == Tag.ZERO ? Tag.ZERO : operands.awaited(uop, operand);
  }

  boolean mayIssue(Uop uop) {
    for (Interlock interlock : interlocks) {
      if (!interlock.mayIssue(uop)) {
        return false;
      }
      // A path's consent can lapse with time alone, so a wait behind it cannot be skipped.
      if (interlock == operands) {
        core.progress();
      }
    }
    return true;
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
    for (Monitor monitor : monitors) {
      monitor.issued(uop);
    }
  }

  void take(Uop uop, int operand) {
    if (uop.source(operand) != Tag.ZERO) {
      uop.operandsTaken |= (byte) (1 << operand);
      for (Monitor monitor : monitors) {
        monitor.operandTaken(uop, operand);
      }
    }
  }

  long bookResult(Uop uop, long earliest) {
    long cycle = earliest;
    for (Interlock interlock : interlocks) {
      cycle = interlock.bookResult(uop, cycle);
    }
    return cycle;
  }

  void produced(Uop uop) {
    for (Monitor monitor : monitors) {
      monitor.produced(uop);
    }
  }

  void writtenBack(Uop uop) {
    for (Monitor monitor : monitors) {
      monitor.writtenBack(uop);
    }
  }

  boolean mayCommit(Uop uop) {
    for (Interlock interlock : interlocks) {
      if (!interlock.mayCommit(uop)) {
        return false;
      }
    }
    return true;
  }

  void committed(Uop uop) {
    IssueQueue.stopKeeping(uop);
    for (Monitor monitor : monitors) {
      monitor.committed(uop);
    }
  }

  long firstFlushable(int thread, long sequence) {
    long first = sequence;
    for (Interlock interlock : interlocks) {
      first = interlock.firstFlushable(thread, first);
    }
    return first;
  }

  void squashed(Uop uop) {
    IssueQueue.stopKeeping(uop);
    for (Monitor monitor : monitors) {
      monitor.squashed(uop);
    }
  }

  void recovered(int thread, long sequence) {
    for (Monitor monitor : monitors) {
      monitor.recovered(thread, sequence);
    }
  }

  void drained(int thread) {
    for (Monitor monitor : monitors) {
      monitor.drained(thread);
    }
  }

  void rolledBack(int thread) {
    for (Monitor monitor : monitors) {
      monitor.rolledBack(thread);
    }
  }
}
