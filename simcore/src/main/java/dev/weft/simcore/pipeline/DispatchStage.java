package dev.weft.simcore.pipeline;

import dev.weft.simcore.isa.OpClass;
import dev.weft.simcore.isa.Registers;
import dev.weft.simcore.setting.Values;
import org.jspecify.annotations.Nullable;

/**
 * Renames instructions in order and gives them their ROB and queue entries. A blocked thread holds
 * up no other.
 */
final class DispatchStage {
  private final Clock clock;
  private final Arbiter arbiter;
  private final Renamer renamer;
  private final IssueQueue issueQueue;
  private final MemoryOrdering ordering;
  private final int width;
  private final boolean earlyStoreAddress;
  private long nextAge;

  DispatchStage(Values values, Structures core) {
    clock = core.clock;
    renamer = core.renamer;
    issueQueue = core.issueQueue;
    ordering = core.ordering;
    arbiter = new Arbiter(core.threads);
    width = values.number(CoreSettings.WIDTH);
    earlyStoreAddress = values.flag(CoreSettings.EARLY_STORE_ADDRESS);
  }

  void run() {
    int slots = width;
    int place = 0;
    for (int asked = 0; asked < arbiter.size() && slots > 0; asked++) {
      int dispatched = dispatch(arbiter.at(place), slots);
      if (dispatched == 0) {
        place++;
      } else {
        slots -= dispatched;
        arbiter.moveToBack(place);
        clock.progress();
      }
    }
  }

  private int dispatch(ThreadContext thread, int slots) {
    Window window = thread.window;
    if (window.dispatched == window.tail || !clock.reached(thread.recoveredAt)) {
      return 0;
    }
    int robRoom = thread.rob.room();
    int count = 0;
    while (count < slots && window.dispatched != window.tail && !thread.serialising) {
      Uop uop = window.at(window.dispatched);
      if (!clock.reached(uop.dispatchAt)) {
        break;
      }
      Resource lacking = count >= robRoom ? Resource.ROB : lacking(thread, uop);
      if (lacking != null) {
        thread.statistics.refused = lacking.ordinal();
        break;
      }
      enter(thread, uop);
      window.dispatched++;
      count++;
    }
    thread.frontEnd.release(count);
    thread.rob.take(count);
    thread.statistics.dispatched += count;
    return count;
  }

  /** The first thing beyond a ROB entry that the instruction needs and cannot have. */
  private @Nullable Resource lacking(ThreadContext thread, Uop uop) {
    if (uop.runsAlone()) {
      return null;
    }
    if (thread.issueQueue.isFull()) {
      return Resource.ISSUE_QUEUE;
    }
    OpClass kind = uop.instruction.opClass();
    if ((kind == OpClass.LOAD || kind == OpClass.STORE)
        && (thread.loadsAndStores.isFull()
            || (kind == OpClass.LOAD ? thread.loads : thread.stores).isFull())) {
      return Resource.LOAD_STORE_QUEUE;
    }
    int register = uop.instruction.rd();
    if (register != 0 && (thread.registersOf(register).isFull() || !renamer.canRename(uop))) {
      return register < Registers.FIRST_FLOAT ? Resource.INT_REGISTERS : Resource.FP_REGISTERS;
    }
    return null;
  }

  private void enter(ThreadContext thread, Uop uop) {
    uop.age = nextAge++;
    uop.dispatchedAt = clock.now();
    uop.commitAt = Clock.NEVER;
    if (uop.runsAlone()) {
      uop.delay = CycleUse.SERIALISING.ordinal();
      thread.serialising = true;
      return;
    }
    uop.delay = CycleUse.EXECUTION.ordinal();
    renamer.rename(uop);
    OpClass kind = uop.instruction.opClass();
    issueQueue.awaitOperands(uop, !(kind == OpClass.STORE && earlyStoreAddress));
    if (uop.instruction.rd() != 0) {
      thread.registersOf(uop.instruction.rd()).take(1);
    }
    if (kind == OpClass.LOAD || kind == OpClass.STORE) {
      enterMemoryQueue(thread, uop, kind == OpClass.STORE);
    }
    issueQueue.add(uop);
  }

  private void enterMemoryQueue(ThreadContext thread, Uop uop, boolean isStore) {
    thread.loadsAndStores.take(1);
    if (isStore) {
      thread.stores.take(1);
      thread.memoryQueue.addStore(uop);
    } else {
      thread.loads.take(1);
      thread.memoryQueue.addLoad(uop);
    }
    Uop predecessor = ordering.dispatched(uop);
    if (predecessor != null) {
      issueQueue.awaitStore(uop, predecessor);
    }
  }
}
