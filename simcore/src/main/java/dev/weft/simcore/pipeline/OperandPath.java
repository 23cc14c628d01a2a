package dev.weft.simcore.pipeline;

import org.jspecify.annotations.Nullable;

/**
 * The seam through which instructions are selected and values reach the units. Without one, the
 * oldest ready instructions go, and read a fully ported file as they do.
 */
public interface OperandPath extends Interlock {
  /**
   * The tag that the instruction waits for in place of an operand's own, once it is dispatched.
   * Asked of absent operands too.
   */
  default Tag awaited(Uop uop, int operand) {
    return uop.source(operand);
  }

  /** How the issue queue is divided. Null leaves it whole, with all candidates in order of age. */
  default @Nullable QueueOrder queueOrder() {
    return null;
  }

  /** A candidate has found an issue slot, but no unit. */
  default void lacksUnit(Uop uop) {}

  /**
   * Says whether a selected instruction gets what else it needs. If not, its slot and unit go
   * unused, and it is a candidate again in the next cycle.
   */
  default boolean arbitrate(Uop uop) {
    return true;
  }

  /** An operand of an instruction that is issuing, or a store's data. An absent one reads as 0. */
  long read(Uop uop, int operand);

  /** Comes after every cycle's stages. */
  default void endCycle() {}
}
