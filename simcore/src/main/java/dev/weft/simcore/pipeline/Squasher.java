package dev.weft.simcore.pipeline;

import dev.weft.simcore.isa.Registers;
import dev.weft.simcore.setting.Values;
import java.util.Objects;

/**
 * Removes a thread's instructions from any point on, youngest first, and sends fetch to where it
 * should go.
 */
final class Squasher {
  private final Structures core;
  private final LoadStoreUnit loadStoreUnit;
  private final int redirect;
  private final int usualWidth;
  private final int violationWidth;
  private final boolean perfectPrediction;

  Squasher(Values values, Structures core, LoadStoreUnit loadStoreUnit) {
    this.core = core;
    this.loadStoreUnit = loadStoreUnit;
    perfectPrediction = values.flag(CoreSettings.PERFECT_PREDICTION);
    redirect = values.number(CoreSettings.REDIRECT);
    usualWidth = values.number(CoreSettings.SQUASH_WIDTH);
    violationWidth = values.number(CoreSettings.VIOLATION_WIDTH);
  }

  void squashFrom(ThreadContext thread, long sequence, long pc) {
    squashFrom(thread, sequence, pc, usualWidth);
  }

  /** Runs again a load that has passed a store, and all that follows. */
  void replay(Uop load) {
    squashFrom(
        load.context, load.sequence, load.pc, violationWidth == 0 ? usualWidth : violationWidth);
  }

  private void squashFrom(ThreadContext thread, long sequence, long pc, int width) {
    Window window = thread.window;
    long firstUndispatched = Math.max(sequence, window.dispatched);
    int fromRob = (int) (firstUndispatched - sequence);
    if (core.tracer.isOn()) {
      core.tracer.squashed(window, sequence);
    }
    if (core.loadWatch.isOn()) {
      core.loadWatch.squash(thread, sequence);
    }
    if (thread.windows != null) {
      thread.windows.squash(sequence);
    }
    thread.ledger.refetchFrom(sequence);
    undoPredictions(thread, sequence);
    for (long at = firstUndispatched - 1; at >= sequence; at--) {
      undoDispatch(thread, window.at(at));
    }
    core.issueQueue.ready.squash(thread, sequence);
    if (core.readyParts != null) {
      core.readyParts.squash(thread, sequence);
    }
    loadStoreUnit.squash(thread, sequence);
    thread.frontEnd.release((int) (window.tail - firstUndispatched));
    thread.rob.release(fromRob);
    if (thread.robBanks != null) {
      thread.robBanks.squash(thread, sequence, firstUndispatched);
    }
    thread.activity.squashed += fromRob;
    window.cutAt(sequence);

    long now = core.clock.now();
    thread.recoveredAt =
        Math.max(now, thread.recoveredAt) + (width == 0 ? 0 : (fromRob + width - 1) / width);
    thread.fetchFrom(pc, thread.memory.instructionAt(pc));
    thread.fetchAt = now + redirect;
    thread.fetchLine = ThreadContext.NO_LINE;
    if (core.escort != null) {
      core.escort.monitors.recovered(thread.id, sequence);
    }
  }

  /** Where a flush that a policy wants from {@code sequence} on can start. */
  long firstFlushable(int thread, long sequence) {
    return core.escort == null ? sequence : core.escort.interlocks.firstFlushable(thread, sequence);
  }

  /** Takes back to its mark each thread whose {@link Journal} has a request. */
  void rollBackAsRequested() {
    if (core.access.hasJournals()) {
      for (ThreadContext thread : core.threads) {
        if (thread.journal.isRollbackWanted()) {
          rollBack(thread);
        }
      }
    }
  }

  /** Empties the thread's pipeline and starts it again from the functional model's state. */
  void restart(ThreadContext thread) {
    squashFrom(thread, thread.window.head, thread.hart.pc());
    thread.mappedPages.forget();
    thread.journal.cancelRequest();
    if (thread.windows != null) {
      thread.windows.reset();
      Objects.requireNonNull(core.escort).monitors.windowsDropped(thread.id);
    }
    startOracle(thread);
    for (int register = 1; register < Registers.COUNT; register++) {
      core.registers.setCommitted(thread.id, register, thread.hart.register(register));
    }
    if (core.escort != null) {
      core.escort.monitors.drained(thread.id);
    }
  }

  private void rollBack(ThreadContext thread) {
    Window window = thread.window;
    thread.rolledBackFrom = thread.committed();
    long marked = thread.journal.rewind();
    squashFrom(thread, window.head, thread.hart.pc());
    window.rewindTo(marked);
    thread.youngestTransfer = Uop.NONE;
    thread.ledger.refetchFrom(marked);
    startOracle(thread);
    Objects.requireNonNull(core.escort).monitors.rolledBack(thread.id);
    core.clock.progress();
  }

  private void startOracle(ThreadContext thread) {
    if (perfectPrediction) {
      thread.oracle = new Oracle(thread.process, thread.transfers, thread.window.capacity());
    }
  }

  private void undoDispatch(ThreadContext thread, Uop uop) {
    if (uop.runsAlone()) {
      thread.serialising = false;
      return;
    }
    core.issueQueue.squash(uop);
    core.completions.wheel.cancel(uop);
    if (!core.completions.hasDelivered(uop)) {
      thread.resultsLike(uop).squashedUnwritten++;
    }
    if (core.escort == null) {
      PlainRenamer.undo(uop);
    } else {
      core.escort.undo(uop);
    }
  }

  private void undoPredictions(ThreadContext thread, long sequence) {
    while (thread.youngestTransfer >= sequence) {
      Transfer transfer = thread.window.at(thread.youngestTransfer).transfer;
      core.branches.undo(transfer);
      thread.youngestTransfer = transfer.previous;
      thread.transfers--;
    }
  }
}
