package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Uop;

/**
 * What happens to instructions that are selected and then lose an arbitration. The outcome follows
 * from the cycle of selection, so a loser is never executed: it wastes its slot, and is back when
 * the hardware would have taken it back. Until then an instruction keeps its issue-queue entry.
 */
final class Replay {
  private final CoreAccess core;
  private final int stages;
  private final boolean killsNextGroup;

  /** By instruction. One that takes the place of a loser comes too late to be held by it. */
  private final long[] backAt;

  private final Statistics.Counter losers;
  private final Statistics.Counter killed;
  private long killAt = -1;
  private long lastBackAt;

  /**
   * Makes the repair of a scheduler.
   *
   * @param stages 1 if arbitration has a stage after select, 0 if it is part of select
   * @param killsNextGroup whether a conflict kills all that is selected while it is being found
   */
  Replay(CoreAccess core, int stages, boolean killsNextGroup) {
    this.core = core;
    this.stages = stages;
    this.killsNextGroup = killsNextGroup && stages > 0;
    backAt = new long[core.uopIds()];
    losers = core.statistics().counter("arbitrationLosers");
    killed = core.statistics().counter("killedSelections");
  }

  void beginCycle() {
    core.freeLingeringEntries();
  }

  void dispatched(Uop uop) {
    if (stages > 0) {
      core.keepQueueEntry(uop);
    }
  }

  /** The first cycle in which it can be selected. */
  long backAt(Uop uop) {
    return lastBackAt <= core.now() ? 0 : backAt[uop.id()];
  }

  /** Says whether a selected instruction is killed for a conflict in the group before. */
  boolean kills(Uop uop) {
    if (isKilling()) {
      killed.add(uop.thread());
    }
    return isKilling();
  }

  boolean isKilling() {
    return core.now() == killAt;
  }

  /** The instruction has lost a bank's port, which is found out in the arbitration stage. */
  void lose(Uop uop) {
    losers.add(uop.thread());
    lastBackAt = core.now() + 1 + stages;
    backAt[uop.id()] = lastBackAt;
    killAt = killsNextGroup ? core.now() + 1 : killAt;
    core.progress();
  }

  /** The same within select, which leaves it a candidate and holds up no other. */
  void loseInSelect(Uop uop) {
    losers.add(uop.thread());
  }

  /** A slot goes to a consumer that a loser woke by mistake. */
  void waste(int thread) {
    killed.add(thread);
  }

  void issued(Uop uop) {
    if (stages > 0) {
      core.letQueueEntryLinger(uop);
    }
  }
}
