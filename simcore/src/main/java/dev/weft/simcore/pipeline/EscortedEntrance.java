package dev.weft.simcore.pipeline;

import dev.weft.simcore.setting.Values;

/** The entrance of a core with an {@link Escort}, which has its say on each instruction. */
final class EscortedEntrance extends Entrance {
  private final Escort escort;

  EscortedEntrance(Values values, Structures core, Escort escort) {
    super(values, core);
    this.escort = escort;
  }

  @Override
  int enter(ThreadContext thread, int most) {
    int room = Entries.count(Entries.unbiased(thread.backEnd.room()), Entries.ISSUE_QUEUE);
    int count = enterRun(thread.window, Math.min(most, room));
    thread.backEnd.take(count * Entries.ISSUE_QUEUE);
    return count;
  }

  /** Any other refusal was noted as it happened. */
  @Override
  void noteRefusal(Uop uop) {
    if (!uop.context.backEnd.hasRoomFor(Entries.ISSUE_QUEUE)) {
      uop.context.ledger.refuse(Resource.ISSUE_QUEUE);
    }
  }

  private int enterRun(Window window, int most) {
    Uop uop = window.nextToDispatch;
    int left = most;
    for (; left > 0 && clock.hasCome(uop.dispatchAt) && tryEnter(uop); left--) {
      uop = uop.younger;
    }
    window.nextToDispatch = uop;
    return most - left;
  }

  private boolean tryEnter(Uop uop) {
    return uop.isLoadOrStore() ? tryEnterAccess(uop) : !uop.runsAlone() && tryEnterOther(uop);
  }

  /** Asks for a load/store queue entry and a register, and only then takes them. */
  private boolean tryEnterAccess(Uop uop) {
    ThreadContext thread = uop.context;
    Pool entries = uop.isLoad() ? thread.loadEntries : thread.storeEntries;
    if (!hasEntry(thread, entries)) {
      thread.ledger.refuse(Resource.LOAD_STORE_QUEUE);
      return false;
    }
    if (!tryRename(uop)) {
      return false;
    }
    Tag store =
        queue(uop, entries, uop.isLoad() ? thread.memoryQueue.loads : thread.memoryQueue.stores);
    thread.backEnd.take(Entries.LOAD_STORE_QUEUE);
    Tag base = escort.awaited(uop, 0);
    Tag data = escort.awaited(uop, 1);
    add(uop, base, earlyStoreAddress ? Tag.ZERO : data, store);
    return true;
  }

  private boolean tryEnterOther(Uop uop) {
    if (!tryRename(uop)) {
      return false;
    }
    add(uop, escort.awaited(uop, 0), escort.awaited(uop, 1), escort.awaited(uop, 2));
    return true;
  }

  /** A renamer may give the result the tag of a source, so that is withheld last. */
  private void add(Uop uop, Tag first, Tag second, Tag third) {
    issueQueue.add(uop, first, second, third);
    if (uop.destination != Tag.ZERO) {
      issueQueue.withhold(uop.destination);
    }
  }

  private boolean tryRename(Uop uop) {
    if (!escort.interlocks.mayDispatch(uop) || uop.rd() != 0 && !grantRegister(uop)) {
      return false;
    }
    escort.rename(uop);
    return true;
  }

  /** Counts the register that an instruction is granted, or else its refusal, and says which. */
  private boolean grantRegister(Uop uop) {
    boolean isCapped =
        uop.context.backEnd.isAtCap(Entries.forResultOf(uop)) && escort.takesRegister(uop);
    if (isCapped || !escort.canRename(uop)) {
      refuseRegister(uop, isCapped);
      return false;
    }
    uop.context.resultsLike(uop).count(1, clock.now());
    return true;
  }
}
