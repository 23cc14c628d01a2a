package dev.weft.simcore.isa;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BranchConditionsTest {
  private static final long PC = 0x1000;
  private static final int SIXTEEN_AHEAD = 8 << 8;
  private static final long[] OPERANDS = {
    Long.MIN_VALUE, Long.MIN_VALUE + 1, -1L << 32, -2, -1, 0, 1, 1L << 31, 1L << 32, Long.MAX_VALUE
  };

  @ParameterizedTest
  @EnumSource(names = {"BEQ", "BNE", "BLT", "BGE", "BLTU", "BGEU"})
  void branchComparesAsTheHostDoesWhereADifferenceOverflows(Opcode opcode) {
    Instruction branch = Decoder.decode(opcode.match() | SIXTEEN_AHEAD);
    for (long a : OPERANDS) {
      for (long b : OPERANDS) {
        assertThat(Semantics.nextPc(branch, PC, a, b))
            .as("%x and %x", a, b)
            .isEqualTo(PC + (holds(opcode, a, b) ? 16 : 4));
      }
    }
  }

  private static boolean holds(Opcode opcode, long a, long b) {
    return switch (opcode) {
      case BEQ -> a == b;
      case BNE -> a != b;
      case BLT -> a < b;
      case BGE -> a >= b;
      case BLTU -> Long.compareUnsigned(a, b) < 0;
      default -> Long.compareUnsigned(a, b) >= 0;
    };
  }
}
