package dev.weft.simcore.emulator;

import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.Rounding;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;

/**
 * Bytecode for floating point. The host computes the common operations, and {@link Region} passes
 * the instruction on to the exact arithmetic whenever that result might not do.
 */
final class FloatTranslation {
  private final RegionCode code;

  FloatTranslation(RegionCode code) {
    this.code = code;
  }

  void translate(RegionPlan.Site site) {
    Instruction in = site.instruction();
    if (!move(in)) {
      code.out.visitVarInsn(Opcodes.ALOAD, RegionCode.THIS);
      String check = onHost(in);
      IntStream.of(in.rs1(), in.rs2(), in.rs3()).forEach(code::read);
      code.constant(code.plan.number(site));
      code.call(check);
    }
    code.write(in.rd());
  }

  /** Pushes the result if the instruction only moves bits. */
  private boolean move(Instruction in) {
    switch (in.opcode()) {
      case FMV_X_D, FMV_D_X -> code.read(in.rs1());
      case FSGNJ_D -> injectSign(in, Long.MAX_VALUE, 0);
      case FSGNJN_D -> injectSign(in, Long.MAX_VALUE, Long.MIN_VALUE);
      case FSGNJX_D -> injectSign(in, -1, 0);
      case FCVT_D_W -> {
        code.read(in.rs1());
        code.op(Opcodes.L2I, Opcodes.I2D);
        code.callJdk(Double.class, "doubleToRawLongBits", "(D)J");
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  /**
   * Pushes what the host makes of the instruction, and names the method of {@link Region} that
   * checks it.
   */
  private String onHost(Instruction in) {
    boolean truncates = in.roundingMode() == Rounding.TOWARD_ZERO;
    boolean nearest =
        in.roundingMode() == Rounding.NEAREST_EVEN || in.roundingMode() == Rounding.DYNAMIC;
    return switch (in.opcode()) {
      case FLT_S, FLT_D -> compare(in, "lessThan");
      case FLE_S, FLE_D -> compare(in, "atMost");
      case FEQ_S, FEQ_D -> compare(in, "equalTo");
      case FCVT_W_S, FCVT_W_D -> truncates ? truncate(in, 0x1p31) : "exact";
      case FCVT_L_S, FCVT_L_D -> truncates ? truncate(in, 0x1p63) : "exact";
      default -> nearest ? rounded(in) : "exact";
    };
  }

  private String rounded(Instruction in) {
    return switch (in.opcode()) {
      case FADD_S, FADD_D -> binary(in, Opcodes.FADD, Opcodes.DADD);
      case FSUB_S, FSUB_D -> binary(in, Opcodes.FSUB, Opcodes.DSUB);
      case FMUL_S, FMUL_D -> binary(in, Opcodes.FMUL, Opcodes.DMUL);
      case FDIV_S, FDIV_D -> binary(in, Opcodes.FDIV, Opcodes.DDIV);
      case FMADD_S, FMADD_D -> fused(in, false, false);
      case FMSUB_S, FMSUB_D -> fused(in, false, true);
      case FNMSUB_S, FNMSUB_D -> fused(in, true, false);
      case FNMADD_S, FNMADD_D -> fused(in, true, true);
      case FCVT_S_W -> fromInteger(in, Opcodes.L2I, Opcodes.I2F);
      case FCVT_S_L -> fromInteger(in, Opcodes.L2F);
      case FCVT_D_L -> fromInteger(in, Opcodes.L2D);
      default -> "exact";
    };
  }

  private String binary(Instruction in, int single, int twice) {
    operand(in, in.rs1(), false);
    operand(in, in.rs2(), false);
    code.op(isDouble(in) ? twice : single);
    return resultCheck(in);
  }

  private String fused(Instruction in, boolean negateProduct, boolean negateAddend) {
    operand(in, in.rs1(), negateProduct);
    operand(in, in.rs2(), false);
    operand(in, in.rs3(), negateAddend);
    code.callJdk(Math.class, "fma", isDouble(in) ? "(DDD)D" : "(FFF)F");
    return resultCheck(in);
  }

  private String fromInteger(Instruction in, int... conversion) {
    code.read(in.rs1());
    code.op(conversion);
    return resultCheck(in);
  }

  private String compare(Instruction in, String check) {
    widened(in, in.rs1());
    widened(in, in.rs2());
    return check;
  }

  private String truncate(Instruction in, double limit) {
    widened(in, in.rs1());
    code.constant(limit);
    return "truncate";
  }

  /** Keeps some bits of rs1, and XORs in the sign of rs2, flipped or not. */
  private void injectSign(Instruction in, long kept, long flip) {
    code.read(in.rs1());
    code.constant(kept);
    code.op(Opcodes.LAND);
    code.readPlus(in.rs2(), flip);
    code.constant(Long.MIN_VALUE);
    code.op(Opcodes.LAND, Opcodes.LXOR);
  }

  private void widened(Instruction in, int register) {
    operand(in, register, false);
    if (!isDouble(in)) {
      code.op(Opcodes.F2D);
    }
  }

  private void operand(Instruction in, int register, boolean negated) {
    code.read(register);
    if (isDouble(in)) {
      code.callJdk(Double.class, "longBitsToDouble", "(J)D");
    } else {
      code.call("unbox");
    }
    if (negated) {
      code.op(isDouble(in) ? Opcodes.DNEG : Opcodes.FNEG);
    }
  }

  private static String resultCheck(Instruction in) {
    return isDouble(in) ? "doubleResult" : "floatResult";
  }

  private static boolean isDouble(Instruction in) {
    return in.opcode().isDouble();
  }
}
