package dev.weft.simcore.pipeline;

import dev.weft.simcore.isa.OpClass;
import org.jspecify.annotations.Nullable;

/** Starts the oldest ready instructions on free units. */
final class IssueStage {
  private final Clock clock;
  private final IssueQueue queue;
  private final ReadyList ready;
  private final @Nullable Escort escort;
  private final MemoryOrdering ordering;
  private final FunctionalUnits units;
  private final LoadStoreUnit loadStoreUnit;
  private final Execution execution;
  private final Tracer tracer;
  private final @Nullable ReadyParts parts;

  private final int oneCycleClasses;

  /** The classes that may be sent to wait for a store when they are about to issue. */
  private final int blockable;

  /** The classes that take one cycle in their unit, and have a short cut. */
  private final int quickClasses;

  IssueStage(Structures core, LoadStoreUnit loadStoreUnit) {
    clock = core.clock;
    queue = core.issueQueue;
    ready = queue.ready;
    escort = core.escort;
    ordering = core.ordering;
    units = core.units;
    tracer = core.tracer;
    parts = core.readyParts;
    this.loadStoreUnit = loadStoreUnit;
    execution = new Execution(core, loadStoreUnit);
    oneCycleClasses = units.classesOfOneCycle();
    blockable = core.capacity.speculatesOnLoads() ? 0 : OpClass.LOADS;
    quickClasses = Execution.QUICK_CLASSES & oneCycleClasses;
  }

  void run() {
    if (parts != null) {
      offerByPart(parts);
    } else if (!ready.isEmpty()) {
      if (escort == null && !tracer.isOn()) {
        offerQuickly();
      } else {
        offerByAge();
      }
    }
  }

  /** Stands in for {@link #run} in a frozen cycle. */
  void postpone() {
    units.postpone(clock.now());
  }

  private void offerByAge() {
    long free = units.free(clock);
    for (Uop next = ready.takeCandidates(); next != null; ) {
      Uop uop = next;
      next = uop.nextInLine;
      free = offer(uop, free);
    }
    leave(free);
  }

  /** The short cut of a core that nothing watches. */
  private void offerQuickly() {
    long atFirst = units.free(clock);
    long free = atFirst;
    for (Uop next = ready.takeCandidates(); next != null; ) {
      Uop uop = next;
      next = uop.nextInLine;
      long left = units.without(uop, free);
      if (uop.isAmong(blockable) || !uop.inIssueQueue) {
        free = offer(uop, free);
      } else if (!FunctionalUnits.isEnough(left)) {
        ready.add(uop);
      } else if (uop.isAmong(quickClasses)) {
        free = left;
        execution.startQuickly(uop);
      } else {
        free = left;
        execution.start(uop, units.start(uop, clock.now()));
      }
    }
    if (free != atFirst) {
      clock.progress();
    }
  }

  private void offerByPart(ReadyParts divided) {
    if (divided.beginCycle(ready)) {
      long free = units.free(clock);
      for (Uop uop = divided.next(); uop != null; uop = divided.next()) {
        free = offer(uop, free);
      }
      leave(free);
    }
  }

  /** Offers the free slots and units to a candidate, and gives those that are left. */
  private long offer(Uop uop, long free) {
    if (!uop.inIssueQueue) {
      clock.progress();
      loadStoreUnit.takeStoreData(uop);
      return free;
    }
    if (uop.isAmong(blockable) && mustFollowStore(uop)) {
      clock.progress();
      return free;
    }
    long left = units.without(uop, free);
    if (!isSelected(uop, free, left)) {
      ready.add(uop);
      return free;
    }
    clock.progress();
    if (escort != null && !escort.operands.arbitrate(uop)) {
      ready.add(uop);
      return left;
    }
    int latency = uop.isAmong(oneCycleClasses) ? 1 : units.start(uop, clock.now());
    if (execution.start(uop, latency) && escort != null) {
      escort.issued(uop);
    }
    return left;
  }

  private boolean isSelected(Uop uop, long free, long left) {
    if (FunctionalUnits.isEnough(left)) {
      return escort == null || escort.interlocks.mayIssue(uop);
    }
    if (escort != null && FunctionalUnits.hasSlot(free)) {
      escort.operands.lacksUnit(uop);
    }
    return false;
  }

  private void leave(long free) {
    if (escort != null) {
      units.leave(free, clock);
    }
  }

  private boolean mustFollowStore(Uop load) {
    Uop store = ordering.blocker(load);
    if (store != null) {
      queue.awaitStore(load, store);
    }
    return store != null;
  }
}
