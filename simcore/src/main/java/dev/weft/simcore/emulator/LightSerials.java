package dev.weft.simcore.emulator;

import dev.weft.simcore.isa.FloatUnit;
import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.Opcode;
import dev.weft.simcore.isa.Registers;

/**
 * The serial instructions that need not end a block: fences, and the {@code frflags}, {@code
 * fsflags} and {@code frrm} that compilers put around quiet comparisons and rounding.
 */
final class LightSerials {
  private static final int FFLAGS = 0x001;
  private static final int FRM = 0x002;

  private LightSerials() {}

  static boolean include(Instruction in) {
    return switch (in.opcode()) {
      case FENCE -> true;
      case CSRRS -> in.rs1() == Registers.ZERO && (in.imm() == FFLAGS || in.imm() == FRM);
      case CSRRW -> in.imm() == FFLAGS;
      default -> false;
    };
  }

  /** Gives the result for rd, from the value of rs1. */
  static long execute(Instruction in, long a, FloatUnit floatUnit, int frm) {
    if (in.opcode() == Opcode.FENCE) {
      return 0;
    }
    long old = in.imm() == FRM ? frm : floatUnit.flags();
    if (in.opcode() == Opcode.CSRRW) {
      floatUnit.setFlags((int) a);
    }
    return old;
  }
}
