package dev.weft.simcore.pipeline;

import dev.weft.simcore.isa.Registers;
import dev.weft.simcore.setting.Values;

/**
 * Removes a thread's instructions from any point on, youngest first, and sends fetch to where it
 * should go.
 */
final class Squasher {
  private final Structures core;
  private final LoadStoreUnit loadStoreUnit;
  private final int redirect;
  private final int width;
  private final boolean perfectPrediction;

  Squasher(Values values, Structures core, LoadStoreUnit loadStoreUnit) {
    this.core = core;
    this.loadStoreUnit = loadStoreUnit;
    perfectPrediction = values.flag(CoreSettings.PERFECT_PREDICTION);
    redirect = values.number(CoreSettings.REDIRECT);
    width = values.number(CoreSettings.SQUASH_WIDTH);
  }

  void squashFrom(ThreadContext thread, long sequence, long pc) {
    Window window = thread.window;
    long firstUndispatched = Math.max(sequence, window.dispatched);
    int fromRob = (int) (firstUndispatched - sequence);
    if (core.tracer.isOn()) {
      core.tracer.squashed(window, sequence);
    }
    if (core.loadWatch.isOn()) {
      core.loadWatch.squash(thread, sequence);
    }
    undoPredictions(thread, sequence);
    for (long at = firstUndispatched - 1; at >= sequence; at--) {
      undoDispatch(thread, window.at(at));
    }
    core.issueQueue.ready.squash(thread, sequence);
    loadStoreUnit.squash(thread, sequence);
    thread.frontEnd.release((int) (window.tail - firstUndispatched));
    thread.rob.release(fromRob);
    if (thread.robBanks != null) {
      thread.robBanks.squash(thread, sequence, firstUndispatched);
    }
    thread.activity.squashed += fromRob;
    window.tail = sequence;
    window.dispatched = Math.min(window.dispatched, sequence);

    long now = core.clock.now();
    thread.recoveredAt =
        width == 0 ? now : Math.max(now, thread.recoveredAt) + (fromRob + width - 1) / width;
    thread.fetchPc = pc;
    thread.fetchAt = now + redirect;
    thread.fetchLine = ThreadContext.NO_LINE;
    thread.statistics.afterSquash = sequence;
    thread.statistics.afterInstructionMiss = Uop.NONE;
  }

  /** Empties the thread's pipeline and starts it again from the functional model's state. */
  void restart(ThreadContext thread) {
    squashFrom(thread, thread.window.head, thread.hart.pc());
    thread.mappedPages.forget();
    if (perfectPrediction) {
      thread.oracle = new Oracle(thread.process, thread.window.head, thread.window.capacity());
    }
    for (int register = 1; register < Registers.COUNT; register++) {
      core.renamer.setCommitted(thread.id, register, thread.hart.register(register));
    }
  }

  private void undoDispatch(ThreadContext thread, Uop uop) {
    if (uop.runsAlone()) {
      thread.serialising = false;
      return;
    }
    core.issueQueue.squash(uop);
    core.completions.wheel.cancel(uop);
    if (!uop.destination.isReady()) {
      thread.activity.resultsOf(uop.instruction).squashedUnwritten++;
    }
    core.renamer.undo(uop);
    if (uop.instruction.rd() != 0) {
      thread.registersOf(uop).count(-1);
    }
  }

  private void undoPredictions(ThreadContext thread, long sequence) {
    while (thread.youngestTransfer >= sequence) {
      Transfer transfer = thread.window.at(thread.youngestTransfer).transfer;
      core.branches.undo(transfer.prediction);
      thread.youngestTransfer = transfer.previous;
    }
  }
}
