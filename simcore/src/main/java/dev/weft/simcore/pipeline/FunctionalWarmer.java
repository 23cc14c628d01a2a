package dev.weft.simcore.pipeline;

import dev.weft.simcore.branch.Prediction;
import dev.weft.simcore.emulator.Hart;
import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.OpClass;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Warms the caches, TLBs and predictors from the functional model alone, with the threads
 * interleaved. At equal paces a thread that waits on memory would evict far more of its neighbours'
 * lines than it ever gets the time to. So the first half shows how often each thread misses, and
 * the second runs each at about the pace that this allows.
 */
final class FunctionalWarmer {
  private static final int CYCLES_PER_TURN = 64;
  private static final int TURNS_PER_LOOK = 32;

  // A rough cost model. It orders the warm-up's accesses and enters no result.
  private static final double CYCLES_PER_INSTRUCTION = 0.5;
  private static final double OVERLAPPING_MISSES = 3;

  private final Structures core;
  private final BooleanSupplier cancelled;
  private final Prediction prediction = new Prediction();
  private final int lineShift;

  FunctionalWarmer(Structures core, BooleanSupplier cancelled) {
    this.core = core;
    this.cancelled = cancelled;
    lineShift = Integer.numberOfTrailingZeros(core.memory.lineBytes());
  }

  /** Runs each thread for its count of instructions. */
  void warm(long[] instructions) {
    long[] half = Arrays.stream(instructions).map(count -> count / 2).toArray();
    double[] cpis = new double[half.length];
    Arrays.fill(cpis, CYCLES_PER_INSTRUCTION);
    interleave(half, cpis);

    long[] rest = new long[half.length];
    for (int thread = 0; thread < half.length; thread++) {
      rest[thread] = instructions[thread] - half[thread];
      cpis[thread] +=
          core.memory.memoryCycles(thread) / OVERLAPPING_MISSES / Math.max(1, half[thread]);
    }
    interleave(rest, cpis);
    core.memory.quiesce();
  }

  /** Runs the threads at the given paces, each starting so that all end together. */
  private void interleave(long[] instructions, double[] cpis) {
    double longest =
        IntStream.range(0, cpis.length)
            .mapToDouble(thread -> instructions[thread] * cpis[thread])
            .max()
            .orElse(0);
    long[] left = instructions.clone();
    for (long turnsLeft = (long) (longest / CYCLES_PER_TURN); turnsLeft >= 0; turnsLeft--) {
      if (turnsLeft % TURNS_PER_LOOK == 0 && cancelled.getAsBoolean()) {
        throw new CancellationException("the warm-up was cancelled");
      }
      for (ThreadContext thread : core.threads) {
        long later =
            Math.min(left[thread.id], (long) (turnsLeft * CYCLES_PER_TURN / cpis[thread.id]));
        run(thread.id, thread.hart, left[thread.id] - later);
        left[thread.id] = later;
      }
    }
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
      if (instruction.accessSize() > 0) {
        core.memory.translate(thread, hart.lastAddress(), 0);
        core.memory.access(
            thread,
            hart.lastAddress(),
            instruction.accessSize(),
            instruction.opClass() != OpClass.LOAD,
            0);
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
