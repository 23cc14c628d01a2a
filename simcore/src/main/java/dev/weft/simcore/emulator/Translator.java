package dev.weft.simcore.emulator;

import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.List;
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
  /** HotSpot leaves any longer method to its interpreter for good. */
  static final int LONGEST_METHOD = 8000;

  private static final String REGION = Type.getInternalName(Region.class);
  private static final String CONSTRUCTOR =
      Type.getMethodDescriptor(
          Type.VOID_TYPE, Type.getType(RegionPlan.class), Type.getType(RegionContext.class));

  private final RegionPlan plan;
  private final RegionContext context;
  private final String name;
  private final ClassWriter writer = new ClassWriter(0);
  private final Label[] labels;

  Translator(RegionPlan plan, RegionContext context) {
    this.plan = plan;
    this.context = context;
    name = REGION + "At" + Long.toHexString(plan.nodes().get(0).block().start);
    labels = new Label[plan.nodes().size()];
    Arrays.setAll(labels, index -> new Label());
  }

  /** Translates the code around a hot place, or as much of it as the JIT will compile. */
  static Region translate(GuestMemory memory, Place hot, boolean counting) {
    for (int bytes = RegionPlan.USUAL_BYTES; ; bytes /= 2) {
      RegionPlan plan = new RegionPlan(memory, hot, counting, bytes);
      Translator translator = new Translator(plan, memory.translations().chain(memory).context);
      if (translator.writeClass() <= LONGEST_METHOD || plan.nodes().size() == 1) {
        return translator.load();
      }
    }
  }

  /** Gives the length of {@link Region#run}. */
  int writeClass() {
    writer.visit(Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, name, null, REGION, null);
    writer.visitField(
        Opcodes.ACC_FINAL, RegionCode.CONTEXT_FIELD, RegisterFields.DESCRIPTOR, null, null);
    writeConstructor(writer.visitMethod(0, "<init>", CONSTRUCTOR, null, null));
    writeTables(writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null));
    MethodVisitor run = writer.visitMethod(0, "run", "(I)J", null, null);
    RegionCode code = new RegionCode(run, name, plan, context.readable.length);
    enterAmong(code, 0, labels.length);
    for (RegionPlan.Node node : plan.nodes()) {
      new NodeTranslation(code, node, labels).write();
    }
    return code.finish();
  }

  private Region load() {
    try {
      return (Region)
          MethodHandles.lookup()
              .defineHiddenClassWithClassData(writer.toByteArray(), context, true)
              .lookupClass()
              .getDeclaredConstructor(RegionPlan.class, RegionContext.class)
              .newInstance(plan, context);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot load " + name, e);
    }
  }

  /** The JIT takes a static final array as a constant, and so knows its address and length. */
  private void writeTables(MethodVisitor out) {
    String handles = Type.getInternalName(MethodHandles.class);
    String lookup = Type.getDescriptor(MethodHandles.Lookup.class);
    String classData = "(" + lookup + "Ljava/lang/String;Ljava/lang/Class;)Ljava/lang/Object;";
    out.visitMethodInsn(Opcodes.INVOKESTATIC, handles, "lookup", "()" + lookup, false);
    out.visitLdcInsn(ConstantDescs.DEFAULT_NAME);
    out.visitLdcInsn(Type.getType(Object.class));
    out.visitMethodInsn(Opcodes.INVOKESTATIC, handles, "classData", classData, false);
    out.visitTypeInsn(Opcodes.CHECKCAST, RegisterFields.NAME);
    for (String table : List.of(RegionCode.READABLE, RegionCode.WRITABLE)) {
      writer.visitField(
          Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, table, RegionCode.TABLE, null, null);
      out.visitInsn(Opcodes.DUP);
      out.visitFieldInsn(Opcodes.GETFIELD, RegisterFields.NAME, table, RegionCode.TABLE);
      out.visitFieldInsn(Opcodes.PUTSTATIC, name, table, RegionCode.TABLE);
    }
    out.visitInsn(Opcodes.RETURN);
    out.visitMaxs(3, 0);
  }

  private void writeConstructor(MethodVisitor out) {
    out.visitVarInsn(Opcodes.ALOAD, 0);
    out.visitVarInsn(Opcodes.ALOAD, 1);
    out.visitVarInsn(Opcodes.ALOAD, 2);
    out.visitMethodInsn(Opcodes.INVOKESPECIAL, REGION, "<init>", CONSTRUCTOR, false);
    out.visitVarInsn(Opcodes.ALOAD, 0);
    out.visitVarInsn(Opcodes.ALOAD, 2);
    out.visitTypeInsn(Opcodes.CHECKCAST, RegisterFields.NAME);
    out.visitFieldInsn(Opcodes.PUTFIELD, name, RegionCode.CONTEXT_FIELD, RegisterFields.DESCRIPTOR);
    out.visitInsn(Opcodes.RETURN);
    out.visitMaxs(3, 3);
  }

  /** Finds the entry by halving: the JIT's first tier would try a switch's cases one by one. */
  private void enterAmong(RegionCode code, int from, int to) {
    if (to - from == 1) {
      code.out.visitJumpInsn(Opcodes.GOTO, labels[from]);
      return;
    }
    int middle = (from + to) / 2;
    Label upper = new Label();
    code.out.visitVarInsn(Opcodes.ILOAD, RegionCode.ENTRY);
    code.pushInt(middle);
    code.out.visitJumpInsn(Opcodes.IF_ICMPGE, upper);
    enterAmong(code, from, middle);
    code.begin(upper);
    enterAmong(code, middle, to);
  }
}
