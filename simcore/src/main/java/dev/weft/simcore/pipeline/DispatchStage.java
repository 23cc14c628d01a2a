package dev.weft.simcore.pipeline;

import dev.weft.simcore.setting.Values;
import org.jspecify.annotations.Nullable;

/**
 * Renames instructions in order and gives them their ROB and queue entries. A blocked thread holds
 * up no other.
 */
final class DispatchStage {
  private static final byte EXECUTING = (byte) CycleUse.EXECUTION.ordinal();

  private final Clock clock;
  private final Arbiter arbiter;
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
    for (long waiting = withWork(); waiting != 0 && slots > 0; waiting = Arbiter.rest(waiting)) {
      ThreadContext thread = arbiter.firstOf(waiting);
      int dispatched = dispatch(thread, slots);
      if (dispatched > 0) {
        slots -= dispatched;
        arbiter.moveToBack(thread);
        clock.progress();
      }
    }
  }

  /** The queue of those that have an instruction at the end of the front end. */
  private long withWork() {
    long picked = 0;
    for (long waiting = arbiter.queue(); waiting != 0; waiting = Arbiter.rest(waiting)) {
      Window window = arbiter.firstOf(waiting).window;
      long ifAny = Unbranched.ifNegative(window.dispatched - window.tail);
      long ifArrived = clock.ifReached(window.nextToDispatch.dispatchAt);
      picked = Arbiter.append(picked, waiting, ifAny & ifArrived);
    }
    return picked;
  }

  private int dispatch(ThreadContext thread, int slots) {
    Window window = thread.window;
    long first = window.dispatched;
    int offered = Math.min(slots, (int) (window.tail - first));
    if (offered == 0 || thread.serialising || !clock.reached(thread.recoveredAt)) {
      return 0;
    }
    int robRoom = thread.rob.room();
    int queueRoom = thread.issueQueue.room();
    int count = 0;
    Uop uop = window.nextToDispatch;
    for (; count != offered; uop = uop.younger) {
      if (!clock.reached(uop.dispatchAt) || refuses(thread, count >= robRoom, Resource.ROB)) {
        break;
      }
      if (uop.runsAlone()) {
        enterAlone(thread, uop);
        uop = uop.younger;
        count++;
        break;
      }
      if (refuses(thread, count >= queueRoom, Resource.ISSUE_QUEUE) || !tryEnter(thread, uop)) {
        break;
      }
      count++;
    }
    if (count == 0) {
      return 0;
    }
    window.dispatchUpTo(uop, count);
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

  private static void enterAlone(ThreadContext thread, Uop uop) {
    uop.commitAt = Clock.NEVER;
    uop.delayedBy(CycleUse.SERIALISING);
    thread.serialising = true;
  }

  /** Asks for a load/store queue entry and a register, and only then takes them. */
  private boolean tryEnter(ThreadContext thread, Uop uop) {
    if (uop.isLoadOrStore()
        && refuses(
            thread,
            thread.loadsAndStores.isFull()
                || (uop.isLoad() ? thread.loads : thread.stores).isFull(),
            Resource.LOAD_STORE_QUEUE)) {
      return false;
    }
    if (escort != null) {
      return tryEnterWith(escort, thread, uop);
    }
    if (uop.rd() != 0
        && !noteRegister(thread, uop, !isCapped(thread, uop) && renamer.canRename(uop))) {
      return false;
    }
    renamer.rename(uop);
    enqueue(thread, uop, uop.source1, uop.source2, uop.source3);
    return true;
  }

  private boolean tryEnterWith(Escort parts, ThreadContext thread, Uop uop) {
    if (!parts.interlocks.mayDispatch(uop)
        || uop.rd() != 0
            && !noteRegister(thread, uop, !isCapped(thread, uop) && parts.canRename(uop))) {
      return false;
    }
    parts.rename(uop);
    enqueue(thread, uop, parts.awaited(uop, 0), parts.awaited(uop, 1), parts.awaited(uop, 2));
    return true;
  }

  private boolean isCapped(ThreadContext thread, Uop uop) {
    boolean capped = thread.registersOf(uop).isAtCap() && renamer.takesRegister(uop);
    if (capped) {
      thread.statistics.note(Condition.AT_REGISTER_CAP);
    }
    return capped;
  }

  /** Counts the register that an instruction is granted, or else its refusal, and says which. */
  private boolean noteRegister(ThreadContext thread, Uop uop, boolean granted) {
    if (granted) {
      RegisterHolding registers = thread.registersOf(uop);
      registers.renamed++;
      registers.renamedAt = clock.now();
    } else {
      refuses(thread, true, RegisterClass.of(uop.rd()).resource());
    }
    return granted;
  }

  private void enqueue(ThreadContext thread, Uop uop, Tag first, Tag second, Tag third) {
    uop.commitAt = Clock.NEVER;
    uop.delay = EXECUTING;
    boolean access = uop.isLoadOrStore();
    issueQueue.add(
        uop,
        first,
        access && earlyStoreAddress ? Tag.ZERO : second,
        access ? enterMemoryQueue(thread, uop) : third);
  }

  /** Gives the tag of any store that it must follow. */
  private Tag enterMemoryQueue(ThreadContext thread, Uop uop) {
    thread.loadsAndStores.take(1);
    (uop.isLoad() ? thread.loads : thread.stores).take(1);
    thread.memoryQueue.add(uop);
    thread.activity.queuedAccesses++;
    Uop predecessor = ordering.dispatched(uop);
    return predecessor == null ? Tag.ZERO : IssueQueue.progressOf(predecessor);
  }

  private static boolean refuses(ThreadContext thread, boolean lacking, Resource resource) {
    if (lacking) {
      thread.statistics.refused = resource.ordinal();
    }
    return lacking;
  }
}
