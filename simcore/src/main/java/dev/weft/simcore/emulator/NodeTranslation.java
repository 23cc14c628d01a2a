package dev.weft.simcore.emulator;

import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.Opcode;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Bytecode for one node of a region: its instructions in turn, and then where control goes. */
final class NodeTranslation {
  /** A {@code jalr} tests for each target that it has had at least once in this many runs. */
  private static final int RAREST_TARGET = 4;

  private final RegionCode code;
  private final RegionPlan.Node node;
  private final Block block;
  private final Label[] labels;
  private final RegisterLocals registers;
  private final IntegerTranslation integers;
  private final FloatTranslation floats;
  private final MemoryTranslation memory;

  /** The labels are those of all the region's nodes. */
  NodeTranslation(RegionCode code, RegionPlan.Node node, Label[] labels) {
    this.code = code;
    this.node = node;
    this.labels = labels;
    block = node.block();
    registers = new RegisterLocals(code);
    integers = new IntegerTranslation(code, registers);
    floats = new FloatTranslation(code, registers);
    memory = new MemoryTranslation(code, registers);
  }

  void write() {
    code.begin(labels[node.index()]);
    for (int index = 0; index < block.length; index++) {
      translate(new RegionPlan.Site(node, index));
    }
    account();
    leave(block.last());
  }

  private void translate(RegionPlan.Site site) {
    switch (site.instruction().opClass()) {
      case INT_ALU, INT_MUL, INT_DIV -> integers.translate(site);
      case LOAD, STORE -> memory.translate(site);
      case SERIAL -> serial(site);
      case BRANCH, JUMP, JUMP_REGISTER -> {} // It ends its node.
      default -> floats.translate(site);
    }
  }

  private void serial(RegionPlan.Site site) {
    Instruction in = site.instruction();
    if (in.accessSize() > 0) {
      memory.checkAtomic(site);
    }
    code.out.visitVarInsn(Opcodes.ALOAD, RegionCode.THIS);
    registers.read(in.rs1());
    registers.read(in.rs2());
    code.pushInt(code.plan.number(site));
    code.call("serial");
    registers.write(in.rd());
  }

  private void account() {
    code.out.visitIincInsn(RegionCode.EXECUTED, block.length);
    if (code.plan.isCounting()) {
      code.out.visitVarInsn(Opcodes.ALOAD, RegionCode.THIS);
      code.out.visitFieldInsn(Opcodes.GETFIELD, Type.getInternalName(Region.class), "counts", "[J");
      code.pushInt(node.index());
      code.op(Opcodes.DUP2, Opcodes.LALOAD, Opcodes.LCONST_1, Opcodes.LADD, Opcodes.LASTORE);
    }
  }

  private void leave(Instruction last) {
    long target = block.end - last.length() + last.imm();
    switch (last.opClass()) {
      case BRANCH -> branch(last, target);
      case JUMP -> {
        link(last);
        endWith(target);
      }
      case JUMP_REGISTER -> jumpToRegister(last);
      default -> {
        registers.writeBack();
        endWith(block.end);
      }
    }
  }

  private void branch(Instruction branch, long target) {
    registers.writeBack();
    long bias =
        branch.opcode() == Opcode.BLTU || branch.opcode() == Opcode.BGEU ? Long.MIN_VALUE : 0;
    registers.readPlus(branch.rs1(), bias);
    registers.readPlus(branch.rs2(), bias);
    code.op(Opcodes.LCMP);
    RegionPlan.Node taken = code.plan.successor(node, target);
    if (taken != null && goesBackTo(taken)) {
      Label notTaken = new Label();
      code.out.visitJumpInsn(jumpIf(branch, false), notTaken);
      goTo(target);
      code.begin(notTaken);
      goTo(block.end);
    } else {
      Label label = taken == null ? exitTo(target) : labels[taken.index()];
      code.out.visitJumpInsn(jumpIf(branch, true), label);
      endWith(block.end);
    }
  }

  private static int jumpIf(Instruction branch, boolean taken) {
    return switch (branch.opcode()) {
      case BEQ -> taken ? Opcodes.IFEQ : Opcodes.IFNE;
      case BNE -> taken ? Opcodes.IFNE : Opcodes.IFEQ;
      case BLT, BLTU -> taken ? Opcodes.IFLT : Opcodes.IFGE;
      default -> taken ? Opcodes.IFGE : Opcodes.IFLT;
    };
  }

  private void jumpToRegister(Instruction jump) {
    registers.readPlus(jump.rs1(), jump.imm());
    code.withLong(~1L, Opcodes.LAND);
    link(jump);
    for (Place.Successor expected : node.place().successors()) {
      if (expected.count() * RAREST_TARGET >= node.place().runs()
          && code.plan.successor(node, expected.pc()) != null) {
        Label elsewhere = new Label();
        code.op(Opcodes.DUP2);
        code.withLong(expected.pc(), Opcodes.LCMP);
        code.out.visitJumpInsn(Opcodes.IFNE, elsewhere);
        code.op(Opcodes.POP2);
        goTo(expected.pc());
        code.join(elsewhere);
      }
    }
    code.exit();
  }

  private void link(Instruction jump) {
    code.pushLong(block.end);
    registers.write(jump.rd());
    registers.writeBack();
  }

  /** As {@link #goTo}, but without a jump to the very next node, which the JIT would profile. */
  private void endWith(long pc) {
    RegionPlan.Node to = code.plan.successor(node, pc);
    if (to == null || to.index() != node.index() + 1) {
      goTo(pc);
    }
  }

  /** Goes on to an address, within the region if it can. */
  private void goTo(long pc) {
    RegionPlan.Node to = code.plan.successor(node, pc);
    if (to != null && goesBackTo(to)) {
      code.out.visitVarInsn(Opcodes.ILOAD, RegionCode.EXECUTED);
      code.pushInt(Region.SLICE);
      code.out.visitJumpInsn(Opcodes.IF_ICMPGT, exitTo(pc));
    }
    code.out.visitJumpInsn(Opcodes.GOTO, to == null ? exitTo(pc) : labels[to.index()]);
  }

  /** Every loop has such an edge, so only those need to end a slice. */
  private boolean goesBackTo(RegionPlan.Node to) {
    return to.index() <= node.index();
  }

  private Label exitTo(long pc) {
    return code.plan.continuesAfter(node.place())
        ? code.stopAt(new RegionPlan.Site(node, block.length))
        : code.exitWith(pc);
  }
}
