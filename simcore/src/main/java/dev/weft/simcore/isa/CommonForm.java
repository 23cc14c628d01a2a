package dev.weft.simcore.isa;

/**
 * Most integer arithmetic is {@code (a + b + addend) << left >> right & mask}, with b inverted in a
 * subtraction. The host could not predict which operation comes next, so each instruction keeps
 * these constants. The shifts also widen what a load has read.
 */
final class CommonForm {
  private static final int WORD = Integer.SIZE;

  private CommonForm() {}

  static boolean covers(Opcode opcode) {
    return switch (opcode) {
      case ADD, ADDI, ADDW, ADDIW, LUI, SUB, SUBW, ANDI -> true;
      case SLLI, SRLI, SRAI, SLLIW, SRLIW, SRAIW -> true;
      default -> false;
    };
  }

  /** All ones or none. */
  static int inversion(Opcode opcode) {
    return opcode == Opcode.SUB || opcode == Opcode.SUBW ? -1 : 0;
  }

  static int addend(Opcode opcode, int imm) {
    return switch (opcode) {
      case ADDI, ADDIW, LUI -> imm;
      case SUB, SUBW -> 1;
      default -> 0;
    };
  }

  static int left(Opcode opcode, int imm) {
    return switch (opcode) {
      case SLLI -> imm;
      case SLLIW -> WORD + imm;
      case ADDW, ADDIW, SUBW, SRLIW, SRAIW, LW -> WORD;
      case LH -> Long.SIZE - Short.SIZE;
      case LB -> Long.SIZE - Byte.SIZE;
      default -> 0;
    };
  }

  static int right(Opcode opcode, int imm) {
    return switch (opcode) {
      case SLLI -> 0;
      case SLLIW -> WORD;
      case SRLI, SRAI, SRLIW, SRAIW -> left(opcode, imm) + imm;
      default -> left(opcode, imm);
    };
  }

  static long mask(Opcode opcode, int imm) {
    return switch (opcode) {
      case ANDI -> imm;
      case SRLI, SRLIW -> imm == 0 ? -1 : -1L >>> right(opcode, imm);
      default -> -1;
    };
  }
}
