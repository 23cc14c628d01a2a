package dev.weft.simcore.frame;

import dev.weft.simcore.emulator.GuestMemory;
import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.OpClass;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Says which of an instruction's sources are dead once it has read them, as a compiler could: those
 * that every path writes before it reads them again. It gives up at a call, a return or a system
 * call.
 */
public final class LastReads {
  private static final int MOST_INSTRUCTIONS = 200;

  private LastReads() {}

  /** A bit for each such operand. Addresses and conditional branches have no room for the mark. */
  public static int of(GuestMemory code, long pc) {
    Instruction instruction = code.instructionAt(pc);
    int dead = 0;
    for (int operand = instruction.isLoadOrStore() ? 1 : 0;
        operand < 3 && !instruction.isControlTransfer();
        operand++) {
      int register = instruction.source(operand);
      if (register != 0
          && register != instruction.rd()
          && isDead(code, pc + instruction.length(), register)) {
        dead |= 1 << operand;
      }
    }
    return dead;
  }

  private static boolean isDead(GuestMemory code, long from, int register) {
    Set<Long> seen = new HashSet<>();
    Deque<Long> paths = new ArrayDeque<>(List.of(from));
    while (!paths.isEmpty()) {
      long pc = paths.pop();
      Instruction next = code.instructionAt(pc);
      OpClass kind = next.opClass();
      boolean opaque =
          next.isCall()
              || kind == OpClass.JUMP_REGISTER
              || kind == OpClass.SERIAL
              || kind == OpClass.ILLEGAL;
      if (opaque || next.reads(register) || seen.size() > MOST_INSTRUCTIONS) {
        return false;
      }
      if (next.rd() != register && seen.add(pc)) {
        if (kind != OpClass.JUMP) {
          paths.push(pc + next.length());
        }
        if (next.isControlTransfer()) {
          paths.push(pc + next.imm());
        }
      }
    }
    return true;
  }
}
