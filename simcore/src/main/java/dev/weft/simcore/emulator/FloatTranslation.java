package dev.weft.simcore.emulator;

import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.Rounding;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Bytecode for floating point. The host computes the common operations, and a check passes the
 * instruction on to the exact arithmetic whenever that result might not do.
 */
final class FloatTranslation {
  private static final long LOW_WORD = 0xFFFFFFFFL;

  private final RegionCode code;
  private final RegisterLocals registers;

  /** What translated code has pushed, and so how to check it. */
  private enum Pushed {
    NOTHING,
    /** The register's new value. */
    CERTAIN,
    /** That, or {@link Operations#UNSURE}. */
    UNLESS_UNSURE,
    /** A float or double from an operation that cannot underflow. */
    SUM,
    /** One from an operation that can underflow only if neither rs1 nor rs2 is zero. */
    PRODUCT,
    /** A float from a double. */
    NARROWED
  }

  FloatTranslation(RegionCode code, RegisterLocals registers) {
    this.code = code;
    this.registers = registers;
  }

  void translate(RegionPlan.Site site) {
    Instruction in = site.instruction();
    Pushed pushed = move(in) ? Pushed.CERTAIN : onHost(in);
    if (pushed == Pushed.NOTHING) {
      exact(site);
    } else if (pushed != Pushed.CERTAIN) {
      Label done = new Label();
      jumpIfItWillDo(in, pushed, done);
      code.op(Opcodes.POP2);
      exact(site);
      code.join(done);
    }
    registers.write(in.rd());
  }

  private void exact(RegionPlan.Site site) {
    Instruction in = site.instruction();
    code.out.visitVarInsn(Opcodes.ALOAD, RegionCode.THIS);
    registers.read(in.rs1());
    registers.read(in.rs2());
    registers.read(in.rs3());
    code.pushInt(code.plan.number(site));
    code.call("exact");
  }

  /** Leaves the host's result on the stack, as a register holds it. */
  private void jumpIfItWillDo(Instruction in, Pushed pushed, Label done) {
    if (pushed == Pushed.UNLESS_UNSURE) {
      code.op(Opcodes.DUP2);
      code.withLong(Operations.UNSURE, Opcodes.LCMP);
      code.out.visitJumpInsn(Opcodes.IFNE, done);
      return;
    }
    boolean twice = givesDouble(in);
    toRegister(twice);
    code.op(Opcodes.DUP2);
    code.withInt(twice ? 52 : 23, Opcodes.LUSHR);
    code.op(Opcodes.L2I);
    code.withInt(1, Opcodes.IADD);
    code.withInt(twice ? 0x7FF : 0xFF, Opcodes.IAND);
    code.contextField(pushed == Pushed.SUM ? "sumExponentBound" : "exponentBound", "I");
    code.out.visitJumpInsn(Opcodes.IF_ICMPGT, done);
    if (pushed == Pushed.PRODUCT) {
      jumpIfZeroProduct(in, done);
    }
  }

  private void jumpIfZeroProduct(Instruction in, Label done) {
    code.op(Opcodes.DUP2);
    registers.read(in.rs1());
    registers.read(in.rs2());
    code.pushInt(isDouble(in) ? 1 : Integer.SIZE + 1);
    code.contextField("sumExponentBound", "I");
    code.call("isZeroProduct");
    code.out.visitJumpInsn(Opcodes.IFNE, done);
  }

