package dev.weft.simcore.pipeline;

import dev.weft.simcore.branch.Prediction;
import dev.weft.simcore.emulator.Hart;
import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.OpClass;
import java.util.Arrays;

/**
 * Warms the caches, TLBs and predictors from the functional model alone, with the threads
 * interleaved.
 */
final class FunctionalWarmer {
  /** The most instructions that a thread runs in one turn. */
  private static final int TURN = 32;

  private final Structures core;
  private final Prediction prediction = new Prediction();
  private final int lineShift;

  FunctionalWarmer(Structures core) {
    this.core = core;
    lineShift = Integer.numberOfTrailingZeros(core.memory.lineBytes());
  }

  /** Runs each thread for its count of instructions, at paces that end them all together. */
  void warm(long[] instructions) {
    long turns = (Arrays.stream(instructions).max().orElse(0) + TURN - 1) / TURN;
    long[] left = instructions.clone();
    for (long turn = turns; turn > 0; turn--) {
      for (ThreadContext thread : core.threads) {
        long count = left[thread.id] / turn;
        left[thread.id] -= count;
        run(thread.id, thread.hart, count);
      }
    }
    core.memory.quiesce();
  }

  private void run(int thread, Hart hart, long count) {
    long line = ThreadContext.NO_LINE;
    for (long done = 0; done < count && !hart.exited(); done++) {
      long pc = hart.pc();
      if (pc >>> lineShift != line) {
        line = pc >>> lineShift;
        core.memory.fetch(thread, pc, 0);
      }
      Instruction instruction = hart.step();
      OpClass kind = instruction.opClass();
      if (instruction.accessSize() > 0) {
        core.memory.translate(thread, hart.lastAddress(), 0);
        core.memory.access(
            thread, hart.lastAddress(), instruction.accessSize(), kind != OpClass.LOAD, 0);
      } else if (instruction.isControlTransfer()) {
        train(thread, pc, instruction, hart.pc());
      }
    }
  }

  private void train(int thread, long pc, Instruction instruction, long next) {
    if (core.branches.predict(thread, pc, instruction, prediction) != next) {
      core.branches.correct(pc, instruction, prediction, next);
    }
    core.branches.train(instruction, prediction, next);
  }
}
