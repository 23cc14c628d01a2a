package dev.weft.simcore.pipeline;

import dev.weft.simcore.branch.BranchUnit;
import org.jspecify.annotations.Nullable;

/**
 * Delivers the results that are due, wakes their consumers, and starts recovery from wrong guesses.
 */
final class WritebackStage {
  private final Clock clock;
  private final Completions completions;
  private final TimingWheel wheel;
  private final @Nullable Escort escort;
  private final IssueQueue issueQueue;
  private final LoadStoreUnit loadStoreUnit;
  private final BranchUnit branches;
  private final MemoryOrdering ordering;
  private final Squasher squasher;

  WritebackStage(Structures core, LoadStoreUnit loadStoreUnit, Squasher squasher) {
    clock = core.clock;
    completions = core.completions;
    wheel = completions.wheel;
    escort = core.escort;
    issueQueue = core.issueQueue;
    branches = core.branches;
    ordering = core.ordering;
    this.loadStoreUnit = loadStoreUnit;
    this.squasher = squasher;
  }

  void run(long now) {
    Uop first = wheel.take(now);
    if (first != null) {
      clock.progress();
      runFrom(first, now);
    }
  }

  private void runFrom(Uop first, long now) {
    for (Uop uop = first; uop != null; uop = wheel.take(now)) {
      if (uop.eventAt != now) {
        wheel.schedule(uop, uop.eventAt);
      } else if (uop.event == Completions.RESULT) {
        deliver(uop);
      } else if (escort != null && uop.event == Completions.WRITEBACK) {
        escort.monitors.writtenBack(uop);
      } else if (uop.event == Completions.TRANSLATION) {
        loadStoreUnit.readCache(uop);
      } else {
        recover(uop);
      }
    }
  }

  private void deliver(Uop uop) {
    uop.destination.setValue(uop.result);
    if (escort != null) {
      escort.monitors.produced(uop);
    }
    issueQueue.valueReady(uop.destination, clock.now());
    if (uop.inIssueQueue) {
      IssueQueue.remove(uop);
    }
    completions.writeBackAfter(uop, clock.now());
  }

  private void recover(Uop uop) {
    if (uop.event == Completions.MISPREDICTION) {
      recoverFromBranch(uop);
    } else {
      recoverFromStore(uop);
    }
    if (escort != null) {
      escort.monitors.writtenBack(uop);
    }
  }

  private void recoverFromBranch(Uop branch) {
    squasher.squashFrom(branch.context, branch.sequence + 1, branch.transfer.nextPc);
    branches.correct(branch.pc, branch.instruction, branch.transfer, branch.transfer.nextPc);
  }

  private void recoverFromStore(Uop store) {
    Window window = store.context.window;
    Uop load = window.at(store.access.violatorSequence);
    // Another squash may have removed the load since the store issued.
    if (store.access.violatorSequence < window.dispatched
        && load.isLoad()
        && load.age == store.access.violatorAge) {
      store.context.statistics.orderViolations++;
      ordering.violated(load, store);
      squasher.replay(load);
    }
  }
}
