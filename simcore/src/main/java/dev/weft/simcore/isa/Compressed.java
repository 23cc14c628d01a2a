package dev.weft.simcore.isa;

import static dev.weft.simcore.isa.Registers.RA;
import static dev.weft.simcore.isa.Registers.SP;
import static dev.weft.simcore.isa.Registers.ZERO;

/** Expands a 16-bit encoding of the C extension to the 32-bit one that it stands for. */
final class Compressed {
  private static final int RESERVED = Opcode.ILLEGAL.match();

  private Compressed() {}

  static int expand(int bits) {
    return switch (bits & 3) {
      case 0 -> quadrant0(bits);
      case 1 -> quadrant1(bits);
      default -> quadrant2(bits);
    };
  }

  private static int quadrant0(int bits) {
    int base = 8 + field(bits, 9, 7);
    int data = 8 + field(bits, 4, 2);
    int wordOffset = scatter(bits, 12, "543") | scatter(bits, 6, "26");
    int doubleOffset = scatter(bits, 12, "543") | scatter(bits, 6, "76");
    int frameOffset = scatter(bits, 12, "54987623");
    return switch (field(bits, 15, 13)) {
      case 0 -> frameOffset == 0 ? RESERVED : immediate(Opcode.ADDI, data, SP, frameOffset);
      case 1 -> immediate(Opcode.FLD, data, base, doubleOffset);
      case 2 -> immediate(Opcode.LW, data, base, wordOffset);
      case 3 -> immediate(Opcode.LD, data, base, doubleOffset);
      case 5 -> store(Opcode.FSD, base, data, doubleOffset);
      case 6 -> store(Opcode.SW, base, data, wordOffset);
      case 7 -> store(Opcode.SD, base, data, doubleOffset);
      default -> RESERVED;
    };
  }

  private static int quadrant1(int bits) {
    int rd = field(bits, 11, 7);
    int imm = signed(sixBits(bits), 6);
    return switch (field(bits, 15, 13)) {
      case 0 -> immediate(Opcode.ADDI, rd, rd, imm);
      case 1 -> rd == ZERO ? RESERVED : immediate(Opcode.ADDIW, rd, rd, imm);
      case 2 -> immediate(Opcode.ADDI, rd, ZERO, imm);
      case 3 -> imm == 0 ? RESERVED : rd == SP ? adjustStack(bits) : loadUpper(rd, imm);
      case 4 -> arithmetic(bits);
      case 5 -> jump(bits);
      case 6 -> branch(Opcode.BEQ, bits);
      default -> branch(Opcode.BNE, bits);
    };
  }

  private static int quadrant2(int bits) {
    int rd = field(bits, 11, 7);
    int rs2 = field(bits, 6, 2);
    int loadWord = scatter(bits, 12, "5") | scatter(bits, 6, "43276");
    int loadDouble = scatter(bits, 12, "5") | scatter(bits, 6, "43876");
    int storeDouble = scatter(bits, 12, "543876");
    return switch (field(bits, 15, 13)) {
      case 0 -> immediate(Opcode.SLLI, rd, rd, sixBits(bits));
      case 1 -> immediate(Opcode.FLD, rd, SP, loadDouble);
      case 2 -> rd == ZERO ? RESERVED : immediate(Opcode.LW, rd, SP, loadWord);
      case 3 -> rd == ZERO ? RESERVED : immediate(Opcode.LD, rd, SP, loadDouble);
      case 4 -> field(bits, 12, 12) == 0 ? jumpOrMove(rd, rs2) : callOrAdd(rd, rs2);
      case 5 -> store(Opcode.FSD, SP, rs2, storeDouble);
      case 6 -> store(Opcode.SW, SP, rs2, scatter(bits, 12, "543276"));
      default -> store(Opcode.SD, SP, rs2, storeDouble);
    };
  }

