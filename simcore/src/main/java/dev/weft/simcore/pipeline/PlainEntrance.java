package dev.weft.simcore.pipeline;

import dev.weft.simcore.isa.OpClass;
import dev.weft.simcore.setting.Values;

/** The entrance of a core that nothing watches, with a short way in for each common class. */
final class PlainEntrance extends Entrance {
  private static final int ON_INTEGERS = OpClass.INTEGER_ARITHMETIC | OpClass.CONTROL_TRANSFERS;

  PlainEntrance(Values values, Structures core) {
    super(values, core);
  }

  @Override
  int enterRun(Window window, int most) {
    long now = clock.now();
    Uop uop = window.nextToDispatch;
    int left = most;
    for (; left > 0 && uop.dispatchAt <= now && tryEnter(uop); left--) {
      uop = uop.younger;
    }
    window.nextToDispatch = uop;
    return most - left;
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
    Tag first = PlainRenamer.lookUp(uop, uop.rs1());
    Tag second = PlainRenamer.lookUp(uop, uop.rs2());
    uop.setSources(first, second, Tag.ZERO);
    if (!tryNameResult(uop, uop.context.intRegisters)) {
      return false;
    }
    issueQueue.add(uop, first, second);
    return true;
  }

  private boolean tryEnterFloat(Uop uop) {
    uop.setSources(
        PlainRenamer.lookUp(uop, uop.rs1()),
        PlainRenamer.lookUp(uop, uop.rs2()),
        PlainRenamer.lookUp(uop, uop.rs3()));
    if (!tryNameResult(uop, uop.context.registersOf(uop))) {
      return false;
    }
    issueQueue.add(uop, uop.source1, uop.source2, uop.source3);
    return true;
  }

  private boolean tryEnterLoad(Uop load) {
    ThreadContext thread = load.context;
    if (!hasEntry(thread, thread.loadEntries)) {
      return false;
    }
    load.setSources(PlainRenamer.lookUp(load, load.rs1()), Tag.ZERO, Tag.ZERO);
    if (!tryNameResult(load, thread.registersOf(load))) {
      return false;
    }
    Tag store = queue(load, thread.loadEntries, thread.memoryQueue.loads);
    issueQueue.add(load, load.source1, store);
    return true;
  }

  private boolean tryEnterStore(Uop store) {
    ThreadContext thread = store.context;
    if (!hasEntry(thread, thread.storeEntries)) {
      return false;
    }
    store.setSources(
        PlainRenamer.lookUp(store, store.rs1()), PlainRenamer.lookUp(store, store.rs2()), Tag.ZERO);
    store.destination = Tag.ZERO;
    Tag earlier = queue(store, thread.storeEntries, thread.memoryQueue.stores);
    issueQueue.add(store, store.source1, earlyStoreAddress ? Tag.ZERO : store.source2, earlier);
    return true;
  }

  private boolean tryNameResult(Uop uop, RegisterHolding registers) {
    if (uop.rd() == 0) {
      uop.destination = Tag.ZERO;
      return true;
    }
    if (registers.isFull()) {
      refuseRegister(uop, registers.isAtCap());
      return false;
    }
    registers.countRenamed();
    issueQueue.withhold(PlainRenamer.nameResult(uop, registers));
    return true;
  }
}
