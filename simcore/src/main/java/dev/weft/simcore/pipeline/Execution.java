package dev.weft.simcore.pipeline;

import dev.weft.simcore.isa.FloatUnit;
import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.OpClass;
import dev.weft.simcore.isa.Semantics;
import org.jspecify.annotations.Nullable;

/** Reads the operands of an instruction that issues, computes its result and books its finish. */
final class Execution {
  /** The classes that {@link #startQuickly} takes. */
  static final int QUICK_CLASSES =
      OpClass.INTEGER_ARITHMETIC | OpClass.CONTROL_TRANSFERS | OpClass.LOADS | OpClass.STORES;

  private final Clock clock;
  private final IssueQueue queue;
  private final @Nullable Escort escort;
  private final LoadStoreUnit loadStoreUnit;
  private final Completions completions;
  private final Tracer tracer;
  private final FloatUnit floatUnit = new FloatUnit();

  Execution(Structures core, LoadStoreUnit loadStoreUnit) {
    clock = core.clock;
    queue = core.issueQueue;
    escort = core.escort;
    completions = core.completions;
    tracer = core.tracer;
    this.loadStoreUnit = loadStoreUnit;
    // Exception flags accrue in the functional model, at commit. Raised here, they cost nothing to
    // work out.
    floatUnit.setFlags(FloatUnit.ALL_FLAGS);
  }

  /** Gives false for a load that will have to issue again. */
  boolean start(Uop uop, int latency) {
    Instruction instruction = uop.instruction;
    long first = escort == null ? uop.source1.value() : escort.read(uop, 0);
    uop.context.activity.issued(instruction);
    if (tracer.isOn()) {
      tracer.issued(uop);
    }
    if (uop.isLoad()) {
      return loadStoreUnit.load(uop, first + instruction.imm());
    }
    IssueQueue.remove(uop);
    if (uop.isStore()) {
      loadStoreUnit.store(uop, first + instruction.imm());
      return true;
    }
    long second = escort == null ? uop.source2.value() : escort.read(uop, 1);
    if (uop.isIntegerArithmetic()) {
      uop.result = Semantics.integer(instruction, uop.pc, first, second);
      if (latency == 1 && escort == null) {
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

  /** The short cut of a core that nothing watches, for what holds its unit for one cycle. */
  void startQuickly(Uop uop) {
    uop.context.activity.issued(uop.instruction);
    if (uop.isIntegerArithmetic()) {
      IssueQueue.remove(uop);
      uop.result =
          Semantics.integer(uop.instruction, uop.pc, uop.source1.value(), uop.source2.value());
      finishQuickly(uop);
    } else if (uop.isLoad()) {
      loadStoreUnit.load(uop, uop.source1.value() + uop.instruction.imm());
    } else if (uop.isControl()) {
      startTransfer(uop);
    } else {
      IssueQueue.remove(uop);
      loadStoreUnit.store(uop, uop.source1.value() + uop.instruction.imm());
    }
  }

  private void startTransfer(Uop uop) {
    IssueQueue.remove(uop);
    resolve(uop, uop.source1.value(), uop.source2.value());
    completions.resultAt(uop, clock.now() + 1);
  }

  /**
   * Most results take one cycle, and need no timing wheel: this cycle's candidates are chosen, so
   * the first to see them are the next cycle's.
   */
  private void finishQuickly(Uop uop) {
    long finishedAt = clock.now() + 1;
    uop.commitAt = completions.commitAfter(finishedAt);
    if (uop.destination != Tag.ZERO) {
      uop.destination.setValue(uop.result);
      queue.valueReady(uop.destination, finishedAt);
    }
  }

  private static void resolve(Uop uop, long first, long second) {
    long next = Semantics.nextPc(uop.instruction, uop.pc, first, second);
    uop.result = uop.pc + uop.instruction.length();
    uop.transfer.nextPc = next;
    uop.mispredicted = next != uop.transfer.predictedPc;
  }
}
