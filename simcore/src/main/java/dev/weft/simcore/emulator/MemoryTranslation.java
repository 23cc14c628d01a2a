package dev.weft.simcore.emulator;

import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.OpClass;
import dev.weft.simcore.isa.Registers;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Bytecode for the loads and stores of one node. It calls nothing on the common path, since calls
 * are slow until the JIT's last tier has inlined them.
 */
final class MemoryTranslation {
  private static final int WORD_BITS = 3;

  private final RegionCode code;
  private final RegisterLocals registers;

  /** The latest group of each base register. */
  private final @Nullable Window[] windows = new Window[Registers.COUNT];

  /** A group that has passed its checks, with the locals for its page and its offset in that. */
  private record Window(AccessGroup group, int page, int offset) {}

  MemoryTranslation(RegionCode code, RegisterLocals registers) {
    this.code = code;
    this.registers = registers;
  }

  void translate(RegionPlan.Site site) {
    Instruction in = site.instruction();
    boolean aligned = site.node().block().accesses != Block.Accesses.MISALIGNED;
    Window window = windowOf(site, aligned);
    code.out.visitVarInsn(Opcodes.ALOAD, window.page());
    if (!aligned) {
      accessAnywhere(in);
    } else if (in.opClass() == OpClass.STORE) {
      store(in, window);
    } else {
      load(in, window);
    }
    if (in.opClass() == OpClass.LOAD) {
      extend(in);
      registers.write(in.rd());
    }
  }

  /** Stops the region before an atomic unless it is aligned and may store. */
  void checkAtomic(RegionPlan.Site site) {
    windowOf(site, true);
  }

  private Window windowOf(RegionPlan.Site site, boolean aligned) {
    int base = site.instruction().rs1();
    Window window = windows[base];
    if (window == null || site.index() > window.group().last()) {
      window = open(site, window, aligned);
      windows[base] = window;
    }
    return window;
  }

  /** Finds the page of the group that begins at a site, or stops the region before it. */
  private Window open(RegionPlan.Site site, @Nullable Window old, boolean aligned) {
    AccessGroup group = AccessGroup.startingAt(site.node().block(), site.index());
    int base = site.instruction().rs1();
    Label stop = code.stopAt(site);
    registers.writeBack();
    if (aligned) {
      checkAddress(base, group, stop);
    }
    pushPage(base, group, aligned);
    int page = old == null ? code.newLocal("[J") : old.page();
    code.op(Opcodes.DUP);
    code.out.visitVarInsn(Opcodes.ASTORE, page);
    code.out.visitJumpInsn(Opcodes.IFNULL, stop);
    registers.readPlus(base, group.low());
    code.op(Opcodes.L2I);
    code.withInt(Pages.SIZE - 1, Opcodes.IAND);
    if (group.alignment() == Long.BYTES) {
      code.withInt(WORD_BITS, Opcodes.IUSHR);
    }
    int offset = old == null ? code.newLocal(Opcodes.INTEGER) : old.offset();
    code.out.visitVarInsn(Opcodes.ISTORE, offset);
    return new Window(group, page, offset);
  }

  /** One branch tests that a group is within the tables, aligned, and on one page. */
  private void checkAddress(int base, AccessGroup group, Label stop) {
    registers.readPlus(base, group.low());
    long beyondTables = -(long) code.tableLength << Pages.BITS;
    code.withLong(beyondTables | group.alignment() - 1, Opcodes.LAND);
    if (group.span() > group.alignment()) {
      registers.readPlus(base, group.low());
      registers.readPlus(base, group.high() - 1);
      code.op(Opcodes.LXOR);
      code.withLong(Pages.SIZE, Opcodes.LAND);
      code.op(Opcodes.LOR);
    }
    code.withLong(0, Opcodes.LCMP);
    code.out.visitJumpInsn(Opcodes.IFNE, stop);
  }

