package dev.weft.simcore.emulator;

import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.Semantics;
import org.objectweb.asm.Opcodes;

/** Bytecode for integer arithmetic. The rarer instructions are left to {@link Semantics}. */
final class IntegerTranslation {
  private static final long LOW_WORD = 0xFFFFFFFFL;

  private final RegionCode code;
  private final RegisterLocals registers;

  IntegerTranslation(RegionCode code, RegisterLocals registers) {
    this.code = code;
    this.registers = registers;
  }

  void translate(RegionPlan.Site site) {
    Instruction in = site.instruction();
    switch (in.opcode()) {
      case LUI, ADDI -> registers.readPlus(in.rs1(), in.imm());
      case AUIPC -> code.pushLong(site.pc() + in.imm());
      case ADD -> binary(in, Opcodes.LADD);
      case SUB -> binary(in, Opcodes.LSUB);
      case AND, ANDI -> binary(in, Opcodes.LAND);
      case OR, ORI -> binary(in, Opcodes.LOR);
      case XOR, XORI -> binary(in, Opcodes.LXOR);
      case SLL, SLLI -> binary(in, Opcodes.L2I, Opcodes.LSHL);
      case SRL, SRLI -> binary(in, Opcodes.L2I, Opcodes.LUSHR);
      case SRA, SRAI -> binary(in, Opcodes.L2I, Opcodes.LSHR);
      case ADDW, ADDIW -> binary(in, Opcodes.LADD, Opcodes.L2I, Opcodes.I2L);
      case SUBW -> binary(in, Opcodes.LSUB, Opcodes.L2I, Opcodes.I2L);
      case SLLW, SLLIW -> word(in, Opcodes.ISHL);
      case SRLW, SRLIW -> word(in, Opcodes.IUSHR);
      case SRAW, SRAIW -> word(in, Opcodes.ISHR);
      case SLT, SLTI -> less(in, 0);
      case SLTU, SLTIU -> less(in, Long.MIN_VALUE);
      default -> multiplyOrDivide(site, in);
    }
    registers.write(in.rd());
  }

  private void multiplyOrDivide(RegionPlan.Site site, Instruction in) {
    switch (in.opcode()) {
      case MUL -> binary(in, Opcodes.LMUL);
      case MULW -> word(in, Opcodes.IMUL);
      case MULH -> math(in, "multiplyHigh");
      case MULHU -> operation(in, "multiplyHighUnsigned");
      case DIV -> operation(in, "divide");
      case DIVU -> operation(in, "divideUnsigned");
      case REM -> operation(in, "remainder");
      case REMU -> operation(in, "remainderUnsigned");
      case DIVW -> divideWords(in, "divide", true);
      case DIVUW -> divideWords(in, "divide", false);
      case REMW -> divideWords(in, "remainder", true);
      case REMUW -> divideWords(in, "remainder", false);
      default -> manipulateBits(site, in);
    }
  }

  private void manipulateBits(RegionPlan.Site site, Instruction in) {
    switch (in.opcode()) {
      case SH1ADD -> shiftAndAdd(in, -1, 1);
      case SH2ADD -> shiftAndAdd(in, -1, 2);
      case SH3ADD -> shiftAndAdd(in, -1, 3);
      case ADD_UW -> shiftAndAdd(in, LOW_WORD, 0);
      case SH1ADD_UW -> shiftAndAdd(in, LOW_WORD, 1);
      case SH2ADD_UW -> shiftAndAdd(in, LOW_WORD, 2);
      case SH3ADD_UW -> shiftAndAdd(in, LOW_WORD, 3);
      case SLLI_UW -> shiftAndAdd(in, LOW_WORD, (int) in.imm());
      case ZEXT_H -> shiftAndAdd(in, 0xFFFF, 0);
      case MIN -> math(in, "min");
      case MAX -> math(in, "max");
      case CZERO_EQZ -> operation(in, "unlessZero");
      case CZERO_NEZ -> operation(in, "ifZero");
      default -> {
        code.out.visitVarInsn(Opcodes.ALOAD, RegionCode.THIS);
        registers.read(in.rs1());
        registers.read(in.rs2());
        code.pushInt(code.plan.number(site));
        code.call("integer");
      }
    }
  }

  /**
   * An instruction has rs2 or an immediate, and the other is 0, so their sum is its second operand.
   */
  private void binary(Instruction in, int... opcodes) {
    registers.read(in.rs1());
    registers.readPlus(in.rs2(), in.imm());
    code.op(opcodes);
  }

  private void word(Instruction in, int opcode) {
    registers.read(in.rs1());
    code.op(Opcodes.L2I);
    registers.readPlus(in.rs2(), in.imm());
    code.op(Opcodes.L2I, opcode, Opcodes.I2L);
  }

  /** Adding the least long to both sides makes a signed comparison an unsigned one. */
  private void less(Instruction in, long bias) {
    registers.readPlus(in.rs1(), bias);
    registers.readPlus(in.rs2(), in.imm() + bias);
    code.call("less");
  }

  private void operation(Instruction in, String name) {
    binary(in);
    code.call(name);
  }

  private void math(Instruction in, String name) {
    binary(in);
    code.callStatic(Math.class, name, "(JJ)J");
  }

  private void divideWords(Instruction in, String name, boolean signed) {
    for (int register : new int[] {in.rs1(), in.rs2()}) {
      registers.read(register);
      if (signed) {
        code.op(Opcodes.L2I, Opcodes.I2L);
      } else {
        code.withLong(LOW_WORD, Opcodes.LAND);
      }
    }
    code.call(name);
    code.op(Opcodes.L2I, Opcodes.I2L);
  }

  private void shiftAndAdd(Instruction in, long mask, int shift) {
    registers.read(in.rs1());
    code.withLong(mask, Opcodes.LAND);
    code.withInt(shift, Opcodes.LSHL);
    registers.read(in.rs2());
    code.op(Opcodes.LADD);
  }
}
