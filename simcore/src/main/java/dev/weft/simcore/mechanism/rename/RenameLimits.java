package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.Interlock;
import dev.weft.simcore.pipeline.RenameSettings;
import dev.weft.simcore.pipeline.Seams;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Uop;
import dev.weft.simcore.setting.Values;

/** A machine's rename rate, and its limit on the branches that can have a copy of the map. */
public final class RenameLimits implements Interlock {
  private final int rate;
  private final int branches;
  private final int[] unresolvedByThread;
  private final boolean[] unresolved;
  private final Statistics.Stall atRate;
  private final Statistics.Stall atBranches;
  private int renamed;

  private RenameLimits(CoreAccess core) {
    rate = orUnlimited(core.settings().number(RenameSettings.RATE));
    branches = orUnlimited(core.settings().number(RenameSettings.BRANCHES));
    unresolvedByThread = new int[core.threads()];
    unresolved = new boolean[core.uopIds()];
    atRate = core.statistics().stall("atRenameRate");
    atBranches = core.statistics().stall("atBranchLimit");
  }

  /** Adds the limits, if the machine has any. */
  public static Seams install(Seams seams) {
    Values values = seams.capacity().settings();
    return values.number(RenameSettings.RATE) + values.number(RenameSettings.BRANCHES) == 0
        ? seams
        : seams.withMonitor(RenameLimits::new);
  }

  @Override
  public void beginCycle() {
    renamed = 0;
  }

  @Override
  public boolean mayDispatch(Uop uop) {
    int thread = uop.thread();

    return atRate.unless(renamed < rate, thread)
        && atBranches.unless(!uop.isGuess() || unresolvedByThread[thread] < branches, thread);
  }

  @Override
  public void dispatched(Uop uop) {
    renamed++;
    if (uop.isGuess()) {
      unresolved[uop.id()] = true;
      unresolvedByThread[uop.thread()]++;
    }
  }

  @Override
  public void writtenBack(Uop uop) {
    if (unresolved[uop.id()]) {
      unresolved[uop.id()] = false;
      unresolvedByThread[uop.thread()]--;
    }
  }

  @Override
  public void squashed(Uop uop) {
    writtenBack(uop);
  }

  private static int orUnlimited(int limit) {
    return limit == 0 ? Integer.MAX_VALUE : limit;
  }
}