  /** Pushes the result if the instruction never rounds and raises no flag. */
  private boolean move(Instruction in) {
    switch (in.opcode()) {
      case FMV_X_D, FMV_D_X -> registers.read(in.rs1());
      case FMV_X_W -> convert(in, Opcodes.L2I, Opcodes.I2L);
      case FMV_W_X -> {
        registers.read(in.rs1());
        code.withLong(Operations.BOX, Opcodes.LOR);
      }
      case FSGNJ_S, FSGNJ_D -> injectSign(in, false, false);
      case FSGNJN_S, FSGNJN_D -> injectSign(in, false, true);
      case FSGNJX_S, FSGNJX_D -> injectSign(in, true, false);
      case FCVT_D_W -> {
        convert(in, Opcodes.L2I, Opcodes.I2D);
        toRegister(true);
      }
      case FCVT_D_WU -> {
        fromUnsignedWord(in, Opcodes.L2D);
        toRegister(true);
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private Pushed onHost(Instruction in) {
    boolean nearest =
        in.roundingMode() == Rounding.NEAREST_EVEN || in.roundingMode() == Rounding.DYNAMIC;
    return switch (in.opcode()) {
      case FLT_S, FLT_D -> compare(in, "lessThan");
      case FLE_S, FLE_D -> compare(in, "atMost");
      case FEQ_S, FEQ_D -> compare(in, "equalTo");
      case FCVT_W_S, FCVT_W_D -> truncate(in, -0x1p31, 0x1p31);
      case FCVT_L_S, FCVT_L_D -> truncate(in, -0x1p63, 0x1p63);
      // A larger result is sign-extended, or does not fit a long.
      case FCVT_WU_S, FCVT_WU_D -> truncate(in, 0, 0x1p31);
      case FCVT_LU_S, FCVT_LU_D -> truncate(in, 0, 0x1p63);
      default -> nearest ? rounded(in) : Pushed.NOTHING;
    };
  }

  private Pushed rounded(Instruction in) {
    return switch (in.opcode()) {
      case FADD_S, FADD_D -> binary(in, Opcodes.FADD, Opcodes.DADD, Pushed.SUM);
      case FSUB_S, FSUB_D -> binary(in, Opcodes.FSUB, Opcodes.DSUB, Pushed.SUM);
      case FMUL_S, FMUL_D -> binary(in, Opcodes.FMUL, Opcodes.DMUL, Pushed.PRODUCT);
      case FDIV_S, FDIV_D -> binary(in, Opcodes.FDIV, Opcodes.DDIV, Pushed.PRODUCT);
      case FMADD_S, FMADD_D -> fused(in, false, false);
      case FMSUB_S, FMSUB_D -> fused(in, false, true);
      case FNMSUB_S, FNMSUB_D -> fused(in, true, false);
      case FNMADD_S, FNMADD_D -> fused(in, true, true);
      case FSQRT_D -> squareRoot(in);
      case FCVT_S_W -> convert(in, Opcodes.L2I, Opcodes.I2F);
      case FCVT_S_WU -> fromUnsignedWord(in, Opcodes.L2F);
      case FCVT_D_LU -> fromUnsignedLong(in);
      case FCVT_S_L -> convert(in, Opcodes.L2F);
      case FCVT_D_L -> convert(in, Opcodes.L2D);
      case FCVT_D_S, FCVT_S_D -> changePrecision(in);
      default -> Pushed.NOTHING;
    };
  }

  private Pushed binary(Instruction in, int single, int twice, Pushed kind) {
    operand(in, in.rs1(), false);
    operand(in, in.rs2(), false);
    code.op(isDouble(in) ? twice : single);
    return kind;
  }

  private Pushed fused(Instruction in, boolean negateProduct, boolean negateAddend) {
    operand(in, in.rs1(), negateProduct);
    operand(in, in.rs2(), false);
    operand(in, in.rs3(), negateAddend);
    code.callStatic(Math.class, "fma", isDouble(in) ? "(DDD)D" : "(FFF)F");
    return Pushed.PRODUCT;
  }

  private Pushed squareRoot(Instruction in) {
    number(in.rs1(), true);
    code.callStatic(Math.class, "sqrt", "(D)D");
    return Pushed.SUM;
  }

  private Pushed convert(Instruction in, int... conversion) {
    registers.read(in.rs1());
    code.op(conversion);
    return Pushed.SUM;
  }

  private Pushed fromUnsignedWord(Instruction in, int conversion) {
    registers.read(in.rs1());
    code.withLong(LOW_WORD, Opcodes.LAND);
    code.op(conversion);
    return Pushed.SUM;
  }

  private Pushed fromUnsignedLong(Instruction in) {
    registers.read(in.rs1());
    code.call("fromUnsigned");
    return Pushed.SUM;
  }

  private Pushed changePrecision(Instruction in) {
    boolean widens = givesDouble(in);
    number(in.rs1(), !widens);
    code.op(widens ? Opcodes.F2D : Opcodes.D2F);
    return widens ? Pushed.SUM : Pushed.NARROWED;
  }

  private Pushed compare(Instruction in, String operation) {
    widened(in, in.rs1());
    widened(in, in.rs2());
    code.call(operation);
    return Pushed.UNLESS_UNSURE;
  }

  private Pushed truncate(Instruction in, double least, double limit) {
    if (in.roundingMode() != Rounding.TOWARD_ZERO) {
      return Pushed.NOTHING;
    }
    widened(in, in.rs1());
    code.out.visitLdcInsn(least);
    code.out.visitLdcInsn(limit);
    code.contextField("sumExponentBound", "I");
    code.call("truncate");
    return Pushed.UNLESS_UNSURE;
  }

  /** XORs the sign of rs2, flipped or not, into rs1 with or without its own. */
  private void injectSign(Instruction in, boolean keepsSign, boolean flips) {
    long sign = isDouble(in) ? Long.MIN_VALUE : 1L << Integer.SIZE - 1;
    bits(in.rs1(), isDouble(in));
    code.withLong(keepsSign ? -1 : ~sign, Opcodes.LAND);
    bits(in.rs2(), isDouble(in));
    code.withLong(flips ? sign : 0, Opcodes.LXOR);
    code.withLong(sign, Opcodes.LAND);
    code.op(Opcodes.LXOR);
  }

  private void widened(Instruction in, int register) {
    number(register, isDouble(in));
    if (!isDouble(in)) {
      code.op(Opcodes.F2D);
    }
  }

  private void operand(Instruction in, int register, boolean negated) {
    number(register, isDouble(in));
    if (negated) {
      code.op(isDouble(in) ? Opcodes.DNEG : Opcodes.FNEG);
    }
  }

  private void number(int register, boolean twice) {
    bits(register, twice);
    if (twice) {
      code.callStatic(Double.class, "longBitsToDouble", "(J)D");
    } else {
      code.op(Opcodes.L2I);
      code.callStatic(Float.class, "intBitsToFloat", "(I)F");
    }
  }

  private void bits(int register, boolean twice) {
    registers.read(register);
    if (!twice) {
      code.call("boxed");
    }
  }

  private void toRegister(boolean twice) {
    if (twice) {
      code.callStatic(Double.class, "doubleToRawLongBits", "(D)J");
    } else {
      code.callStatic(Float.class, "floatToRawIntBits", "(F)I");
      code.op(Opcodes.I2L);
      code.withLong(Operations.BOX, Opcodes.LOR);
    }
  }

  private static boolean givesDouble(Instruction in) {
    return switch (in.opcode()) {
      case FCVT_D_S -> true;
      case FCVT_S_D -> false;
      default -> isDouble(in);
    };
  }

  private static boolean isDouble(Instruction in) {
    return in.opcode().isDouble();
  }
}
