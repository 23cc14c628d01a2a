package dev.weft.simcore.emulator;

import dev.weft.simcore.isa.Instruction;

/**
 * The serial instructions that need not end a block, since {@link Hart#serial} can do them with no
 * more than their operands: fences, atomics on pages in the write table, and floating-point CSR
 * accesses that leave the rounding mode alone. The C library has them in every {@code getc} and in
 * much of its mathematics.
 */
final class LightSerials {
  private static final int FFLAGS = 0x001;
  private static final int FCSR = 0x003;

  private LightSerials() {}

  static boolean include(Instruction in) {
    return switch (in.opcode()) {
      case FENCE, FENCE_I -> true;
      case CSRRW, CSRRWI -> in.imm() == FFLAGS;
      case CSRRS, CSRRSI, CSRRC, CSRRCI ->
          in.imm() == FFLAGS || (in.imm() > FFLAGS && in.imm() <= FCSR && in.csrSourceField() == 0);
      default -> in.accessSize() > 0;
    };
  }

  /** Whether one of them can neither fault nor change code, given the value of its rs1. */
  static boolean isSafe(Instruction in, long a, PageTable writable) {
    int size = in.accessSize();
    return size == 0 || (a % size == 0 && writable.find(a, size) != null);
  }
}
