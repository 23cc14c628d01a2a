package dev.weft.simcore.emulator;

import dev.weft.simcore.isa.FloatUnit;
import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.Semantics;

/**
 * Runs a block that has not been translated. It stops before any access that the page tables do not
 * allow outright and leaves that to {@link Hart#step}, so it never faults and never changes code.
 */
final class BlockInterpreter {
  /** In place of the next PC, which is always even: the block was left early. */
  static final long STOPPED = 1;

  private final Hart hart;
  private final long[] registers;
  private final FloatUnit floatUnit;
  private final PageTable readable;
  private final PageTable writable;
  private int completed;

  BlockInterpreter(Hart hart, GuestMemory memory, long[] registers, FloatUnit floatUnit) {
    this.hart = hart;
    this.registers = registers;
    this.floatUnit = floatUnit;
    this.readable = memory.readable();
    this.writable = memory.writable();
  }

  /** How many instructions the last block that was left early completed. */
  int completed() {
    return completed;
  }

  /** Runs a block under a valid rounding mode, and returns the next PC or {@link #STOPPED}. */
  long run(Block block, int frm) {
    long[] r = registers;
    long[] operations = block.operations;
    for (int i = 0; ; i++) {
      long operation = operations[i];
      int rd = ((int) operation >> 8) & 0xFF;
      long a = r[((int) operation >> 16) & 0xFF];
      long b = r[(int) operation >>> 24];
      long imm = operation >> 32;
      switch ((int) operation & 0xFF) {
        case Block.ADD -> r[rd] = a + b + imm;
        case Block.ADD_WORD -> r[rd] = (int) (a + b + imm);
        case Block.SUBTRACT -> r[rd] = a - b;
        case Block.SUBTRACT_WORD -> r[rd] = (int) (a - b);
        case Block.AND -> r[rd] = a & (b + imm);
        case Block.OR -> r[rd] = a | (b + imm);
        case Block.XOR -> r[rd] = a ^ (b + imm);
        case Block.SHIFT_LEFT -> r[rd] = a << (b + imm);
        case Block.SHIFT_RIGHT -> r[rd] = a >>> (b + imm);
        case Block.SHIFT_LEFT_WORD -> r[rd] = (int) a << (int) (b + imm);
        case Block.SHIFT_RIGHT_WORD -> r[rd] = (int) a >>> (int) (b + imm);
        case Block.SHIFT_ARITHMETIC_WORD -> r[rd] = (int) a >> (int) (b + imm);
        case Block.OTHER_INTEGER ->
            r[rd] = Semantics.integer(block.instructions[i], block.pcAt(i), a, b);
        case Block.FLOATING_POINT -> {
          Instruction in = block.instructions[i];
          r[rd] = floatUnit.execute(in, a, b, r[in.rs3()], frm);
        }
        case Block.LIGHT_SERIAL -> {
          if (!LightSerials.isSafe(block.instructions[i], a, writable)) {
            return stop(i);
          }
          r[rd] = hart.serial(block.instructions[i], a, b);
        }
        case Block.LOAD_LONG -> {
          long[] page = readable.find(a + imm, Long.BYTES);
          if (page == null) {
            return stop(i);
          }
          r[rd] = Pages.get(page, a + imm, Long.BYTES);
        }
        case Block.LOAD_INT -> {
          long[] page = readable.find(a + imm, Integer.BYTES);
          if (page == null) {
            return stop(i);
          }
          r[rd] = (int) Pages.get(page, a + imm, Integer.BYTES);
        }
        case Block.OTHER_LOAD -> {
          Instruction in = block.instructions[i];
          long[] page = readable.find(a + imm, in.accessSize());
          if (page == null) {
            return stop(i);
          }
          r[rd] = Semantics.extendLoad(in, Pages.get(page, a + imm, in.accessSize()));
        }
        case Block.STORE_LONG -> {
          if (!store(a + imm, Long.BYTES, b)) {
            return stop(i);
          }
        }
        case Block.OTHER_STORE -> {
          if (!store(a + imm, block.instructions[i].accessSize(), b)) {
            return stop(i);
          }
        }
        case Block.BRANCH_EQUAL -> {
          return a == b ? block.end + imm : block.end;
        }
        case Block.BRANCH_NOT_EQUAL -> {
          return a != b ? block.end + imm : block.end;
        }
        case Block.OTHER_BRANCH -> {
          return Semantics.branchTaken(block.instructions[i], a, b) ? block.end + imm : block.end;
        }
        case Block.JUMP -> {
          r[rd] = block.end;
          return block.end + imm;
        }
        case Block.JUMP_REGISTER -> {
          r[rd] = block.end;
          return (a + imm) & ~1L;
        }
        default -> {
          return stop(i);
        }
      }
    }
  }

  private boolean store(long address, int size, long value) {
    long[] page = writable.find(address, size);
    if (page != null) {
      Pages.set(page, address, size, value);
    }
    return page != null;
  }

  private long stop(int index) {
    completed = index;
    return STOPPED;
  }
}
