package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.CoreSettings;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Uop;
import java.util.function.Consumer;

/**
 * What happens to instructions that are selected and then lose an arbitration. The outcome follows
 * from the cycle of selection, so a loser is never executed: it wastes its slot, and is back when
 * the hardware would have taken it back. Until then an instruction keeps its issue-queue entry.
 */
final class Replay {
  private final CoreAccess core;
  private final int stages;
  private final boolean killsNextGroup;
  private final Consumer<Uop> onSafe;
  private final long[] backAt;
  private final Statistics.Counter losers;
  private final Statistics.Counter killed;
  private long killAt = -1;

  /**
   * Those issued in the last cycle. Letting go of one that has been squashed since does nothing.
   */
  private final Uop[] unconfirmed;

  private int unconfirmedCount;

  /**
   * Makes the repair of a scheduler.
   *
   * @param stages 1 if arbitration has a stage after select, 0 if it is part of select
   * @param killsNextGroup whether a conflict kills all that is selected while it is being found
   * @param onSafe told of each instruction that has issued, as it leaves its entry
   */
  Replay(CoreAccess core, int stages, boolean killsNextGroup, Consumer<Uop> onSafe) {
    this.core = core;
    this.stages = stages;
    this.killsNextGroup = killsNextGroup && stages > 0;
    this.onSafe = onSafe;
    backAt = new long[core.uopIds()];
    unconfirmed = new Uop[core.settings().number(CoreSettings.WIDTH)];
    losers = core.statistics().counter("arbitrationLosers");
    killed = core.statistics().counter("killedSelections");
  }

  void beginCycle() {
    while (unconfirmedCount > 0) {
      Uop uop = unconfirmed[--unconfirmedCount];
      core.releaseQueueEntry(uop);
      onSafe.accept(uop);
    }
  }

  void dispatched(Uop uop) {
    backAt[uop.id()] = 0;
    if (stages > 0) {
      core.keepQueueEntry(uop);
    }
  }

  /** The first cycle in which it can be selected. */
  long backAt(Uop uop) {
    return backAt[uop.id()];
  }

  /** Says whether a selected instruction is killed for a conflict in the group before. */
  boolean kills(Uop uop) {
    killed.addIf(uop.thread(), isKilling());
    return isKilling();
  }

  boolean isKilling() {
    return core.now() == killAt;
  }

  /** The instruction has lost a bank's port, which is found out in the arbitration stage. */
  void lose(Uop uop) {
    losers.add(uop.thread());
    backAt[uop.id()] = core.now() + 1 + stages;
    killAt = killsNextGroup ? core.now() + 1 : killAt;
    core.progress();
  }

  /** A slot goes to a consumer that a loser woke by mistake. */
  void waste(int thread) {
    killed.add(thread);
  }

  void issued(Uop uop) {
    if (stages > 0) {
      unconfirmed[unconfirmedCount++] = uop;
    } else {
      onSafe.accept(uop);
    }
  }
}
