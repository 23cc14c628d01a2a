package dev.weft.simcore.isa;

import static dev.weft.simcore.isa.FloatFormat.DOUBLE;
import static dev.weft.simcore.isa.FloatFormat.SINGLE;

/** Computes floating-point instructions exactly, on register images, and accrues their flags. */
public final class FloatUnit {
  /** All five flags. A unit whose flags nobody reads is fastest with these set. */
  public static final int ALL_FLAGS = 31;

  private static final long MAX_UNSIGNED_WORD = 0xFFFFFFFFL;

  private final SoftFloat soft = new SoftFloat();

  /** The accrued flags, laid out as in fflags. */
  public int flags() {
    return soft.flags();
  }

  public void setFlags(int flags) {
    soft.setFlags(flags & ALL_FLAGS);
  }

  /**
   * The result of an instruction of any FP class, given the values of rs1, rs2 and rs3. Never
   * throws: an invalid frm gives some result, since a wrong path may run with one.
   */
  public long execute(Instruction in, long a, long b, long c, int frm) {
    int mode = in.roundingMode() == Rounding.DYNAMIC ? frm : in.roundingMode();
    if (hostArithmeticWillDo(mode)) {
      long result = HostFloat.execute(in.opcode(), a, b, c);
      if (result != HostFloat.UNSURE) {
        return result;
      }
    }
    return exact(in.opcode(), a, b, c, mode);
  }

  /**
   * Whether the host's result is the right one, and changes no flag, whenever it is finite and
   * normal.
   */
  public boolean hostArithmeticWillDo(int mode) {
    return mode == Rounding.NEAREST_EVEN && (soft.flags() & SoftFloat.INEXACT) != 0;
  }

  private long exact(Opcode opcode, long a, long b, long c, int mode) {
    FloatFormat f = opcode.isDouble() ? DOUBLE : SINGLE;
    return switch (opcode.format()) {
      case BITS_TO_INTEGER, TO_INTEGER, FLOAT_COMPARE ->
          opcode == Opcode.FMV_X_W ? (int) a : toInteger(opcode, f, f.unbox(a), f.unbox(b), mode);
      case BITS_FROM_INTEGER, FROM_INTEGER -> f.box(fromInteger(opcode, f, a, mode));
      case FLOAT_UNARY -> f.box(unary(opcode, f, a, mode));
      default -> f.box(arithmetic(opcode, f, f.unbox(a), f.unbox(b), f.unbox(c), mode));
    };
  }

  private long arithmetic(Opcode opcode, FloatFormat f, long a, long b, long c, int mode) {
    long sign = f.signBit();
    return switch (opcode) {
      case FADD_S, FADD_D -> soft.add(f, a, b, mode);
      case FSUB_S, FSUB_D -> soft.add(f, a, b ^ sign, mode);
      case FMUL_S, FMUL_D -> soft.multiply(f, a, b, mode);
      case FDIV_S, FDIV_D -> soft.divide(f, a, b, mode);
      case FMADD_S, FMADD_D -> soft.multiplyAdd(f, a, b, c, mode);
      case FMSUB_S, FMSUB_D -> soft.multiplyAdd(f, a, b, c ^ sign, mode);
      case FNMSUB_S, FNMSUB_D -> soft.multiplyAdd(f, a ^ sign, b, c, mode);
      case FNMADD_S, FNMADD_D -> soft.multiplyAdd(f, a ^ sign, b, c ^ sign, mode);
      case FSGNJ_S, FSGNJ_D -> f.magnitude(a) | (b & sign);
      case FSGNJN_S, FSGNJN_D -> f.magnitude(a) | (~b & sign);
      case FSGNJX_S, FSGNJX_D -> a ^ (b & sign);
      case FMIN_S, FMIN_D -> soft.select(f, a, b, false);
      case FMAX_S, FMAX_D -> soft.select(f, a, b, true);
      default -> f.canonicalNaN();
    };
  }

  private long unary(Opcode opcode, FloatFormat f, long register, int mode) {
    return switch (opcode) {
      case FCVT_S_D -> soft.convert(DOUBLE, SINGLE, register, mode);
      case FCVT_D_S -> soft.convert(SINGLE, DOUBLE, SINGLE.unbox(register), mode);
      default -> soft.squareRoot(f, f.unbox(register), mode);
    };
  }

  private long toInteger(Opcode opcode, FloatFormat f, long a, long b, int mode) {
    return switch (opcode) {
      case FEQ_S, FEQ_D -> soft.equal(f, a, b) ? 1 : 0;
      case FLT_S, FLT_D -> soft.less(f, a, b, false) ? 1 : 0;
      case FLE_S, FLE_D -> soft.less(f, a, b, true) ? 1 : 0;
      case FCVT_W_S, FCVT_W_D -> soft.toInteger(f, a, Integer.MIN_VALUE, Integer.MAX_VALUE, mode);
      case FCVT_WU_S, FCVT_WU_D -> (int) soft.toInteger(f, a, 0, MAX_UNSIGNED_WORD, mode);
      case FCVT_L_S, FCVT_L_D -> soft.toInteger(f, a, Long.MIN_VALUE, Long.MAX_VALUE, mode);
      case FCVT_LU_S, FCVT_LU_D -> soft.toInteger(f, a, 0, -1, mode);
      case FCLASS_S, FCLASS_D -> f.classify(a);
      default -> a;
    };
  }

  private long fromInteger(Opcode opcode, FloatFormat f, long a, int mode) {
    return switch (opcode) {
      case FCVT_S_W, FCVT_D_W -> soft.fromInteger(f, (int) a, true, mode);
      case FCVT_S_WU, FCVT_D_WU -> soft.fromInteger(f, a & MAX_UNSIGNED_WORD, false, mode);
      case FCVT_S_L, FCVT_D_L -> soft.fromInteger(f, a, true, mode);
      case FCVT_S_LU, FCVT_D_LU -> soft.fromInteger(f, a, false, mode);
      default -> a;
    };
  }
}
