package dev.weft.simcore.pipeline;

import dev.weft.simcore.isa.OpClass;
import dev.weft.simcore.setting.Values;

/** The entrance of a core that nothing watches, with a short way in for each common class. */
final class PlainEntrance extends Entrance {
  private static final int ON_INTEGERS = OpClass.INTEGER_ARITHMETIC | OpClass.CONTROL_TRANSFERS;
  private static final long BOTH_QUEUES = Entries.ISSUE_QUEUE + Entries.LOAD_STORE_QUEUE;

  /**
   * What is left of the {@link BackEndHoldings#room} of the thread whose turn it is. Its holdings
   * hear of it all at once, as the turn ends.
   */
  private long room;

  PlainEntrance(Values values, Structures core) {
    super(values, core);
  }

  @Override
  int enter(ThreadContext thread, int most) {
    long atFirst = thread.backEnd.room();
    room = atFirst;
    int count = most - enterRun(thread.window.nextToDispatch, most);
    long taken = atFirst - room;
    thread.backEnd.take(taken);
    thread.intResults.renamed += Entries.count(taken, Entries.INT_REGISTER);
    if (taken >= Entries.FP_REGISTER) {
      thread.fpResults.count(Entries.count(taken, Entries.FP_REGISTER), clock.now());
    }
    return count;
  }

  @Override
  void noteRefusal(Uop uop) {
    ThreadContext thread = uop.context;
    if (!thread.backEnd.hasRoomFor(Entries.ISSUE_QUEUE)) {
      thread.ledger.refuse(Resource.ISSUE_QUEUE);
    } else if (uop.isLoadOrStore()
        && !hasEntry(thread, uop.isLoad() ? thread.loadEntries : thread.storeEntries)) {
      thread.ledger.refuse(Resource.LOAD_STORE_QUEUE);
    } else {
      refuseRegister(uop, thread.backEnd.isAtCap(Entries.forResultOf(uop)));
    }
  }

  /** Says how many more could have gone. */
  private int enterRun(Uop first, int most) {
    Uop uop = first;
    int left = most;
    for (; left > 0 && clock.hasCome(uop.dispatchAt) && tryEnter(uop); left--) {
      uop = uop.younger;
    }
    uop.context.window.nextToDispatch = uop;
    return left;
  }

  private boolean tryEnter(Uop uop) {
    if (uop.isAmong(ON_INTEGERS)) {
      return tryEnterInteger(uop);
    }
    if (uop.isLoad()) {
      return tryEnterLoad(uop);
    }
    return uop.isStore() ? tryEnterStore(uop) : !uop.runsAlone() && tryEnterFloat(uop);
  }

  private boolean tryEnterInteger(Uop uop) {
    if (!tryTake(Entries.ISSUE_QUEUE + Entries.forResultOf(uop))) {
      return false;
    }
    Tag first = PlainRenamer.lookUp(uop, uop.rs1());
    Tag second = PlainRenamer.lookUp(uop, uop.rs2());
    uop.setSources(first, second, Tag.ZERO);
    nameResult(uop);
    issueQueue.add(uop, first, second);
    return true;
  }

  private boolean tryEnterFloat(Uop uop) {
    if (!tryTake(Entries.ISSUE_QUEUE + Entries.forResultOf(uop))) {
      return false;
    }
    uop.setSources(
        PlainRenamer.lookUp(uop, uop.rs1()),
        PlainRenamer.lookUp(uop, uop.rs2()),
        PlainRenamer.lookUp(uop, uop.rs3()));
    nameResult(uop);
    issueQueue.add(uop, uop.source1, uop.source2, uop.source3);
    return true;
  }

  private boolean tryEnterLoad(Uop load) {
    ThreadContext thread = load.context;
    if (thread.loadEntries.isEmpty() || !tryTake(BOTH_QUEUES + Entries.forResultOf(load))) {
      return false;
    }
    load.setSources(PlainRenamer.lookUp(load, load.rs1()), Tag.ZERO, Tag.ZERO);
    nameResult(load);
    Tag store = queue(load, thread.loadEntries, thread.memoryQueue.loads);
    issueQueue.add(load, load.source1, store);
    return true;
  }

  private boolean tryEnterStore(Uop store) {
    ThreadContext thread = store.context;
    if (thread.storeEntries.isEmpty() || !tryTake(BOTH_QUEUES)) {
      return false;
    }
    store.setSources(
        PlainRenamer.lookUp(store, store.rs1()), PlainRenamer.lookUp(store, store.rs2()), Tag.ZERO);
    store.destination = Tag.ZERO;
    Tag earlier = queue(store, thread.storeEntries, thread.memoryQueue.stores);
    issueQueue.add(store, store.source1, earlyStoreAddress ? Tag.ZERO : store.source2, earlier);
    return true;
  }

  private boolean tryTake(long entries) {
    if (!Entries.suffice(room, entries)) {
      return false;
    }
    room -= entries;
    return true;
  }

  private void nameResult(Uop uop) {
    if (uop.rd() == 0) {
      uop.destination = Tag.ZERO;
    } else {
      issueQueue.withhold(PlainRenamer.nameResult(uop));
    }
  }
}
