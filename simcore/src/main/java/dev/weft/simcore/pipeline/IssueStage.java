package dev.weft.simcore.pipeline;

import dev.weft.simcore.isa.FloatUnit;
import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.OpClass;
import dev.weft.simcore.isa.Semantics;
import dev.weft.simcore.setting.Values;

/**
 * Starts the oldest ready instructions on free units, reading their operands and computing their
 * results.
 */
final class IssueStage {
  private final Clock clock;
  private final IssueQueue queue;
  private final ReadyList ready;
  private final Renamer registers;
  private final MemoryOrdering ordering;
  private final FunctionalUnits units;
  private final LoadStoreUnit loadStoreUnit;
  private final Completions completions;
  private final Tracer tracer;
  private final FloatUnit floatUnit = new FloatUnit();

  IssueStage(Values values, Structures core, LoadStoreUnit loadStoreUnit) {
    clock = core.clock;
    queue = core.issueQueue;
    ready = queue.ready;
    registers = core.renamer;
    ordering = core.ordering;
    completions = core.completions;
    tracer = core.tracer;
    this.loadStoreUnit = loadStoreUnit;
    units = new FunctionalUnits(values);
    // Exception flags accrue in the functional model, at commit. Raised here, they cost nothing to
    // work out.
    floatUnit.setFlags(FloatUnit.ALL_FLAGS);
  }

  void run() {
    Uop next = ready.takeCandidates();
    long free = next == null ? 0 : units.free(clock);
    while (next != null) {
      Uop uop = next;
      next = uop.nextReady;
      FunctionalUnits.Operation operation = units.of(uop);
      if (!uop.inIssueQueue) {
        loadStoreUnit.takeStoreData(uop);
        clock.progress();
      } else if (uop.isLoad() && mustFollowStore(uop)) {
        clock.progress();
      } else if (FunctionalUnits.suffices(free, operation)) {
        free = units.start(operation, free, clock.now());
        issue(uop, operation.latency());
        clock.progress();
      } else {
        ready.add(uop);
      }
    }
  }

  private boolean mustFollowStore(Uop load) {
    Uop store = ordering.blocker(load);
    if (store != null) {
      queue.awaitStore(load, store);
    }
    return store != null;
  }

  private void issue(Uop uop, int latency) {
    Instruction instruction = uop.instruction;
    long first = registers.read(uop.source1);
    uop.context.activity.issued(instruction);
    if (tracer.isOn()) {
      tracer.issued(uop);
    }
    if (uop.isLoad()) {
      loadStoreUnit.load(uop, first + instruction.imm());
      return;
    }
    queue.remove(uop);
    if (uop.isStore()) {
      loadStoreUnit.store(uop, first + instruction.imm());
      return;
    }
    long second = registers.read(uop.source2);
    if (uop.isIntegerArithmetic()) {
      uop.result = Semantics.integer(instruction, uop.pc, first, second);
      if (latency == 1 && uop.destination != Tag.ZERO) {
        finishQuickly(uop);
        return;
      }
    } else if (uop.isControl()) {
      resolve(uop, first, second);
    } else {
      uop.result =
          floatUnit.execute(
              instruction, first, second, registers.read(uop.source3), uop.context.hart.frm());
    }
    completions.resultAt(uop, clock.now() + latency);
  }

  /**
   * Most results take one cycle, and need no timing wheel: this cycle's candidates are chosen, so
   * the first to see them are the next cycle's.
   */
  private void finishQuickly(Uop uop) {
    long finishedAt = clock.now() + 1;
    uop.commitAt = completions.commitAfter(finishedAt);
    registers.write(uop.destination, uop.result);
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
