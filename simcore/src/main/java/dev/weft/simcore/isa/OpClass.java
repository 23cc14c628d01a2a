package dev.weft.simcore.isa;

/** What kind of work an instruction is, which decides how the timing core runs it. */
public enum OpClass {
  INT_ALU,
  INT_MUL,
  INT_DIV,
  /** Add, subtract, compare, minimum, maximum and convert. */
  FP_ADD,
  FP_MUL,
  FP_FUSED,
  /** Move, sign injection and classify. */
  FP_MISC,
  FP_DIV,
  FP_SQRT,
  LOAD,
  STORE,
  /** A conditional branch. */
  BRANCH,
  /** {@code jal}. */
  JUMP,
  /** {@code jalr}. */
  JUMP_REGISTER,
  /** System calls, breakpoints, CSR accesses, fences and atomics. */
  SERIAL,
  /** Bits that are no supported instruction, or an address that holds no code. */
  ILLEGAL;

  public static final int LOADS = setOf(LOAD);
  public static final int STORES = setOf(STORE);
  public static final int BRANCHES = setOf(BRANCH);
  public static final int INDIRECT_JUMPS = setOf(JUMP_REGISTER);
  public static final int ILLEGALS = setOf(ILLEGAL);
  public static final int INTEGER_ARITHMETIC = setOf(INT_ALU, INT_MUL, INT_DIV);
  public static final int FLOAT_ARITHMETIC =
      setOf(FP_ADD, FP_MUL, FP_FUSED, FP_MISC, FP_DIV, FP_SQRT);
  public static final int CONTROL_TRANSFERS = setOf(BRANCH, JUMP, JUMP_REGISTER);

  /** A set of classes, as a bit for each. */
  public static int setOf(OpClass... classes) {
    int set = 0;
    for (OpClass each : classes) {
      set |= 1 << each.ordinal();
    }
    return set;
  }
}
