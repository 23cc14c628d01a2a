package dev.weft.simcore.isa;

/** Turns encodings into instructions. Callers cache the result, so this need not be fast. */
public final class Decoder {
  private static final Opcode[] OPCODES = Opcode.values();

  private Decoder() {}

  /** The length in bytes of the instruction whose first two bytes are the low half of bits. */
  public static int length(int bits) {
    return (bits & 3) == 3 ? 4 : 2;
  }

  /** Decodes any bits, to {@link Opcode#ILLEGAL} if need be. A compressed one is the low half. */
  public static Instruction decode(int bits) {
    return new Instruction(bits);
  }

  static Opcode opcodeOf(int bits) {
    for (Opcode opcode : OPCODES) {
      if ((bits & opcode.format().mask()) == opcode.match()) {
        int mode = roundingMode(opcode.format(), bits);
        return mode == Rounding.DYNAMIC || Rounding.isValid(mode) ? opcode : Opcode.ILLEGAL;
      }
    }
    return Opcode.ILLEGAL;
  }

  static int roundingMode(Format format, int bits) {
    return format.hasRoundingMode() ? (bits >> 12) & 7 : 0;
  }
}
