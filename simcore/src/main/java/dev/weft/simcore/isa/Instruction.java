package dev.weft.simcore.isa;

import org.jspecify.annotations.Nullable;

/**
 * A decoded instruction. Registers are numbered as in {@link Registers}; an absent one is x0. It
 * also holds a few values that follow from the rest, since each is asked for at every execution.
 */
public class Instruction {
  private final Opcode opcode;
  private final int imm;
  private final int bits;
  private final int classBit;
  private final int registers;
  private final short shape;
  private final short takenWhen;
  private final byte rd;
  private final byte rs1;
  private final byte rs2;
  private final byte rs3;
  private final byte intSources;
  private final byte length;
  private final byte accessSize;
  private final byte roundingMode;
  private final boolean increment;
  private final boolean call;
  private final boolean returns;

  // Its constants in the common form.
  private final boolean common;
  private final byte inversion;
  private final int addend;
  private final byte left;
  private final byte right;
  private final long mask;

  /**
   * See {@link Decoder#decode}. It leaves no garbage, so that a program's instructions lie side by
   * side in the host's memory.
   */
  protected Instruction(int fetched) {
    length = (byte) Decoder.length(fetched);
    bits = length == 2 ? fetched & 0xFFFF : fetched;
    int expanded = length == 2 ? Compressed.expand(bits) : bits;
    opcode = Decoder.opcodeOf(expanded);
    Format format = opcode.format();
    OpClass opClass = opcode.opClass();
    classBit = 1 << opClass.ordinal();
    rd = (byte) format.register(0, expanded);
    rs1 = (byte) format.register(1, expanded);
    rs2 = (byte) format.register(2, expanded);
    rs3 = (byte) format.register(3, expanded);
    registers = rd | rs1 << Byte.SIZE | rs2 << 2 * Byte.SIZE | rs3 << 3 * Byte.SIZE;
    shape = (short) Shape.numberOf(opClass, rs1, rs2, rs3);
    intSources = (byte) Shape.numbered(shape).intSources();
    imm = Math.toIntExact(format.immediate(expanded));
    accessSize = (byte) opcode.accessSize();
    roundingMode = (byte) Decoder.roundingMode(format, expanded);
    takenWhen = (short) (opClass == OpClass.BRANCH ? Semantics.takenWhen(opcode) : 0);
    increment = (opcode == Opcode.ADDI || opcode == Opcode.ADDIW) && rd == rs1 && rd != 0;
    call = (opClass == OpClass.JUMP || opClass == OpClass.JUMP_REGISTER) && isLink(rd);
    returns = opClass == OpClass.JUMP_REGISTER && isLink(rs1) && rs1 != rd;
    common = CommonForm.covers(opcode);
    inversion = (byte) CommonForm.inversion(opcode);
    addend = CommonForm.addend(opcode, imm);
    left = (byte) CommonForm.left(opcode, imm);
    right = (byte) CommonForm.right(opcode, imm);
    mask = CommonForm.mask(opcode, imm);
  }

  public final Opcode opcode() {
    return opcode;
  }

  public final OpClass opClass() {
    return opcode.opClass();
  }

  /** The ordinal of its class. */
  public final int classIndex() {
    return Integer.numberOfTrailingZeros(classBit);
  }

  /** The number of its {@link Shape}. */
  public final int shape() {
    return shape;
  }

  /** How many of its operands are integer registers other than x0. */
  public final int intSources() {
    return intSources;
  }

  /** The {@link OpClass#setOf} its class alone. */
  public final int classBit() {
    return classBit;
  }

  /** Whether its class is in an {@link OpClass#setOf}. */
  public final boolean isAmong(int classes) {
    return (classBit & classes) != 0;
  }

  public final int rd() {
    return rd;
  }

  public final int rs1() {
    return rs1;
  }

  public final int rs2() {
    return rs2;
  }

  public final int rs3() {
    return rs3;
  }

  /** {@link #rs1}, {@link #rs2} or {@link #rs3}, counted from 0. */
  public final int source(int operand) {
    return operand == 0 ? rs1 : operand == 1 ? rs2 : rs3;
  }

  /** All four in one word, for {@link #rdOf} and {@link #sourceOf}. */
  public final int registers() {
    return registers;
  }

  public static int rdOf(int registers) {
    return registers & 0xFF;
  }

  public static int sourceOf(int registers, int operand) {
    return registers >>> Byte.SIZE * (1 + operand) & 0xFF;
  }

  /** Whether it reads a register other than x0. */
  public final boolean reads(int register) {
    return register != 0 && (rs1 == register || rs2 == register || rs3 == register);
  }

  /** The sign-extended immediate, the number of a CSR, or 0 if there is neither. */
  public final long imm() {
    return imm;
  }

  /** 2 if compressed, otherwise 4. */
  public final int length() {
    return length;
  }

  /** The bytes that a load, store or atomic touches, otherwise 0. */
  public final int accessSize() {
    return accessSize;
  }

  /** The rm field, or 0 if there is none. */
  public final int roundingMode() {
    return roundingMode;
  }

  /** The encoding as it stands in memory. */
  public final int bits() {
    return bits;
  }

  /** Whether it adds a constant to a register in place. */
  public final boolean isIncrement() {
    return increment;
  }

  /** Whether a return-address stack should push, by the manual's link-register hints. */
  public final boolean isCall() {
    return call;
  }

  /** Whether a return-address stack should pop. A coroutine switch pops and then pushes. */
  public final boolean isReturn() {
    return returns;
  }

  /** Whether this is a branch or a jump. */
  public final boolean isControlTransfer() {
    return isAmong(OpClass.CONTROL_TRANSFERS);
  }

  /** Whether this is {@code jalr}. */
  public final boolean isIndirect() {
    return isAmong(OpClass.INDIRECT_JUMPS);
  }

  /** Whether this is a conditional branch. */
  public final boolean isBranch() {
    return isAmong(OpClass.BRANCHES);
  }

  public final boolean isIntegerArithmetic() {
    return isAmong(OpClass.INTEGER_ARITHMETIC);
  }

  public final boolean isLoad() {
    return isAmong(OpClass.LOADS);
  }

  public final boolean isStore() {
    return isAmong(OpClass.STORES);
  }

  public final boolean isLoadOrStore() {
    return isAmong(OpClass.LOADS | OpClass.STORES);
  }

  /** The rs1 field of a CSR instruction, which the immediate forms take as their operand. */
  public final int csrSourceField() {
    return (bits >>> 15) & 31;
  }

  /** The instruction in assembly language, without aliases and with absolute targets. */
  public final String disassemble(long pc) {
    return Disassembler.disassemble(this, pc);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Instruction that && bits == that.bits;
  }

  @Override
  public final int hashCode() {
    return bits;
  }

  @Override
  public final String toString() {
    return disassemble(0);
  }

  boolean hasCommonForm() {
    return common;
  }

  /** Its result, if it has the {@link CommonForm}. */
  long inCommonForm(long a, long b) {
    return a + (b ^ inversion) + addend << left >> right & mask;
  }

  /** See {@link Semantics#takenWhen}. */
  long takenWhen() {
    return takenWhen;
  }

  /** Widens a load's bytes as they go into a register. */
  long extend(long value) {
    return value << left >> left;
  }

  private static boolean isLink(int register) {
    return register == Registers.RA || register == Registers.T0;
  }
}
