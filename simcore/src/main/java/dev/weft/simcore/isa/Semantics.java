package dev.weft.simcore.isa;

/**
 * What the integer instructions compute. The arguments a and b are the values of rs1 and rs2, so
 * they are 0 where the instruction has no such operand.
 */
public final class Semantics {
  private static final long LOW_WORD = 0xFFFFFFFFL;

  private Semantics() {}

  /** The result of an INT_ALU, INT_MUL or INT_DIV instruction. */
  public static long integer(Instruction in, long pc, long a, long b) {
    if (in.hasCommonForm()) {
      return in.inCommonForm(a, b);
    }
    // An instruction has rs2 or an immediate, and the other is 0, so both forms share a case.
    long operand = b + in.imm();
    // The rest are in methods of their own, which keeps this one small enough to be inlined.
    return switch (in.opcode()) {
      case AND -> a & operand;
      case OR, ORI -> a | operand;
      case XOR, XORI -> a ^ operand;
      case AUIPC -> pc + operand;
      default -> lessCommon(in.opcode(), a, operand);
    };
  }

  private static long lessCommon(Opcode opcode, long a, long b) {
    return switch (opcode) {
      case SLL -> a << b;
      case SRL -> a >>> b;
      case SRA -> a >> b;
      case SLLW -> (int) a << (int) b;
      case SRLW -> (int) a >>> (int) b;
      case SRAW -> (int) a >> (int) b;
      case SLT, SLTI -> a < b ? 1 : 0;
      case SLTU, SLTIU -> below(a, b) ? 1 : 0;
      case MUL -> a * b;
      case MULW -> (int) (a * b);
      case MULH -> Math.multiplyHigh(a, b);
      case MULHSU -> Math.multiplyHigh(a, b) + ((b >> 63) & a);
      case MULHU -> Math.multiplyHigh(a, b) + ((b >> 63) & a) + ((a >> 63) & b);
      default ->
          opcode.opClass() == OpClass.INT_DIV ? divide(opcode, a, b) : manipulateBits(opcode, a, b);
    };
  }

  private static long divide(Opcode opcode, long a, long b) {
    return switch (opcode) {
      case DIV -> b == 0 ? -1 : a / b;
      case DIVU -> b == 0 ? -1 : Long.divideUnsigned(a, b);
      case REM -> b == 0 ? a : a % b;
      case REMU -> b == 0 ? a : Long.remainderUnsigned(a, b);
      case DIVW -> (int) b == 0 ? -1 : (int) a / (int) b;
      case DIVUW -> (int) b == 0 ? -1 : Integer.divideUnsigned((int) a, (int) b);
      case REMW -> (int) b == 0 ? (int) a : (int) a % (int) b;
      case REMUW -> (int) b == 0 ? (int) a : Integer.remainderUnsigned((int) a, (int) b);
      default -> throw wrongKind(opcode);
    };
  }

  private static long manipulateBits(Opcode opcode, long a, long b) {
    return switch (opcode) {
      case ADD_UW -> (a & LOW_WORD) + b;
      case SH1ADD -> (a << 1) + b;
      case SH2ADD -> (a << 2) + b;
      case SH3ADD -> (a << 3) + b;
      case SH1ADD_UW -> ((a & LOW_WORD) << 1) + b;
      case SH2ADD_UW -> ((a & LOW_WORD) << 2) + b;
      case SH3ADD_UW -> ((a & LOW_WORD) << 3) + b;
      case SLLI_UW -> (a & LOW_WORD) << b;
      case ANDN -> a & ~b;
      case ORN -> a | ~b;
      case XNOR -> ~(a ^ b);
      case MIN -> Math.min(a, b);
      case MINU -> below(a, b) ? a : b;
      case MAX -> Math.max(a, b);
      case MAXU -> below(a, b) ? b : a;
      case ROL -> Long.rotateLeft(a, (int) b);
      case ROR, RORI -> Long.rotateRight(a, (int) b);
      case ROLW -> Integer.rotateLeft((int) a, (int) b);
      case RORW, RORIW -> Integer.rotateRight((int) a, (int) b);
      case CLZ -> Long.numberOfLeadingZeros(a);
      case CTZ -> Long.numberOfTrailingZeros(a);
      case CPOP -> Long.bitCount(a);
      case CLZW -> Integer.numberOfLeadingZeros((int) a);
      case CTZW -> Integer.numberOfTrailingZeros((int) a);
      case CPOPW -> Integer.bitCount((int) a);
      case SEXT_B -> (byte) a;
      case SEXT_H -> (short) a;
      case ZEXT_H -> a & 0xFFFF;
      case ORC_B -> fillNonzeroBytes(a);
      case REV8 -> Long.reverseBytes(a);
      case BCLR, BCLRI -> a & ~(1L << b);
      case BEXT, BEXTI -> (a >>> b) & 1;
      case BINV, BINVI -> a ^ (1L << b);
      case BSET, BSETI -> a | (1L << b);
      case CZERO_EQZ -> b == 0 ? 0 : a;
      case CZERO_NEZ -> b != 0 ? 0 : a;
      default -> throw wrongKind(opcode);
    };
  }

