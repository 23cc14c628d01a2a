package dev.weft.simcore.isa;

/**
 * A decoded instruction. Registers are numbered as in {@link Registers}; an absent one is x0.
 *
 * @param imm the sign-extended immediate, the number of a CSR, or 0 if there is neither
 * @param length 2 if compressed, otherwise 4
 * @param accessSize the bytes that a load, store or atomic touches, otherwise 0
 * @param roundingMode the rm field, or 0 if there is none
 * @param bits the encoding as it stands in memory
 */
public record Instruction(
    Opcode opcode,
    OpClass opClass,
    int rd,
    int rs1,
    int rs2,
    int rs3,
    long imm,
    int length,
    int accessSize,
    int roundingMode,
    int bits) {

  /** Whether a return-address stack should push, by the manual's link-register hints. */
  public boolean isCall() {
    return (opClass == OpClass.JUMP || opClass == OpClass.JUMP_REGISTER) && isLink(rd);
  }

  /** Whether a return-address stack should pop. A coroutine switch pops and then pushes. */
  public boolean isReturn() {
    return opClass == OpClass.JUMP_REGISTER && isLink(rs1) && rs1 != rd;
  }

  /** Whether this is a branch or a jump. */
  public boolean isControlTransfer() {
    return opClass == OpClass.BRANCH || opClass == OpClass.JUMP || opClass == OpClass.JUMP_REGISTER;
  }

  /** The rs1 field of a CSR instruction, which the immediate forms take as their operand. */
  public int csrSourceField() {
    return (bits >>> 15) & 31;
  }

  /** The instruction in assembly language, without aliases and with absolute targets. */
  public String disassemble(long pc) {
    return Disassembler.disassemble(this, pc);
  }

  private static boolean isLink(int register) {
    return register == Registers.RA || register == Registers.T0;
  }
}
