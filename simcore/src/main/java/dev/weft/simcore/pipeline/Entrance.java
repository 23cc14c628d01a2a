package dev.weft.simcore.pipeline;

import dev.weft.simcore.setting.Values;

/**
 * Takes instructions into the back end for the {@link DispatchStage}: renames each, and puts it in
 * its queues.
 */
abstract sealed class Entrance permits PlainEntrance, EscortedEntrance {
  final Clock clock;
  final IssueQueue issueQueue;
  final boolean earlyStoreAddress;
  private final MemoryOrdering ordering;

  Entrance(Values values, Structures core) {
    clock = core.clock;
    issueQueue = core.issueQueue;
    ordering = core.ordering;
    earlyStoreAddress = values.flag(CoreSettings.EARLY_STORE_ADDRESS);
  }

  static Entrance of(Values values, Structures core) {
    return core.escort == null
        ? new PlainEntrance(values, core)
        : new EscortedEntrance(values, core, core.escort);
  }

  /**
   * Enters a thread's instructions until one cannot go, and says how many went. It takes all their
   * entries but the ROB's.
   */
  abstract int enter(ThreadContext thread, int most);

  /** Notes what the instruction at which {@link #enter} stopped lacks, if the ROB has room. */
  abstract void noteRefusal(Uop uop);

  /** Whether a thread can have a load/store queue entry from a pool. */
  static boolean hasEntry(ThreadContext thread, Pool entries) {
    return thread.backEnd.hasRoomFor(Entries.LOAD_STORE_QUEUE) && !entries.isEmpty();
  }

  /** Puts a load or store in its queue, and says what it must wait for beside its operands. */
  final Tag queue(Uop uop, Pool entries, AccessQueue queue) {
    entries.take();
    uop.context.memoryQueue.add(uop, queue);
    Uop store = ordering.dispatched(uop);
    return store == null ? Tag.ZERO : issueQueue.progressOf(store);
  }

  static void refuseRegister(Uop uop, boolean isCapped) {
    if (isCapped) {
      uop.context.ledger.note(Condition.AT_REGISTER_CAP);
    }
    uop.context.ledger.refuse(RegisterClass.of(uop.rd()).resource());
  }
}