  private static int arithmetic(int bits) {
    int rd = 8 + field(bits, 9, 7);
    return switch (field(bits, 11, 10)) {
      case 0 -> immediate(Opcode.SRLI, rd, rd, sixBits(bits));
      case 1 -> immediate(Opcode.SRAI, rd, rd, sixBits(bits));
      case 2 -> immediate(Opcode.ANDI, rd, rd, signed(sixBits(bits), 6));
      default -> registerArithmetic(bits, rd, 8 + field(bits, 4, 2));
    };
  }

  private static int registerArithmetic(int bits, int rd, int rs2) {
    return switch ((field(bits, 12, 12) << 2) | field(bits, 6, 5)) {
      case 0 -> register(Opcode.SUB, rd, rd, rs2);
      case 1 -> register(Opcode.XOR, rd, rd, rs2);
      case 2 -> register(Opcode.OR, rd, rd, rs2);
      case 3 -> register(Opcode.AND, rd, rd, rs2);
      case 4 -> register(Opcode.SUBW, rd, rd, rs2);
      case 5 -> register(Opcode.ADDW, rd, rd, rs2);
      default -> RESERVED;
    };
  }

  private static int jumpOrMove(int rd, int rs2) {
    if (rs2 != ZERO) {
      return register(Opcode.ADD, rd, ZERO, rs2);
    }
    return rd == ZERO ? RESERVED : immediate(Opcode.JALR, ZERO, rd, 0);
  }

  private static int callOrAdd(int rd, int rs2) {
    if (rs2 != ZERO) {
      return register(Opcode.ADD, rd, rd, rs2);
    }
    return rd == ZERO ? Opcode.EBREAK.match() : immediate(Opcode.JALR, RA, rd, 0);
  }

  private static int adjustStack(int bits) {
    int amount = signed(scatter(bits, 12, "9") | scatter(bits, 6, "46875"), 10);
    return immediate(Opcode.ADDI, SP, SP, amount);
  }

  private static int loadUpper(int rd, int imm) {
    return Opcode.LUI.match() | (rd << 7) | (imm << 12);
  }

  private static int jump(int bits) {
    int offset = signed(scatter(bits, 12, "B498A673215"), 12);
    return Opcode.JAL.match()
        | (field(offset, 20, 20) << 31)
        | (field(offset, 10, 1) << 21)
        | (field(offset, 11, 11) << 20)
        | (field(offset, 19, 12) << 12);
  }

  private static int branch(Opcode opcode, int bits) {
    int offset = signed(scatter(bits, 12, "843") | scatter(bits, 6, "76215"), 9);
    return register(opcode, 0, 8 + field(bits, 9, 7), ZERO)
        | (field(offset, 12, 12) << 31)
        | (field(offset, 10, 5) << 25)
        | (field(offset, 4, 1) << 8)
        | (field(offset, 11, 11) << 7);
  }

  private static int register(Opcode opcode, int rd, int rs1, int rs2) {
    return opcode.match() | (rd << 7) | (rs1 << 15) | (rs2 << 20);
  }

  private static int immediate(Opcode opcode, int rd, int rs1, int imm) {
    return register(opcode, rd, rs1, 0) | (imm << 20);
  }

  private static int store(Opcode opcode, int base, int data, int offset) {
    return register(opcode, offset & 31, base, data) | (offset >> 5 << 25);
  }

  private static int sixBits(int bits) {
    return (field(bits, 12, 12) << 5) | field(bits, 6, 2);
  }

  /**
   * Sends the bits from {@code top} downwards to the given places, as the manual lists them: a
   * hexadecimal digit for each.
   */
  private static int scatter(int bits, int top, String places) {
    int value = 0;
    for (int i = 0; i < places.length(); i++) {
      value |= ((bits >> (top - i)) & 1) << Character.digit(places.charAt(i), 16);
    }
    return value;
  }

  private static int field(int bits, int high, int low) {
    return (bits >>> low) & ((1 << (high - low + 1)) - 1);
  }

  private static int signed(int value, int width) {
    return value << (32 - width) >> (32 - width);
  }
}
