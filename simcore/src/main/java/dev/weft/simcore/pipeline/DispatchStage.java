package dev.weft.simcore.pipeline;

import dev.weft.simcore.setting.Values;
import org.jspecify.annotations.Nullable;

/**
 * Renames instructions in order and gives them their ROB and queue entries. A blocked thread holds
 * up no other.
 */
final class DispatchStage {
  private final Clock clock;
  private final Arbiter arbiter;
  private final RollCall rollCall;
  private final Census census;
  private final @Nullable ThreadContext only;
  private final Renamer renamer;
  private final @Nullable Escort escort;
  private final IssueQueue issueQueue;
  private final MemoryOrdering ordering;
  private final Tracer tracer;
  private final int width;
  private final boolean earlyStoreAddress;

  DispatchStage(Values values, Structures core) {
    clock = core.clock;
    renamer = core.renamer;
    escort = core.escort;
    issueQueue = core.issueQueue;
    ordering = core.ordering;
    tracer = core.tracer;
    arbiter = new Arbiter(core.threads);
    only = arbiter.only();
    rollCall = core.rollCall;
    census = core.census;
    width = values.number(CoreSettings.WIDTH);
    earlyStoreAddress = values.flag(CoreSettings.EARLY_STORE_ADDRESS);
  }

  void run() {
    if (only == null) {
      share();
    } else if (dispatch(only, width) > 0) {
      clock.progress();
    }
  }

  private void share() {
    int slots = width;
    for (int waiting = rollCall.mayDispatch; waiting != 0 && slots > 0; ) {
      ThreadContext thread = arbiter.firstOf(waiting);
      waiting -= thread.bit;
      int dispatched = dispatch(thread, slots);
      if (dispatched > 0) {
        slots -= dispatched;
        arbiter.moveToBack(thread);
        clock.progress();
      }
    }
  }

  private int dispatch(ThreadContext thread, int slots) {
    Window window = thread.window;
    long first = window.dispatched;
    int offered = Math.min(slots, (int) (window.tail - first));
    if (offered == 0 || thread.serialising || !clock.hasCome(thread.recoveredAt)) {
      return 0;
    }
    int room = Math.min(offered, Math.min(thread.rob.room(), thread.issueQueue.room()));
    int count = enterRun(window, room);
    Uop uop = window.nextToDispatch;
    if (count < offered && clock.hasCome(uop.dispatchAt)) {
      if (count >= thread.rob.room()) {
        thread.ledger.refuse(Resource.ROB);
        census.noteRobRefused();
      } else if (uop.runsAlone()) {
        enterAlone(thread, uop);
        window.nextToDispatch = uop.younger;
        count++;
      } else if (count >= room) {
        thread.ledger.refuse(Resource.ISSUE_QUEUE);
      }
    }
    if (window.isRobEmpty()) {
      thread.ledger.dispatchTriedEmptyRob(count);
    }
    if (count == 0) {
      return 0;
    }
    window.dispatched += count;
    thread.frontEnd.release(count);
    thread.rob.take(count);
    if (thread.robBanks != null) {
      thread.robBanks.enter(thread, first, first + count);
    }
    thread.issueQueue.take(thread.serialising ? count - 1 : count);
    thread.statistics.dispatched += count;
    if (tracer.isOn()) {
      tracer.dispatched(window, first);
    }
    return count;
  }

  /** Enters instructions until one cannot go, and says how many went. */
  private int enterRun(Window window, int most) {
    Uop uop = window.nextToDispatch;
    int count = 0;
    for (; count < most && clock.hasCome(uop.dispatchAt) && tryEnter(uop); count++) {
      uop = uop.younger;
    }
    window.nextToDispatch = uop;
    return count;
  }

  private static void enterAlone(ThreadContext thread, Uop uop) {
    uop.commitAt = Clock.NEVER;
    uop.delayedBy(CycleUse.SERIALISING);
    thread.serialising = true;
  }

  private boolean tryEnter(Uop uop) {
    return uop.isLoadOrStore() ? tryEnterAccess(uop) : !uop.runsAlone() && tryEnterOther(uop);
  }

  /** Asks for a load/store queue entry and a register, and only then takes them. */
  private boolean tryEnterAccess(Uop uop) {
    ThreadContext thread = uop.context;
    Holding.Pool entries = uop.isLoad() ? thread.loadEntries : thread.storeEntries;
    if (thread.loadsAndStores.isFull() || entries.isEmpty()) {
      thread.ledger.refuse(Resource.LOAD_STORE_QUEUE);
      return false;
    }
    if (!tryRename(uop)) {
      return false;
    }
    entries.take();
    thread.loadsAndStores.take(1);
    thread.memoryQueue.add(uop);
    thread.activity.queuedAccesses++;
    Tag base = awaited(uop, 0);
    Tag data = awaited(uop, 1);
    Uop store = ordering.dispatched(uop);
    issueQueue.add(
        uop,
        base,
        earlyStoreAddress ? Tag.ZERO : data,
        store == null ? Tag.ZERO : issueQueue.progressOf(store));
    return true;
  }

  private boolean tryEnterOther(Uop uop) {
    if (!tryRename(uop)) {
      return false;
    }
    issueQueue.add(uop, awaited(uop, 0), awaited(uop, 1), awaited(uop, 2));
    return true;
  }

  private Tag awaited(Uop uop, int operand) {
    return escort == null ? uop.source(operand) : escort.awaited(uop, operand);
  }

  private boolean tryRename(Uop uop) {
    if (escort != null && !escort.interlocks.mayDispatch(uop)
        || uop.rd() != 0 && !grantRegister(uop)) {
      return false;
    }
    if (escort == null) {
      renamer.rename(uop);
    } else {
      escort.rename(uop);
    }
    return true;
  }

  /** Counts the register that an instruction is granted, or else its refusal, and says which. */
  private boolean grantRegister(Uop uop) {
    RegisterHolding registers = uop.context.registersOf(uop);
    if (registers.isAtCap() && renamer.takesRegister(uop)) {
      uop.context.ledger.note(Condition.AT_REGISTER_CAP);
    } else if (escort == null ? renamer.canRename(uop) : escort.canRename(uop)) {
      registers.countRenamed();
      return true;
    }
    uop.context.ledger.refuse(RegisterClass.of(uop.rd()).resource());
    return false;
  }
}