  private void pushPage(int base, AccessGroup group, boolean aligned) {
    // A page that can be written can be read.
    code.pushTable(group.stores() ? RegionCode.WRITABLE : RegionCode.READABLE);
    registers.readPlus(base, group.low());
    if (aligned) {
      code.withInt(Pages.BITS, Opcodes.LUSHR);
      code.op(Opcodes.L2I);
      code.withInt(code.tableLength - 1, Opcodes.IAND); // Only so that the JIT drops its own check.
      code.op(Opcodes.AALOAD);
    } else {
      code.pushInt(group.span());
      code.callStatic(PageTable.class, "find", "([[JJI)[J");
    }
  }

  private void accessAnywhere(Instruction in) {
    registers.readPlus(in.rs1(), in.imm());
    code.pushInt(in.accessSize());
    if (in.opClass() == OpClass.STORE) {
      registers.read(in.rs2());
      code.callStatic(Pages.class, "set", "([JJIJ)V");
    } else {
      code.callStatic(Pages.class, "get", "([JJI)J");
    }
  }

  /** Leaves the access in the low bytes of a long. */
  private void load(Instruction in, Window window) {
    pushWordIndex(in, window);
    code.op(Opcodes.LALOAD);
    shift(in, window, Opcodes.LUSHR);
  }

  private void store(Instruction in, Window window) {
    pushWordIndex(in, window);
    if (in.accessSize() == Long.BYTES) {
      registers.read(in.rs2());
    } else {
      // word ^= ((word >>> shift ^ value) & mask) << shift
      code.op(Opcodes.DUP2, Opcodes.LALOAD, Opcodes.DUP2);
      shift(in, window, Opcodes.LUSHR);
      registers.read(in.rs2());
      code.op(Opcodes.LXOR);
      code.withLong(maskOf(in), Opcodes.LAND);
      shift(in, window, Opcodes.LSHL);
      code.op(Opcodes.LXOR);
    }
    code.op(Opcodes.LASTORE);
  }

  // A group that is aligned to words keeps its offset in words, and its shifts are constants.

  private void pushWordIndex(Instruction in, Window window) {
    if (window.group().alignment() == Long.BYTES) {
      pushOffsetPlus(window, distance(in, window) / Long.BYTES);
    } else {
      pushOffsetPlus(window, distance(in, window));
      code.withInt(WORD_BITS, Opcodes.IUSHR);
    }
  }

  /** Shifts by the position of an access within its word. */
  private void shift(Instruction in, Window window, int opcode) {
    int distance = distance(in, window);
    if (window.group().alignment() < Long.BYTES) {
      pushOffsetPlus(window, distance);
      code.withInt(Integer.numberOfTrailingZeros(Byte.SIZE), Opcodes.ISHL);
      code.op(opcode);
    } else if (distance % Long.BYTES != 0) {
      code.withInt(distance % Long.BYTES * Byte.SIZE, opcode);
    }
  }

  private void pushOffsetPlus(Window window, int more) {
    code.out.visitVarInsn(Opcodes.ILOAD, window.offset());
    if (more != 0) {
      code.withInt(more, Opcodes.IADD);
    }
  }

  private void extend(Instruction in) {
    switch (in.opcode()) {
      case LB -> code.op(Opcodes.L2I, Opcodes.I2B, Opcodes.I2L);
      case LH -> code.op(Opcodes.L2I, Opcodes.I2S, Opcodes.I2L);
      case LW -> code.op(Opcodes.L2I, Opcodes.I2L);
      case FLW -> code.withLong(Operations.BOX, Opcodes.LOR);
      case LBU, LHU, LWU -> code.withLong(maskOf(in), Opcodes.LAND);
      default -> {}
    }
  }

  private static int distance(Instruction in, Window window) {
    return (int) in.imm() - window.group().low();
  }

  private static long maskOf(Instruction in) {
    return Pages.mask(in.accessSize());
  }
}
