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
  private final FloatUnit floatUnit = new FloatUnit();
  private final int width;

  IssueStage(Values values, Structures core, LoadStoreUnit loadStoreUnit) {
    clock = core.clock;
    queue = core.issueQueue;
    ready = queue.ready;
    registers = core.renamer;
    ordering = core.ordering;
    completions = core.completions;
    this.loadStoreUnit = loadStoreUnit;
    units = new FunctionalUnits(values);
    width = values.number(CoreSettings.WIDTH);
    // Exception flags accrue in the functional model, at commit. Raised here, they cost nothing to
    // work out.
    floatUnit.setFlags(FloatUnit.ALL_FLAGS);
  }

  void run() {
    int candidates = ready.takeCandidates();
    int slots = width;
    for (int index = 0; index < candidates; index++) {
      Uop uop = ready.candidate(index);
      OpClass kind = uop.instruction.opClass();
      FunctionalUnits.Operation operation = units.of(kind);
      if (!uop.inIssueQueue) {
        loadStoreUnit.takeStoreData(uop);
        clock.progress();
      } else if (kind == OpClass.LOAD && mustFollowStore(uop)) {
        clock.progress();
      } else if (slots > 0 && operation.units().tryTake(clock, operation.interval())) {
        slots--;
        issue(uop, kind, operation.latency());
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

  private void issue(Uop uop, OpClass kind, int latency) {
    Instruction instruction = uop.instruction;
    long first = registers.read(uop.source1);
    uop.context.statistics.issued++;
    uop.issuedAt = clock.now();
    if (kind == OpClass.LOAD) {
      loadStoreUnit.load(uop, first + instruction.imm());
      return;
    }
    queue.remove(uop);
    if (kind == OpClass.STORE) {
      loadStoreUnit.store(uop, first + instruction.imm());
      return;
    }
    long second = registers.read(uop.source2);
    if (uop.isControl) {
      resolve(uop, first, second);
    } else if (kind == OpClass.INT_ALU || kind == OpClass.INT_MUL || kind == OpClass.INT_DIV) {
      uop.result = Semantics.integer(instruction, uop.pc, first, second);
    } else {
      uop.result =
          floatUnit.execute(
              instruction, first, second, registers.read(uop.source3), uop.context.hart.frm());
    }
    completions.resultAt(uop, clock.now() + latency);
  }

  private static void resolve(Uop uop, long first, long second) {
    Instruction instruction = uop.instruction;
    long fallThrough = uop.pc + instruction.length();
    if (instruction.opClass() == OpClass.JUMP_REGISTER) {
      uop.nextPc = (first + instruction.imm()) & ~1L;
    } else if (instruction.opClass() == OpClass.JUMP
        || Semantics.branchTaken(instruction, first, second)) {
      uop.nextPc = uop.pc + instruction.imm();
    } else {
      uop.nextPc = fallThrough;
    }
    uop.result = fallThrough;
    uop.mispredicted = uop.nextPc != uop.predictedPc;
  }
}
