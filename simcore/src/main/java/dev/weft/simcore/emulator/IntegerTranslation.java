package dev.weft.simcore.emulator;

import dev.weft.simcore.isa.Instruction;
import org.objectweb.asm.Opcodes;

/**
 * Bytecode for integer arithmetic, loads and stores. The rarer arithmetic is left to {@link
 * Semantics}.
 */
final class IntegerTranslation {
  private final RegionCode code;

  IntegerTranslation(RegionCode code) {
    this.code = code;
  }

  void arithmetic(RegionPlan.Site site) {
    Instruction in = site.instruction();
    switch (in.opcode()) {
      case LUI, ADDI -> code.readPlus(in.rs1(), in.imm());
      case AUIPC -> code.constant(site.pc() + in.imm());
      case ADD -> binary(in, Opcodes.LADD);
      case SUB -> binary(in, Opcodes.LSUB);
      case MUL -> binary(in, Opcodes.LMUL);
      case AND, ANDI -> binary(in, Opcodes.LAND);
      case OR, ORI -> binary(in, Opcodes.LOR);
      case XOR, XORI -> binary(in, Opcodes.LXOR);
      case SLL, SLLI -> binary(in, Opcodes.L2I, Opcodes.LSHL);
      case SRL, SRLI -> binary(in, Opcodes.L2I, Opcodes.LUSHR);
      case SRA, SRAI -> binary(in, Opcodes.L2I, Opcodes.LSHR);
      case ADDW, ADDIW -> word(in, Opcodes.IADD);
      case SUBW -> word(in, Opcodes.ISUB);
      case MULW -> word(in, Opcodes.IMUL);
      case SLLW, SLLIW -> word(in, Opcodes.ISHL);
      case SRLW, SRLIW -> word(in, Opcodes.IUSHR);
      case SRAW, SRAIW -> word(in, Opcodes.ISHR);
      case SLT, SLTI -> less(in, 0);
      case SLTU, SLTIU -> less(in, Long.MIN_VALUE);
      default -> {
        code.out.visitVarInsn(Opcodes.ALOAD, RegionCode.THIS);
        code.read(in.rs1());
        code.read(in.rs2());
        code.constant(code.plan.number(site));
        code.call("integer");
      }
    }
    code.write(in.rd());
  }

  void load(RegionPlan.Site site) {
    Instruction in = site.instruction();
    findPage(site, RegionCode.READABLE);
    code.call(in.accessSize() == Long.BYTES ? "loadWord" : "load");
    switch (in.opcode()) {
      case LB -> code.op(Opcodes.L2I, Opcodes.I2B, Opcodes.I2L);
      case LH -> code.op(Opcodes.L2I, Opcodes.I2S, Opcodes.I2L);
      case LW -> code.op(Opcodes.L2I, Opcodes.I2L);
      case FLW -> combine(~maskOf(in), Opcodes.LOR);
      case LBU, LHU, LWU -> combine(maskOf(in), Opcodes.LAND);
      default -> {}
    }
    code.write(in.rd());
  }

  void store(RegionPlan.Site site) {
    Instruction in = site.instruction();
    findPage(site, RegionCode.WRITABLE);
    code.read(in.rs2());
    if (in.accessSize() == Long.BYTES) {
      code.call("storeWord");
    } else {
      code.constant(maskOf(in));
      code.call("store");
    }
  }

  /** Pushes the access's page and the low half of its address, or stops the region before it. */
  private void findPage(RegionPlan.Site site, int table) {
    Instruction in = site.instruction();
    code.out.visitVarInsn(Opcodes.ALOAD, table);
    code.readPlus(in.rs1(), in.imm());
    code.op(Opcodes.DUP2);
    code.out.visitVarInsn(Opcodes.LSTORE, RegionCode.SCRATCH);
    code.constant(in.accessSize() - 1);
    code.call("page");
    code.op(Opcodes.DUP);
    code.out.visitVarInsn(Opcodes.ASTORE, RegionCode.PAGE);
    code.out.visitJumpInsn(Opcodes.IFNULL, code.stopAt(site));
    code.out.visitVarInsn(Opcodes.ALOAD, RegionCode.PAGE);
    code.out.visitVarInsn(Opcodes.LLOAD, RegionCode.SCRATCH);
    code.op(Opcodes.L2I);
  }

  /**
   * An instruction has rs2 or an immediate, and the other is 0, so their sum is its second operand.
   */
  private void binary(Instruction in, int... opcodes) {
    code.read(in.rs1());
    code.readPlus(in.rs2(), in.imm());
    code.op(opcodes);
  }

  private void word(Instruction in, int opcode) {
    code.read(in.rs1());
    code.op(Opcodes.L2I);
    code.readPlus(in.rs2(), in.imm());
    code.op(Opcodes.L2I, opcode, Opcodes.I2L);
  }

  /** Adding the least long to both sides makes a signed comparison an unsigned one. */
  private void less(Instruction in, long bias) {
    code.readPlus(in.rs1(), bias);
    code.readPlus(in.rs2(), in.imm() + bias);
    code.call("less");
  }

  private void combine(long constant, int opcode) {
    code.constant(constant);
    code.op(opcode);
  }

  private static long maskOf(Instruction in) {
    return -1L >>> (Long.SIZE - Byte.SIZE * in.accessSize());
  }
}
