package dev.weft.simcore.emulator;

import dev.weft.simcore.isa.FloatUnit;
import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.Opcode;
import java.lang.invoke.MethodHandles;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Turns a {@link RegionPlan} into a {@link Region}: a hidden class, which the JVM unloads once it
 * is dropped.
 */
final class Translator {
  private final RegionPlan plan;
  private final boolean counting;
  private final RegionCode code;
  private final IntegerTranslation integers;
  private final FloatTranslation floats;
  private final Label[] labels;

  private Translator(RegionPlan plan, boolean counting, MethodVisitor out) {
    this.plan = plan;
    this.counting = counting;
    code = new RegionCode(out, plan);
    integers = new IntegerTranslation(code);
    floats = new FloatTranslation(code);
    labels = Stream.generate(Label::new).limit(plan.nodes().size()).toArray(Label[]::new);
  }

  /** Translates a plan. If {@code counting}, the region counts the runs of each node. */
  static Region translate(RegionPlan plan, FloatUnit floatUnit, boolean counting) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    String name = RegionCode.REGION + "At" + Long.toHexString(plan.nodes().get(0).block().start);
    writer.visit(
        Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, name, null, RegionCode.REGION, null);
    writeConstructor(writer);
    new Translator(plan, counting, writer.visitMethod(0, "run", "([JI[[J[[J)J", null, null))
        .writeRun();
    try {
      Class<?> translated =
          MethodHandles.lookup().defineHiddenClass(writer.toByteArray(), true).lookupClass();
      return (Region)
          translated
              .getDeclaredConstructor(RegionPlan.class, FloatUnit.class)
              .newInstance(plan, floatUnit);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot load " + name, e);
    }
  }

  private static void writeConstructor(ClassWriter writer) {
    String descriptor =
        Type.getMethodDescriptor(
            Type.VOID_TYPE, Type.getType(RegionPlan.class), Type.getType(FloatUnit.class));
    MethodVisitor out = writer.visitMethod(0, "<init>", descriptor, null, null);
    IntStream.range(0, 3).forEach(local -> out.visitVarInsn(Opcodes.ALOAD, local));
    out.visitMethodInsn(Opcodes.INVOKESPECIAL, RegionCode.REGION, "<init>", descriptor, false);
    out.visitInsn(Opcodes.RETURN);
    out.visitMaxs(0, 0);
  }

  private void writeRun() {
    for (RegionPlan.Node node : plan.nodes()) {
      code.out.visitLabel(labels[node.index()]);
      for (int index = 0; index < node.block().length; index++) {
        translate(new RegionPlan.Site(node, index));
      }
      leave(node);
    }
    code.finish();
  }

  private void translate(RegionPlan.Site site) {
    switch (site.instruction().opClass()) {
      case INT_ALU, INT_MUL, INT_DIV -> integers.arithmetic(site);
      case LOAD -> integers.load(site);
      case STORE -> integers.store(site);
      case BRANCH, JUMP, JUMP_REGISTER -> {} // It ends its node.
      default -> floats.translate(site);
    }
  }

  private void leave(RegionPlan.Node node) {
    Block block = node.block();
    account(node);
    Instruction last = block.instructions[block.length - 1];
    long target = block.end - last.length() + last.imm();
    switch (last.opClass()) {
      case BRANCH -> {
        Label notTaken = new Label();
        jumpUnlessTaken(last, notTaken);
        goTo(node, node.taken(), code.exitWith(target));
        code.out.visitLabel(notTaken);
        goTo(node, node.fallThrough(), code.exitWith(block.end));
      }
      case JUMP -> {
        link(last, block);
        goTo(node, node.taken(), code.exitWith(target));
      }
      case JUMP_REGISTER -> jumpToRegister(node, last);
      default ->
          goTo(node, node.fallThrough(), code.stopAt(new RegionPlan.Site(node, block.length)));
    }
  }

  private void account(RegionPlan.Node node) {
    code.out.visitIincInsn(RegionCode.BUDGET, -node.block().length);
    if (counting) {
      code.out.visitVarInsn(Opcodes.ALOAD, RegionCode.THIS);
      code.out.visitFieldInsn(Opcodes.GETFIELD, RegionCode.REGION, "counts", "[J");
      code.constant(node.index());
      code.op(Opcodes.DUP2, Opcodes.LALOAD, Opcodes.LCONST_1, Opcodes.LADD, Opcodes.LASTORE);
    }
  }

  private void jumpUnlessTaken(Instruction branch, Label notTaken) {
    long bias =
        branch.opcode() == Opcode.BLTU || branch.opcode() == Opcode.BGEU ? Long.MIN_VALUE : 0;
    code.readPlus(branch.rs1(), bias);
    code.readPlus(branch.rs2(), bias);
    code.op(Opcodes.LCMP);
    int opposite =
        switch (branch.opcode()) {
          case BEQ -> Opcodes.IFNE;
          case BNE -> Opcodes.IFEQ;
          case BLT, BLTU -> Opcodes.IFGE;
          default -> Opcodes.IFLT;
        };
    code.out.visitJumpInsn(opposite, notTaken);
  }

  private void jumpToRegister(RegionPlan.Node node, Instruction jump) {
    code.readPlus(jump.rs1(), jump.imm());
    code.constant(~1L);
    code.op(Opcodes.LAND);
    code.out.visitVarInsn(Opcodes.LSTORE, RegionCode.SCRATCH);
    link(jump, node.block());
    RegionPlan.Place expected = node.taken();
    if (expected != null && plan.nodeAt(expected) != null) {
      Label elsewhere = new Label();
      code.out.visitVarInsn(Opcodes.LLOAD, RegionCode.SCRATCH);
      code.constant(expected.pc());
      code.op(Opcodes.LCMP);
      code.out.visitJumpInsn(Opcodes.IFNE, elsewhere);
      goTo(node, expected, elsewhere);
      code.out.visitLabel(elsewhere);
    }
    code.exit();
  }

  private void link(Instruction jump, Block block) {
    code.constant(block.end);
    code.write(jump.rd());
  }

  /** Goes on to a place if the region holds it, and otherwise to {@code out}. */
  private void goTo(RegionPlan.Node from, RegionPlan.@Nullable Place place, Label out) {
    RegionPlan.Node to = place == null ? null : plan.nodeAt(place);
    // Every loop has an edge that goes back, so only those need to look at the budget.
    if (to != null && to.index() <= from.index()) {
      code.out.visitVarInsn(Opcodes.ILOAD, RegionCode.BUDGET);
      code.constant(plan.instructions());
      code.out.visitJumpInsn(Opcodes.IF_ICMPLT, out);
    }
    code.out.visitJumpInsn(Opcodes.GOTO, to == null ? out : labels[to.index()]);
  }
}
