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
  private final int width;

  // This cycle's results of one cycle's latency. They are most results, and need no timing wheel.
  private final int[] quickTags;
  private final long[] quickValues;
  private int quickResults;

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
    width = values.number(CoreSettings.WIDTH);
    quickTags = new int[width];
    quickValues = new long[width];
    // Exception flags accrue in the functional model, at commit. Raised here, they cost nothing to
    // work out.
    floatUnit.setFlags(FloatUnit.ALL_FLAGS);
  }

  void run() {
    int candidates = ready.takeCandidates();
    int slots = width;
    int passedOver = 0;
    for (int index = 0; index < candidates; index++) {
      Uop uop = ready.candidate(index);
      FunctionalUnits.Operation operation = units.of(uop);
      if (!uop.inIssueQueue) {
        loadStoreUnit.takeStoreData(uop);
      } else if (uop.isLoad() && mustFollowStore(uop)) {
        continue;
      } else if (slots > 0 && operation.units().tryTake(clock, operation.interval())) {
        slots--;
        issue(uop, operation.latency());
      } else {
        ready.add(uop.id);
        passedOver++;
      }
    }
    if (passedOver < candidates) {
      clock.progress();
      bypassQuickResults();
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
    uop.context.statistics.issued++;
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
      if (latency == 1 && uop.destination != Renamer.ZERO) {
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

  private void finishQuickly(Uop uop) {
    uop.commitAt = completions.commitAfter(clock.now() + 1);
    quickTags[quickResults] = uop.destination;
    quickValues[quickResults++] = uop.result;
  }

  /** Selection is over, so the first to see these are next cycle's consumers. */
  private void bypassQuickResults() {
    while (quickResults > 0) {
      int tag = quickTags[--quickResults];
      registers.write(tag, quickValues[quickResults]);
      queue.valueReady(tag);
    }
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