  /** Where a branch or jump goes. */
  public static long nextPc(Instruction in, long pc, long a, long b) {
    if (in.isBranch()) {
      return pc + in.length() + (in.imm() - in.length() & ifTaken(in, a, b));
    }
    return in.isIndirect() ? (a + in.imm()) & ~1L : pc + in.imm();
  }

  public static boolean branchTaken(Instruction in, long a, long b) {
    return ifTaken(in, a, b) != 0;
  }

  /** All ones or none, worked out with no branch for the host to mispredict. */
  private static long ifTaken(Instruction in, long a, long b) {
    long difference = a - b;
    long unequal = (difference | -difference) >>> 63;
    long relation = unequal + (a >>> 63 << 1) + (b >>> 63 << 2) + (difference >>> 63 << 3);
    return -(in.takenWhen() >> relation & 1);
  }

  /**
   * A bit for each way in which a branch's operands can be related, set if it is then taken. Four
   * facts settle every comparison, and make up the bit's number from the lowest: whether they
   * differ, and the signs of a, b and their difference.
   */
  static int takenWhen(Opcode opcode) {
    int taken = 0;
    for (int relation = 0; relation < 16; relation++) {
      boolean unequal = (relation & 1) != 0;
      boolean firstNegative = (relation & 2) != 0;
      boolean secondNegative = (relation & 4) != 0;
      boolean borrows = (relation & 8) != 0;
      boolean less = firstNegative == secondNegative ? borrows : firstNegative;
      boolean below = firstNegative == secondNegative ? borrows : secondNegative;
      boolean isTaken =
          switch (opcode) {
            case BEQ -> !unequal;
            case BNE -> unequal;
            case BLT -> less;
            case BGE -> !less;
            case BLTU -> below;
            case BGEU -> !below;
            default -> throw wrongKind(opcode);
          };
      taken |= isTaken ? 1 << relation : 0;
    }
    return taken;
  }

  /** What a load puts in its register, given the bytes that it read, zero-extended. */
  public static long extendLoad(Instruction in, long raw) {
    return in.opcode() == Opcode.FLW ? FloatFormat.SINGLE.box(raw) : in.extend(raw);
  }

  /** What an atomic memory operation stores. The word forms take both values sign-extended. */
  public static long atomic(Instruction in, long old, long b) {
    return switch (in.opcode()) {
      case AMOSWAP_W, AMOSWAP_D -> b;
      case AMOADD_W, AMOADD_D -> old + b;
      case AMOXOR_W, AMOXOR_D -> old ^ b;
      case AMOAND_W, AMOAND_D -> old & b;
      case AMOOR_W, AMOOR_D -> old | b;
      case AMOMIN_W, AMOMIN_D -> Math.min(old, b);
      case AMOMAX_W, AMOMAX_D -> Math.max(old, b);
      case AMOMINU_W, AMOMINU_D -> below(old, b) ? old : b;
      case AMOMAXU_W, AMOMAXU_D -> below(old, b) ? b : old;
      default -> throw wrongKind(in.opcode());
    };
  }

  private static boolean below(long a, long b) {
    return a + Long.MIN_VALUE < b + Long.MIN_VALUE;
  }

  private static long fillNonzeroBytes(long a) {
    long lowSevens = 0x7F7F7F7F7F7F7F7FL;
    long topBits = (((a & lowSevens) + lowSevens) | a) & ~lowSevens;
    return (topBits >>> 7) * 0xFF;
  }

  private static IllegalArgumentException wrongKind(Opcode opcode) {
    return new IllegalArgumentException(opcode.mnemonic() + " is another kind of instruction");
  }
}
