package dev.weft.simcore.pipeline;

/** The seam through which values reach the units. Without one they are read at issue. */
public interface OperandPath extends Interlock {
  /** The tag that the instruction waits for in place of an operand's own, once it is dispatched. */
  default Tag awaited(Uop uop, int operand) {
    return uop.source(operand);
  }

  /** An operand of an instruction that is issuing, or a store's data. */
  long read(Uop uop, int operand);
}
