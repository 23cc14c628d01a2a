package dev.weft.simcore.pipeline;

import dev.weft.simcore.branch.BranchUnit;
import dev.weft.simcore.emulator.Hart;
import org.jspecify.annotations.Nullable;

/** Checks an instruction that commits, frees what it held, and lets the predictors learn. */
final class Retirement {
  private final Clock clock;
  private final @Nullable Escort escort;
  private final BranchUnit branches;
  private final LoadStoreUnit loadStoreUnit;
  private final StoreGate storeGate;
  private final Squasher squasher;

  Retirement(Structures core, LoadStoreUnit loadStoreUnit, StoreGate storeGate, Squasher squasher) {
    clock = core.clock;
    escort = core.escort;
    branches = core.branches;
    this.loadStoreUnit = loadStoreUnit;
    this.storeGate = storeGate;
    this.squasher = squasher;
  }

  /** Retires one that has left the window. */
  void retire(ThreadContext thread, Uop uop) {
    if (escort != null && uop.isStore()) {
      thread.journal.record(uop);
    }
    boolean asFetched = thread.windows == null ? CommitCheck.step(uop) : thread.windows.commit(uop);
    if (escort == null) {
      PlainRenamer.commit(uop);
    } else {
      escort.commit(uop);
    }
    if (uop.isControl()) {
      train(uop);
    } else if (uop.isLoad()) {
      loadStoreUnit.commitLoad(uop);
    } else if (uop.isStore()) {
      loadStoreUnit.commitStore(uop);
    }
    if (!asFetched) {
      squasher.restart(thread);
    }
  }

  /**
   * The short cut of a core that nothing watches. Retires up to {@code most} of the oldest, stops
   * at the first that needs any decision, and says how many went.
   */
  int retireRun(ThreadContext thread, int most) {
    Hart hart = thread.hart;
    long now = clock.now();
    Uop uop = thread.window.oldest;
    int left = most;
    for (; left > 0 && uop.commitAt <= now && CommitCheck.isNext(uop, hart); left--) {
      if (uop.isIntegerArithmetic()) {
        CommitCheck.stepArithmetic(uop, hart);
      } else if (uop.isLoad()) {
        retireLoad(uop, hart);
      } else if (uop.isControl()) {
        retireTransfer(uop, hart);
      } else if (uop.isStore()) {
        if (!tryRetireStore(uop, hart)) {
          break;
        }
      } else if (uop.runsAlone()) {
        break;
      } else {
        CommitCheck.stepFloat(uop, hart);
      }
      PlainRenamer.commit(uop);
      uop = uop.younger;
    }
    thread.window.removeUpTo(uop, most - left);
    return most - left;
  }

  private void retireLoad(Uop load, Hart hart) {
    CommitCheck.stepLoad(load, hart);
    loadStoreUnit.commitLoad(load);
  }

  private void retireTransfer(Uop transfer, Hart hart) {
    CommitCheck.stepTransfer(transfer, hart);
    train(transfer);
  }

  private boolean tryRetireStore(Uop store, Hart hart) {
    if (!storeGate.tryAdmitFreely()) {
      return false;
    }
    CommitCheck.stepStore(store, hart);
    loadStoreUnit.commitStore(store);
    return true;
  }

  private void train(Uop uop) {
    ThreadStatistics statistics = uop.context.statistics;
    branches.train(uop.instruction, uop.transfer, uop.transfer.nextPc);
    if (uop.instruction.isBranch()) {
      statistics.branches++;
    } else {
      statistics.jumps++;
    }
    statistics.mispredictions += uop.mispredicted ? 1 : 0;
  }
}
