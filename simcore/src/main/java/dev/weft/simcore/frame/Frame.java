package dev.weft.simcore.frame;

import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.Opcode;
import dev.weft.simcore.isa.Registers;
import java.util.Arrays;
import java.util.SortedMap;

/**
 * The code from an instruction that moves sp off its value to those that bring it back, where it
 * only saves the windowed registers' values in order to put them back. A window can replace both.
 */
public final class Frame {
  /** ra and s0 to s11, a bit each. */
  public static final long INTEGER_WINDOW = 1L << Registers.RA | 0b11L << 8 | 0x3FFL << 18;

  /** Those, and fs0 to fs11. */
  public static final long WHOLE_WINDOW =
      INTEGER_WINDOW | (INTEGER_WINDOW & -1L << 8) << Registers.FIRST_FLOAT;

  private final long start;
  private final Role[] roles;
  private final long saved;

  /** What an instruction is to a frame. */
  public enum Role {
    OUTSIDE,
    BODY,
    /** It saves or restores a windowed register, and so need not run. */
    ELIDED,
    POP
  }

  Frame(SortedMap<Long, Role> byPc, long saved) {
    start = byPc.firstKey();
    roles = new Role[(int) (byPc.lastKey() - start) / 2 + 1];
    Arrays.fill(roles, Role.OUTSIDE);
    byPc.forEach((pc, role) -> roles[(int) (pc - start) / 2] = role);
    this.saved = saved;
  }

  public Role roleAt(long pc) {
    long index = pc - start >> 1;
    return index >= 0 && index < roles.length ? roles[(int) index] : Role.OUTSIDE;
  }

  /** The registers that it saves, a bit each. */
  public long saved() {
    return saved;
  }

  /** Whether an instruction could start a frame. */
  public static boolean mayStartAt(Instruction instruction) {
    return movesStack(instruction) && instruction.imm() < 0;
  }

  static boolean movesStack(Instruction instruction) {
    return instruction.rd() == Registers.SP
        && instruction.rs1() == Registers.SP
        && instruction.opcode() == Opcode.ADDI;
  }
}
