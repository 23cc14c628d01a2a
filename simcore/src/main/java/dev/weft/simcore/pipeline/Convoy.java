package dev.weft.simcore.pipeline;

import java.util.List;

/** Several parts that an {@link Escort} tells and asks as one, each in its turn. */
final class Convoy implements Interlock {
  private final CoreAccess core;
  private final OperandPath operands;
  private final Monitor[] monitors;
  private final Interlock[] interlocks;

  Convoy(CoreAccess core, OperandPath operands, List<Monitor> parts) {
    this.core = core;
    this.operands = operands;
    monitors = parts.toArray(Monitor[]::new);
    interlocks = parts.stream().filter(Interlock.class::isInstance).toArray(Interlock[]::new);
  }

  /**
   * What to tell: the one monitor itself if there are no more, which saves a loop for each step.
   */
  Monitor asMonitor() {
    return monitors.length == 1 ? monitors[0] : this;
  }

  /** What to ask, in the same way. */
  Interlock asInterlock() {
    return interlocks.length == 1 ? interlocks[0] : this;
  }

  @Override
  public void beginCycle() {
    for (Monitor monitor : monitors) {
      monitor.beginCycle();
    }
  }

  @Override
  public void endIssue() {
    for (Monitor monitor : monitors) {
      monitor.endIssue();
    }
  }

  @Override
  public void dispatched(Uop uop) {
    for (Monitor monitor : monitors) {
      monitor.dispatched(uop);
    }
  }

  @Override
  public void operandsTaken(Uop uop, int taken) {
    for (Monitor monitor : monitors) {
      monitor.operandsTaken(uop, taken);
    }
  }

  @Override
  public void issued(Uop uop) {
    for (Monitor monitor : monitors) {
      monitor.issued(uop);
    }
  }

  @Override
  public void produced(Uop uop) {
    for (Monitor monitor : monitors) {
      monitor.produced(uop);
    }
  }

  @Override
  public boolean followsWriteback(Uop uop) {
    for (Monitor monitor : monitors) {
      if (monitor.followsWriteback(uop)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void writtenBack(Uop uop) {
    for (Monitor monitor : monitors) {
      monitor.writtenBack(uop);
    }
  }

  @Override
  public void committed(Uop uop) {
    for (Monitor monitor : monitors) {
      monitor.committed(uop);
    }
  }

  @Override
  public void squashed(Uop uop) {
    for (Monitor monitor : monitors) {
      monitor.squashed(uop);
    }
  }

  @Override
  public void recovered(int thread, long sequence) {
    for (Monitor monitor : monitors) {
      monitor.recovered(thread, sequence);
    }
  }

  @Override
  public void drained(int thread) {
    for (Monitor monitor : monitors) {
      monitor.drained(thread);
    }
  }

  @Override
  public void windowsDropped(int thread) {
    for (Monitor monitor : monitors) {
      monitor.windowsDropped(thread);
    }
  }

  @Override
  public void rolledBack(int thread) {
    for (Monitor monitor : monitors) {
      monitor.rolledBack(thread);
    }
  }

  @Override
  public boolean mayDispatch(Uop uop) {
    for (Interlock interlock : interlocks) {
      if (!interlock.mayDispatch(uop)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean mayIssue(Uop uop) {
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

  @Override
  public long bookResult(Uop uop, long earliest) {
    long cycle = earliest;
    for (Interlock interlock : interlocks) {
      cycle = interlock.bookResult(uop, cycle);
    }
    return cycle;
  }

  @Override
  public boolean mayCommit(Uop uop) {
    for (Interlock interlock : interlocks) {
      if (!interlock.mayCommit(uop)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public long firstFlushable(int thread, long sequence) {
    long first = sequence;
    for (Interlock interlock : interlocks) {
      first = interlock.firstFlushable(thread, first);
    }
    return first;
  }
}
