package dev.weft.simcore.emulator;

import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.Registers;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The bytecode of one {@link Region#run} as it is written, and the layout of its locals. */
final class RegionCode {
  static final String REGION = Type.getInternalName(Region.class);

  static final int THIS = 0;
  static final int REGISTERS = 1;
  static final int BUDGET = 2;
  static final int READABLE = 3;
  static final int WRITABLE = 4;
  static final int PAGE = 5;

  /** A long: an address, or what the method is about to return. */
  static final int SCRATCH = 6;

  private static final int FIRST_REGISTER = 8;
  private static final Map<String, Method> REGION_METHODS =
      Arrays.stream(Region.class.getDeclaredMethods())
          .collect(
              Collectors.toUnmodifiableMap(
                  Method::getName, method -> method, (first, other) -> first));

  final MethodVisitor out;
  final RegionPlan plan;

  private final Label exit = new Label();
  private final Map<Label, Long> exits = new LinkedHashMap<>();
  private final int[] localOf = new int[Registers.COUNT];
  private final boolean[] written = new boolean[Registers.COUNT];
  private int nextLocal = FIRST_REGISTER;

  /** Begins the method, by copying every register that the plan uses into a local. */
  RegionCode(MethodVisitor out, RegionPlan plan) {
    this.out = out;
    this.plan = plan;
    for (RegionPlan.Node node : plan.nodes()) {
      for (Instruction in : node.block().instructions) {
        IntStream.of(in.rd(), in.rs1(), in.rs2(), in.rs3()).forEach(this::bringIn);
        written[in.rd()] = in.rd() != Registers.ZERO;
      }
    }
  }

  void read(int register) {
    if (register == Registers.ZERO) {
      constant(0L);
    } else {
      out.visitVarInsn(Opcodes.LLOAD, localOf[register]);
    }
  }

  void write(int register) {
    if (register == Registers.ZERO) {
      op(Opcodes.POP2);
    } else {
      out.visitVarInsn(Opcodes.LSTORE, localOf[register]);
    }
  }

  /** Pushes a register plus a constant. */
  void readPlus(int register, long offset) {
    if (register == Registers.ZERO) {
      constant(offset);
      return;
    }
    read(register);
    if (offset != 0) {
      constant(offset);
      op(Opcodes.LADD);
    }
  }

  void constant(Object value) {
    out.visitLdcInsn(value);
  }

  void op(int... opcodes) {
    Arrays.stream(opcodes).forEach(out::visitInsn);
  }

  /** Calls the method of {@link Region} with this name. */
  void call(String name) {
    Method method = Objects.requireNonNull(REGION_METHODS.get(name), name);
    int kind =
        Modifier.isStatic(method.getModifiers()) ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL;
    out.visitMethodInsn(kind, REGION, name, Type.getMethodDescriptor(method), false);
  }

  void callJdk(Class<?> owner, String name, String descriptor) {
    out.visitMethodInsn(Opcodes.INVOKESTATIC, Type.getInternalName(owner), name, descriptor, false);
  }

  /** A label that leaves the region with this result. */
  Label exitWith(long result) {
    Label label = new Label();
    exits.put(label, result);
    return label;
  }

  /** A label that leaves the region just before a site. */
  Label stopAt(RegionPlan.Site site) {
    return exitWith(Region.stoppedAt(plan.number(site)));
  }

  /** Leaves the region with the result in {@link #SCRATCH}. */
  void exit() {
    out.visitJumpInsn(Opcodes.GOTO, exit);
  }

  /** Ends the method with its ways out, which all pass the one place that writes registers back. */
  void finish() {
    exits.forEach(
        (label, result) -> {
          out.visitLabel(label);
          constant(result);
          out.visitVarInsn(Opcodes.LSTORE, SCRATCH);
          exit();
        });
    out.visitLabel(exit);
    for (int register = 0; register < Registers.COUNT; register++) {
      if (written[register]) {
        element(register);
        read(register);
        op(Opcodes.LASTORE);
      }
    }
    out.visitVarInsn(Opcodes.ALOAD, THIS);
    out.visitVarInsn(Opcodes.ILOAD, BUDGET);
    out.visitFieldInsn(Opcodes.PUTFIELD, REGION, "budgetLeft", "I");
    out.visitVarInsn(Opcodes.LLOAD, SCRATCH);
    op(Opcodes.LRETURN);
    out.visitMaxs(0, 0);
  }

  private void bringIn(int register) {
    if (register != Registers.ZERO && localOf[register] == 0) {
      localOf[register] = nextLocal;
      nextLocal += 2;
      element(register);
      op(Opcodes.LALOAD);
      write(register);
    }
  }

  private void element(int register) {
    out.visitVarInsn(Opcodes.ALOAD, REGISTERS);
    out.visitIntInsn(Opcodes.BIPUSH, register);
  }
}
