package dev.weft.simcore.emulator;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * The bytecode of one {@link Region#run} as it is written: its locals, labels and ways out. Only
 * the locals named here live from one node to the next, which makes stack frames easy to state.
 */
final class RegionCode {
  static final int THIS = 0;
  static final int ENTRY = 1;
  static final int CONTEXT = 2;
  static final int EXECUTED = 3;

  static final String TABLE = "[[J";

  /** The field in which a region's class keeps its context, under that context's own type. */
  static final String CONTEXT_FIELD = "registers";

  // Its constants, named as the context's fields that they copy.
  static final String READABLE = "readable";
  static final String WRITABLE = "writable";

  private static final int FIRST_FREE = EXECUTED + 1;
  private static final int DEEPEST_STACK = 16;
  private static final Map<String, Callee> CALLEES = callees(Region.class, Operations.class);

  final MethodVisitor out;
  final RegionPlan plan;

  /** The length of both page tables, a power of two. */
  final int tableLength;

  private final String className;
  private final Object[] lastingLocals;
  private final List<Object> locals = new ArrayList<>();
  private final Label exit = new Label();
  private final Map<Long, Label> exits = new LinkedHashMap<>();
  private int nextLocal = FIRST_FREE;
  private int mostLocals = FIRST_FREE;

  private record Callee(int opcode, String owner, String descriptor) {}

  /** Begins the method of the class with this name. */
  RegionCode(MethodVisitor out, String className, RegionPlan plan, int tableLength) {
    this.out = out;
    this.plan = plan;
    this.className = className;
    this.tableLength = tableLength;
    lastingLocals = new Object[] {className, Opcodes.INTEGER, RegisterFields.NAME, Opcodes.INTEGER};
    out.visitVarInsn(Opcodes.ALOAD, THIS);
    out.visitFieldInsn(Opcodes.GETFIELD, className, CONTEXT_FIELD, RegisterFields.DESCRIPTOR);
    out.visitVarInsn(Opcodes.ASTORE, CONTEXT);
    pushInt(0);
    out.visitVarInsn(Opcodes.ISTORE, EXECUTED);
  }

  /** Places a label at which the stack is empty and the locals of the node before are gone. */
  void begin(Label label) {
    locals.clear();
    locals.addAll(List.of(lastingLocals));
    nextLocal = FIRST_FREE;
    out.visitLabel(label);
    out.visitFrame(Opcodes.F_NEW, lastingLocals.length, lastingLocals, 0, null);
  }

  /** Places a label within a node, at which the stack holds one long. */
  void join(Label label) {
    out.visitLabel(label);
    out.visitFrame(Opcodes.F_NEW, locals.size(), locals.toArray(), 1, new Object[] {Opcodes.LONG});
  }

  /** A local for the rest of the node, to be set at once. Its type is as a stack frame gives it. */
  int newLocal(Object type) {
    int local = nextLocal;
    locals.add(type);
    nextLocal += Opcodes.LONG.equals(type) ? 2 : 1;
    mostLocals = Math.max(mostLocals, nextLocal);
    return local;
  }

  void pushInt(int value) {
    if (value >= -1 && value <= 5) {
      op(Opcodes.ICONST_0 + value);
    } else if (value == (short) value) {
      out.visitIntInsn(value == (byte) value ? Opcodes.BIPUSH : Opcodes.SIPUSH, value);
    } else {
      out.visitLdcInsn(value);
    }
  }

  void pushLong(long value) {
    if (value == 0 || value == 1) {
      op(Opcodes.LCONST_0 + (int) value);
    } else {
      out.visitLdcInsn(value);
    }
  }

  /** Applies an operation to the top of the stack and a constant. */
  void withInt(int value, int opcode) {
    pushInt(value);
    op(opcode);
  }

  void withLong(long value, int opcode) {
    pushLong(value);
    op(opcode);
  }

  void op(int... opcodes) {
    for (int opcode : opcodes) {
      out.visitInsn(opcode);
    }
  }

  void pushTable(String name) {
    out.visitFieldInsn(Opcodes.GETSTATIC, className, name, TABLE);
  }

  void contextField(String name, String descriptor) {
    out.visitVarInsn(Opcodes.ALOAD, CONTEXT);
    out.visitFieldInsn(Opcodes.GETFIELD, RegisterFields.NAME, name, descriptor);
  }

  /** Calls the method of {@link Region} or {@link Operations} with this name. */
  void call(String name) {
    Callee callee = Objects.requireNonNull(CALLEES.get(name), name);
    out.visitMethodInsn(callee.opcode(), callee.owner(), name, callee.descriptor(), false);
  }

  void callStatic(Class<?> owner, String name, String descriptor) {
    out.visitMethodInsn(Opcodes.INVOKESTATIC, Type.getInternalName(owner), name, descriptor, false);
  }

  /** A label that leaves the region with this result. */
  Label exitWith(long result) {
    return exits.computeIfAbsent(result, key -> new Label());
  }

  /** A label that leaves the region just before a site. */
  Label stopAt(RegionPlan.Site site) {
    return exitWith(Region.stoppedAt(plan.number(site)));
  }

  /** Leaves the region with the result on the stack. */
  void exit() {
    out.visitJumpInsn(Opcodes.GOTO, exit);
  }

  /** Ends the method with its ways out, and gives its length in bytes. */
  int finish() {
    exits.forEach(
        (result, label) -> {
          begin(label);
          pushLong(result);
          exit();
        });
    locals.subList(lastingLocals.length, locals.size()).clear();
    join(exit);
    out.visitVarInsn(Opcodes.ALOAD, CONTEXT);
    out.visitVarInsn(Opcodes.ILOAD, EXECUTED);
    out.visitFieldInsn(Opcodes.PUTFIELD, RegisterFields.NAME, "executed", "I");
    op(Opcodes.LRETURN);
    Label end = new Label();
    out.visitLabel(end);
    out.visitMaxs(DEEPEST_STACK, mostLocals);
    return end.getOffset();
  }

  private static Map<String, Callee> callees(Class<?>... owners) {
    Map<String, Callee> byName = new HashMap<>();
    for (Class<?> owner : owners) {
      for (Method method : owner.getDeclaredMethods()) {
        int opcode =
            Modifier.isStatic(method.getModifiers()) ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL;
        byName.put(
            method.getName(),
            new Callee(opcode, Type.getInternalName(owner), Type.getMethodDescriptor(method)));
      }
    }
    return byName;
  }
}
