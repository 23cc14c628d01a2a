package dev.weft.simcore.pipeline;

import dev.weft.simcore.isa.FloatUnit;
import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.OpClass;
import dev.weft.simcore.isa.Semantics;
import java.util.function.ToIntFunction;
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
  private final @Nullable ToIntFunction<Uop> ranking;
  private final FloatUnit floatUnit = new FloatUnit();

  IssueStage(Structures core, LoadStoreUnit loadStoreUnit) {
    clock = core.clock;
    queue = core.issueQueue;
    ready = queue.ready;
    escort = core.escort;
    ordering = core.ordering;
    completions = core.completions;
    tracer = core.tracer;
    ranking = escort == null ? null : escort.operands.ranking();
    this.loadStoreUnit = loadStoreUnit;
    units = core.units;
    // Exception flags accrue in the functional model, at commit. Raised here, they cost nothing to
    // work out.
    floatUnit.setFlags(FloatUnit.ALL_FLAGS);
  }

  void run() {
    Uop next = ranking == null ? ready.takeCandidates() : ready.takeCandidates(ranking);
    boolean hadCandidates = next != null;
    long free = hadCandidates ? units.free(clock) : 0;
    while (next != null) {
      Uop uop = next;
      next = uop.nextReady;
      FunctionalUnits.Operation operation = units.of(uop);
      if (!uop.inIssueQueue) {
        loadStoreUnit.takeStoreData(uop);
        clock.progress();
      } else if (uop.isLoad() && mustFollowStore(uop)) {
        clock.progress();
      } else if (escort != null) {
        free = select(escort, uop, operation, free);
      } else if (FunctionalUnits.suffices(free, operation)) {
        free = units.start(operation, free, clock.now());
        issue(uop, operation.latency());
        clock.progress();
      } else {
        ready.add(uop);
      }
    }
    if (escort != null) {
      if (hadCandidates) {
        units.leave(free, clock);
      }
      escort.endIssue();
    }
  }

  /** Stands in for {@link #run} in a frozen cycle. */
  void postpone() {
    units.postpone(clock.now());
  }

  /** Issues a candidate if the mechanisms let it, and gives the slots and units that are left. */
  private long select(Escort parts, Uop uop, FunctionalUnits.Operation operation, long free) {
    boolean hasUnit = FunctionalUnits.suffices(free, operation);
    if (!hasUnit && FunctionalUnits.hasSlot(free)) {
      parts.operands.lacksUnit(uop);
    }
    if (!hasUnit || !parts.mayIssue(uop)) {
      ready.add(uop);
      return free;
    }
    clock.progress();

    if (!parts.operands.arbitrate(uop)) {
      ready.add(uop);
      return free - operation.needs();
    }
    if (issue(uop, operation.latency())) {
      parts.issued(uop);
    }
    return units.start(operation, free, clock.now());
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
    completions.resultAt(uop, clock.now() + latency);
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
