package dev.weft.simcore.isa;

/** Which bits of an encoding name the operation, and which registers and immediate it carries. */
enum Format {
  REGISTER("xxx-", 0xFE00707F),
  UNARY("xx--", 0xFFF0707F),
  IMMEDIATE("xx--", 0x0000707F),
  SHIFT("xx--", 0xFC00707F),
  SHIFT_WORD("xx--", 0xFE00707F),
  UPPER("x---", 0x0000007F),
  OFFSET("xx--", 0x0000707F),
  STORE("-xx-", 0x0000707F),
  BRANCH("-xx-", 0x0000707F),
  JUMP("x---", 0x0000007F),
  FENCE("----", 0x0000707F),
  BARE("----", 0xFFFFFFFF),
  CSR("xx--", 0x0000707F),
  CSR_IMMEDIATE("x---", 0x0000707F),
  ATOMIC("xxx-", 0xF800707F),
  RESERVE("xx--", 0xF9F0707F),
  FLOAT_LOAD("fx--", 0x0000707F),
  FLOAT_STORE("-xf-", 0x0000707F),
  FUSED("ffff", 0x0600007F),
  FLOAT_ROUNDED("fff-", 0xFE00007F),
  FLOAT_EXACT("fff-", 0xFE00707F),
  FLOAT_UNARY("ff--", 0xFFF0007F),
  FLOAT_COMPARE("xff-", 0xFE00707F),
  TO_INTEGER("xf--", 0xFFF0007F),
  FROM_INTEGER("fx--", 0xFFF0007F),
  BITS_TO_INTEGER("xf--", 0xFFF0707F),
  BITS_FROM_INTEGER("fx--", 0xFFF0707F);

  private static final int FUNCT3 = 0x7000;
  private static final int[] REGISTER_POSITIONS = {7, 15, 20, 27};

  /** The register file of rd, rs1, rs2 and rs3: x, f, or - where there is no such operand. */
  private final String files;

  private final int mask;

  Format(String files, int mask) {
    this.files = files;
    this.mask = mask;
  }

  int mask() {
    return mask;
  }

  /** Whether the operand is there: 0 is rd, and 1 to 3 are the sources. */
  boolean has(int operand) {
    return files.charAt(operand) != '-';
  }

  int register(int operand, int bits) {
    int field = (bits >>> REGISTER_POSITIONS[operand]) & 31;
    return switch (files.charAt(operand)) {
      case 'x' -> field;
      case 'f' -> Registers.FIRST_FLOAT + field;
      default -> 0;
    };
  }

  boolean hasRoundingMode() {
    return (mask & FUNCT3) == 0 && files.indexOf('f') >= 0;
  }

  long immediate(int bits) {
    return switch (this) {
      case IMMEDIATE, OFFSET, FLOAT_LOAD -> bits >> 20;
      case SHIFT, SHIFT_WORD -> (bits >> 20) & 63;
      case UPPER -> bits & 0xFFFFF000;
      case STORE, FLOAT_STORE -> (bits >> 25 << 5) | ((bits >> 7) & 31);
      case BRANCH ->
          (bits >> 31 << 12) | ((bits << 4) & 0x800) | ((bits >> 20) & 0x7E0) | ((bits >> 7) & 30);
      case JUMP ->
          (bits >> 31 << 20) | (bits & 0xFF000) | ((bits >> 9) & 0x800) | ((bits >> 20) & 0x7FE);
      case CSR, CSR_IMMEDIATE -> bits >>> 20;
      default -> 0;
    };
  }
}
