package dev.weft.simcore.pipeline;

import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.OpClass;
import dev.weft.simcore.isa.Shape;
import java.util.Map;

/** The work that one thread's instructions have caused, wrong paths included. */
final class Activity {
  long predictions;
  long squashed;
  long squashedAccesses;

  private final long[] issuedByShape = new long[Shape.COUNT];

  void issued(Instruction instruction) {
    issuedByShape[instruction.shape()]++;
  }

  void report(LoadStoreQueue accesses, Map<String, Long> counters) {
    counters.put("predictions", predictions);
    counters.put("squashed", squashed);
    counters.put("renamed.accesses", accesses.loads.tail + accesses.stores.tail + squashedAccesses);
    long[] byClass = new long[OpClass.values().length];
    long intReads = 0;
    long fpReads = 0;
    for (int number = 0; number < Shape.COUNT; number++) {
      Shape shape = Shape.numbered(number);
      byClass[shape.opClass().ordinal()] += issuedByShape[number];
      intReads += issuedByShape[number] * shape.intSources();
      fpReads += issuedByShape[number] * shape.fpSources();
    }
    counters.put("registerReads.int", intReads);
    counters.put("registerReads.fp", fpReads);
    for (OpClass kind : OpClass.values()) {
      counters.merge("issued", byClass[kind.ordinal()], Long::sum);
      counters.merge("issued." + keyOf(kind), byClass[kind.ordinal()], Long::sum);
    }
  }

  private static String keyOf(OpClass kind) {
    return switch (kind) {
      case INT_ALU, SERIAL, ILLEGAL -> "alu";
      case BRANCH, JUMP, JUMP_REGISTER -> "control";
      case INT_MUL -> "multiply";
      case INT_DIV -> "divide";
      case FP_ADD -> "fpAdd";
      case FP_MISC -> "fpMove";
      case FP_MUL -> "fpMultiply";
      case FP_FUSED -> "fpFused";
      case FP_DIV -> "fpDivide";
      case FP_SQRT -> "fpSqrt";
      case LOAD -> "load";
      case STORE -> "store";
    };
  }
}
