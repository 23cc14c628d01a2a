package dev.weft.simcore.pipeline;

import dev.weft.simcore.isa.FloatUnit;
import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.OpClass;
import dev.weft.simcore.isa.Semantics;
import org.jspecify.annotations.Nullable;

/**
 * Starts the oldest ready instructions on free units, reading their operands and computing their
 * results.
 */
final class IssueStage {
  private final Clock clock;
  private final IssueQueue queue;
  private final ReadyList ready;
  private final @Nullable Escort escort;
  private final MemoryOrdering ordering;
  private final FunctionalUnits units;
  private final LoadStoreUnit loadStoreUnit;
  private final Completions completions;
  private final Tracer tracer;
  private final @Nullable ReadyParts parts;

  private final FloatUnit floatUnit = new FloatUnit();

  IssueStage(Structures core, LoadStoreUnit loadStoreUnit) {
    clock = core.clock;
    queue = core.issueQueue;
    ready = queue.ready;
    escort = core.escort;
    ordering = core.ordering;
    completions = core.completions;
    tracer = core.tracer;
    parts = core.readyParts;

    this.loadStoreUnit = loadStoreUnit;
    units = core.units;
    // Exception flags accrue in the functional model, at commit. Raised here, they cost nothing to
    // work out.
    floatUnit.setFlags(FloatUnit.ALL_FLAGS);
  }

  void run() {
    if (parts != null) {
      offerByPart(parts);
    } else if (!ready.isEmpty()) {
      offerByAge();
    }
    if (escort != null) {
      escort.monitors.endIssue();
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
      next = uop.nextReady;
      free = offer(uop, free);
    }
    leave(free);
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
    FunctionalUnits.Operation operation = units.of(uop);
    if (!uop.inIssueQueue) {
      clock.progress();
      loadStoreUnit.takeStoreData(uop);
      return free;
    }
    if (uop.isLoad() && mustFollowStore(uop)) {
      clock.progress();
      return free;
    }
    if (!isSelected(uop, operation, free)) {
      ready.add(uop);
      return free;
    }
    clock.progress();
    if (escort != null && !escort.operands.arbitrate(uop)) {
      ready.add(uop);
      return free - operation.needs();
    }
    if (issue(uop, operation.latency()) && escort != null) {
      escort.issued(uop);
    }
    return units.start(operation, free, clock.now());
  }

  private boolean isSelected(Uop uop, FunctionalUnits.Operation operation, long free) {
    if (FunctionalUnits.suffices(free, operation)) {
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

  /** Gives false for a load that will have to issue again. */
  private boolean issue(Uop uop, int latency) {
    Instruction instruction = uop.instruction;
    long first = escort == null ? uop.source1.value() : escort.read(uop, 0);
    uop.context.activity.issued(instruction);
    if (tracer.isOn()) {
      tracer.issued(uop);
    }
    if (uop.isLoad()) {
      return loadStoreUnit.load(uop, first + instruction.imm());
    }
    queue.remove(uop);
    if (uop.isStore()) {
      loadStoreUnit.store(uop, first + instruction.imm());
      return true;
    }
    long second = escort == null ? uop.source2.value() : escort.read(uop, 1);
    if (uop.isIntegerArithmetic()) {
      uop.result = Semantics.integer(instruction, uop.pc, first, second);
      if (latency == 1 && uop.destination != Tag.ZERO && escort == null) {
        finishQuickly(uop);
        return true;
      }
    } else if (uop.isControl()) {
      resolve(uop, first, second);
    } else {
      long third = escort == null ? uop.source3.value() : escort.read(uop, 2);
      uop.result = floatUnit.execute(instruction, first, second, third, uop.context.hart.frm());
    }
    if (escort != null
        && latency == 1
        && uop.destination != Tag.ZERO
        && escort.producesAhead(uop)) {
      finishQuickly(uop);
      completions.writeBackAhead(uop, escort);
    } else {
      completions.resultAt(uop, clock.now() + latency);
    }
    return true;
  }

  /**
   * Most results take one cycle, and need no timing wheel: this cycle's candidates are chosen, so
   * the first to see them are the next cycle's.
   */
  private void finishQuickly(Uop uop) {
    long finishedAt = clock.now() + 1;
    uop.commitAt = completions.commitAfter(finishedAt);
    uop.destination.setValue(uop.result);
    queue.valueReady(uop.destination, finishedAt);
  }

  private static void resolve(Uop uop, long first, long second) {
    Instruction instruction = uop.instruction;
    long fallThrough = uop.pc + instruction.length();
    long next;
    if (instruction.opClass() == OpClass.JUMP_REGISTER) {
      next = (first + instruction.imm()) & ~1L;
    } else if (instruction.opClass() == OpClass.JUMP
        || Semantics.branchTaken(instruction, first, second)) {
      next = uop.pc + instruction.imm();
    } else {
      next = fallThrough;
    }
    uop.result = fallThrough;
    uop.transfer.nextPc = next;
    uop.mispredicted = next != uop.transfer.predictedPc;
  }
}
