package dev.weft.simcore.isa;

import java.util.ArrayList;
import java.util.List;

/** Writes instructions as assembly language, for traces and error messages. */
final class Disassembler {
  private static final List<String> ROUNDING_MODES = List.of("rne", "rtz", "rdn", "rup", "rmm");

  private Disassembler() {}

  static String disassemble(Instruction in, long pc) {
    if (in.opcode() == Opcode.ILLEGAL) {
      return String.format(in.length() == 2 ? ".half 0x%04x" : ".word 0x%08x", in.bits());
    }
    return (in.opcode().mnemonic() + " " + String.join(", ", operands(in, pc))).strip();
  }

  private static List<String> operands(Instruction in, long pc) {
    String rd = Registers.name(in.rd());
    String rs1 = Registers.name(in.rs1());
    String rs2 = Registers.name(in.rs2());
    String address = in.imm() + "(" + rs1 + ")";
    return switch (in.opcode().format()) {
      case IMMEDIATE, SHIFT, SHIFT_WORD -> List.of(rd, rs1, Long.toString(in.imm()));
      case UPPER -> List.of(rd, hex((in.imm() >> 12) & 0xFFFFF));
      case OFFSET, FLOAT_LOAD -> List.of(rd, address);
      case STORE, FLOAT_STORE -> List.of(rs2, address);
      case BRANCH -> List.of(rs1, rs2, hex(pc + in.imm()));
      case JUMP -> List.of(rd, hex(pc + in.imm()));
      case CSR -> List.of(rd, hex(in.imm()), rs1);
      case CSR_IMMEDIATE -> List.of(rd, hex(in.imm()), Integer.toString(in.csrSourceField()));
      case ATOMIC -> List.of(rd, rs2, "(" + rs1 + ")");
      case RESERVE -> List.of(rd, "(" + rs1 + ")");
      default -> registersAndRounding(in);
    };
  }

  private static List<String> registersAndRounding(Instruction in) {
    Format format = in.opcode().format();
    int[] registers = {in.rd(), in.rs1(), in.rs2(), in.rs3()};
    List<String> operands = new ArrayList<>();
    for (int operand = 0; operand < registers.length; operand++) {
      if (format.has(operand)) {
        operands.add(Registers.name(registers[operand]));
      }
    }
    if (format.hasRoundingMode() && in.roundingMode() != Rounding.DYNAMIC) {
      operands.add(ROUNDING_MODES.get(in.roundingMode()));
    }
    return operands;
  }

  private static String hex(long value) {
    return "0x" + Long.toHexString(value);
  }
}
