package dev.weft.simcore.emulator;

import dev.weft.simcore.isa.Registers;
import org.objectweb.asm.Opcodes;

/**
 * The guest registers that one node holds in locals. Each is fetched from the context when first
 * read, and put back before the node can be left. So entering and leaving a region cost nothing,
 * and the JIT has few live values to track at each check.
 */
final class RegisterLocals {
  private final RegionCode code;
  private final int[] localOf = new int[Registers.COUNT];

  /** A bit for each register whose local is newer than its field. */
  private long changed;

  RegisterLocals(RegionCode code) {
    this.code = code;
  }

  void read(int register) {
    if (register == Registers.ZERO) {
      code.pushLong(0);
    } else if (localOf[register] != 0) {
      code.out.visitVarInsn(Opcodes.LLOAD, localOf[register]);
    } else {
      code.out.visitVarInsn(Opcodes.ALOAD, RegionCode.CONTEXT);
      RegisterFields.access(code.out, Opcodes.GETFIELD, register);
      code.op(Opcodes.DUP2);
      store(register);
    }
  }

  /** Pushes a register plus a constant. */
  void readPlus(int register, long offset) {
    if (register == Registers.ZERO) {
      code.pushLong(offset);
      return;
    }
    read(register);
    if (offset != 0) {
      code.withLong(offset, Opcodes.LADD);
    }
  }

  void write(int register) {
    if (register == Registers.ZERO) {
      code.op(Opcodes.POP2);
    } else {
      store(register);
      changed |= 1L << register;
    }
  }

  void writeBack() {
    for (; changed != 0; changed &= changed - 1) {
      int register = Long.numberOfTrailingZeros(changed);
      code.out.visitVarInsn(Opcodes.ALOAD, RegionCode.CONTEXT);
      read(register);
      RegisterFields.access(code.out, Opcodes.PUTFIELD, register);
    }
  }

  private void store(int register) {
    if (localOf[register] == 0) {
      localOf[register] = code.newLocal(Opcodes.LONG);
    }
    code.out.visitVarInsn(Opcodes.LSTORE, localOf[register]);
  }
}
