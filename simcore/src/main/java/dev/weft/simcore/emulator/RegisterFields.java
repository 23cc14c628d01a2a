package dev.weft.simcore.emulator;

import dev.weft.simcore.isa.Registers;
import java.lang.invoke.MethodHandles;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes the subclass of {@link RegionContext} that has a field for each guest register. Unlike an
 * array's element, a field needs no bounds check, and the JIT knows that no guest store changes it.
 */
final class RegisterFields {
  private static final String PARENT = Type.getInternalName(RegionContext.class);

  static final String NAME = PARENT + "WithRegisters";
  static final String DESCRIPTOR = Type.getObjectType(NAME).getDescriptor();

  private static final String[] FIELDS = new String[Registers.COUNT];
  private static final Class<?> TYPE = define();

  private RegisterFields() {}

  static RegionContext newContext() {
    try {
      return (RegionContext) TYPE.getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot make a " + NAME, e);
    }
  }

  /** Writes a GETFIELD or PUTFIELD of any register but x0. */
  static void access(MethodVisitor out, int opcode, int register) {
    out.visitFieldInsn(opcode, NAME, FIELDS[register], "J");
  }

  private static Class<?> define() {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, NAME, null, PARENT, null);
    for (int register = 1; register < Registers.COUNT; register++) {
      FIELDS[register] = "r" + register;
      writer.visitField(0, FIELDS[register], "J", null, null);
    }
    MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, PARENT, "<init>", "()V", false);
    end(constructor);
    writeCopyFrom(writer.visitMethod(0, "copyFrom", "([J)V", null, null));
    writeCopyTo(writer.visitMethod(0, "copyTo", "([J)V", null, null));
    try {
      return MethodHandles.lookup().defineClass(writer.toByteArray());
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("cannot load " + NAME, e);
    }
  }

  private static void writeCopyFrom(MethodVisitor out) {
    for (int register = Registers.COUNT - 1; register > 0; register--) {
      out.visitVarInsn(Opcodes.ALOAD, 0);
      element(out, register);
      out.visitInsn(Opcodes.LALOAD);
      access(out, Opcodes.PUTFIELD, register);
    }
    end(out);
  }

  private static void writeCopyTo(MethodVisitor out) {
    for (int register = Registers.COUNT - 1; register > 0; register--) {
      element(out, register);
      out.visitVarInsn(Opcodes.ALOAD, 0);
      access(out, Opcodes.GETFIELD, register);
      out.visitInsn(Opcodes.LASTORE);
    }
    end(out);
  }

  private static void element(MethodVisitor out, int register) {
    out.visitVarInsn(Opcodes.ALOAD, 1);
    out.visitIntInsn(Opcodes.BIPUSH, register);
  }

  private static void end(MethodVisitor out) {
    out.visitInsn(Opcodes.RETURN);
    out.visitMaxs(0, 0);
  }
}
