package dev.weft.simcore.isa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * A seeded random program in assembly language. After each case it logs a register and fcsr, and at
 * the end it prints the log and its data. The assembler does the encoding, not the code under test.
 * It keeps gp for the log and tp for scratch; every other register carries over between cases.
 */
final class InstructionStream {
  static final int LOG_ENTRY = 16;

  /**
   * The compressed forms: X is any register, P one of x8 to x15, F and G the floating-point ones of
   * each kind, and #low:high:step an immediate.
   */
  static final List<String> COMPRESSED =
      List.of(
          """
          c.addi4spn P,sp,#4:1020:4|c.fld G,#0:248:8(P)|c.lw P,#0:124:4(P)|c.ld P,#0:248:8(P)
          c.fsd G,#0:248:8(P)|c.sw P,#0:124:4(P)|c.sd P,#0:248:8(P)|c.nop|c.addi X,#-31:31:2
          c.addiw X,#-32:31:1|c.li X,#-32:31:1|c.addi16sp sp,#16:496:16|c.addi16sp sp,#-512:-16:16
          c.lui P,#1:31:1|c.lui P,#1048544:1048575:1|c.srli P,#1:63:1|c.srai P,#1:63:1
          c.andi P,#-32:31:1|c.sub P,P|c.xor P,P|c.or P,P|c.and P,P|c.subw P,P|c.addw P,P
          c.slli X,#1:63:1|c.fldsp F,#0:504:8(sp)|c.lwsp X,#0:252:4(sp)|c.ldsp X,#0:504:8(sp)
          c.mv X,X|c.add X,X|c.fsdsp F,#0:504:8(sp)|c.swsp X,#0:252:4(sp)|c.sdsp X,#0:504:8(sp)
          c.j|c.beqz|c.bnez|c.jr|c.jalr"""
              .split("[|\n]"));

  private static final String ZICOND =
      """
      .macro czero.eqz d, a, b; .insn r 0x33, 5, 7, \\d, \\a, \\b; nop; nop; nop; .endm
      .macro czero.nez d, a, b; .insn r 0x33, 7, 7, \\d, \\a, \\b; nop; nop; nop; .endm
      """;
  private static final String ZICOND_AS_BRANCHES =
      """
      .macro czero.eqz d, a, b; beqz \\b, .+12; mv \\d, \\a; j .+8; li \\d, 0; .endm
      .macro czero.nez d, a, b; bnez \\b, .+12; mv \\d, \\a; j .+8; li \\d, 0; .endm
      """;

  private static final int DATA_BYTES = 3 * 4096;
  private static final List<String> MODES = List.of("rne", "rtz", "rdn", "rup", "rmm", "dyn");
  private static final List<String> CSRS = List.of("fflags", "frm", "fcsr");
  private static final List<Opcode> ALWAYS_EXACT =
      List.of(Opcode.FCVT_D_S, Opcode.FCVT_D_W, Opcode.FCVT_D_WU);
  private static final double[] FLOATS = {
    0,
    1,
    0.5,
    1.5,
    2.5,
    1.0 / 3,
    0x1p31,
    0x1p32,
    0x1p63,
    0x1p64,
    Double.NaN,
    Double.MIN_VALUE,
    Double.MIN_NORMAL,
    Double.MAX_VALUE,
    Float.MIN_VALUE,
    Float.MIN_NORMAL,
    Float.MAX_VALUE,
    Double.POSITIVE_INFINITY
  };

  private final Random random;
  private final StringBuilder text = new StringBuilder(".option norvc\nlla gp, log\n");
  private final List<String> cases = new ArrayList<>();

  InstructionStream(long seed, int casesOfEach) {
    random = new Random(seed);
    List<Runnable> all = new ArrayList<>();
    for (int i = 0; i < casesOfEach; i++) {
      opcodes().forEach(opcode -> all.add(() -> addFull(opcode)));
      COMPRESSED.forEach(form -> all.add(() -> addCompressed(form)));
    }
    Collections.shuffle(all, random);
    emit("li sp, 0");
    all.forEach(Runnable::run);
    int logBytes = cases.size() * LOG_ENTRY;
    emit("li a0, 1; lla a1, log; li a2, %d; li a7, 64; ecall", logBytes + DATA_BYTES);
    emit("li a0, 0; li a7, 93; ecall");
    emit(".data; .balign 4096; .skip %d; log: .skip %d; data:", -logBytes & 4095, logBytes);
    random.longs(DATA_BYTES / 8).forEach(value -> emit(".quad %d", value));
  }

  /** QEMU 7.2 has no Zicond, and ebreak would end the program. */
  static boolean onQemu(Opcode opcode) {
    return !List.of(Opcode.ILLEGAL, Opcode.EBREAK, Opcode.CZERO_EQZ, Opcode.CZERO_NEZ)
        .contains(opcode);
  }

  /** QEMU 7.2's ctzw counts on into the upper word, so it is given operands that have none. */
  static String qemuSafeguard(Opcode opcode, String source) {
    return opcode == Opcode.CTZW ? "zext.w %s,%1$s; ".formatted(source) : "";
  }

  static Stream<Opcode> opcodes() {
    return Arrays.stream(Opcode.values()).filter(it -> it != Opcode.ILLEGAL && it != Opcode.EBREAK);
  }

  String source() {
    return ZICOND + text;
  }

  /** The same program at the same addresses, for a QEMU that has no Zicond. */
  String sourceWithoutZicond() {
    return ZICOND_AS_BRANCHES + text;
  }

  /** The instruction that wrote a byte of the output. */
  String describe(int offset) {
    return offset / LOG_ENTRY < cases.size() ? cases.get(offset / LOG_ENTRY) : "the stored data";
  }

  private void addFull(Opcode opcode) {
    Format format = opcode.format();
    String name = opcode.mnemonic();
    List<String> registers = new ArrayList<>();
    for (int operand = 0; operand < 4; operand++) {
      if (format.has(operand)) {
        boolean isFloat = format.register(operand, 0) != 0;
        registers.add(prepared(isFloat ? "f" + random.nextInt(32) : integerRegister(true)));
      }
    }
    String first = registers.isEmpty() ? "x0" : registers.get(0);
    String plain = name + " " + String.join(",", registers);
    switch (format) {
      case IMMEDIATE -> add(first, plain + "," + between(-2048, 2047));
      case SHIFT -> add(first, plain + "," + between(0, 63));
      case SHIFT_WORD -> add(first, plain + "," + between(0, 31));
      case UPPER -> add(first, plain + "," + between(0, 0xFFFFF));
      case OFFSET, STORE, FLOAT_LOAD, FLOAT_STORE ->
          addOffset(opcode, format.has(0) ? first : registers.get(1));
      case BRANCH -> addTransfer("tp", plain + ",", 4000);
      case JUMP -> addTransfer(first, plain + ",", 1 << between(2, 19));
      case ATOMIC, RESERVE -> addAtomic(opcode, first, registers.get(registers.size() - 1));
      case CSR -> addCsr(name, first, registers.get(1));
      case CSR_IMMEDIATE -> addCsr(name, first, Integer.toString(between(0, 31)));
      case BARE -> add("a0", "li a7, 124; ecall");
      case UNARY -> add(first, qemuSafeguard(opcode, registers.get(1)) + plain);
      default -> add(first, plain + roundingSuffix(opcode));
    }
  }

  private String roundingSuffix(Opcode opcode) {
    boolean takesMode = opcode.format().hasRoundingMode() && !ALWAYS_EXACT.contains(opcode);
    return takesMode ? "," + pick(MODES) : "";
  }

  private void addOffset(Opcode opcode, String register) {
    String base = integerRegister(false);
    int offset = between(-2048, 2047);
    String instruction = "%s %s,%d(%s)".formatted(opcode.mnemonic(), register, offset, base);
    if (opcode == Opcode.JALR) {
      emit("lla %s, 1f - (%d) + %d", base, offset, between(0, 1));
      add(register, instruction + "; ebreak; 1:");
    } else {
      int pastPageEdge = random.nextBoolean() ? between(-8, 1) : between(-4000, 4000);
      emit("lla %s, data + 4096 + %d", base, pastPageEdge - offset);
      add(register, instruction);
    }
  }

  private void addAtomic(Opcode opcode, String rd, String source) {
    String base = integerRegister(false);
    String name = opcode.mnemonic() + pick(List.of("", ".aq", ".aqrl"));
    emit("lla %s, data + %d", base, opcode.accessSize() * between(0, 15));
    if (opcode.format() == Format.RESERVE) {
      add(rd, "%s %s,(%s); sc.d zero,zero,(gp)".formatted(name, rd, base));
      return;
    }
    if (name.startsWith("sc") && random.nextBoolean()) {
      emit("lr%s tp,(%s)", name.substring(2), base);
    }
    add(rd, "%s %s,%s,(%s)".formatted(name, rd, source, base));
  }

  private void addCsr(String name, String rd, String source) {
    add(rd, "%s %s,%s,%s".formatted(name, rd, pick(CSRS), source));
    emit("fsrmi %d", between(0, 4));
  }

  /** Jumps forwards or backwards over padding; tp tells whether the jump was taken. */
  private void addTransfer(String logged, String start, int reach) {
    String padding = ".skip " + 2 * between(0, reach / 2);
    String jump = start.startsWith("c.") ? compressed(start + "1%s") : start + "1%s";
    emit("li tp, 0");
    if (random.nextBoolean()) {
      add(logged, jump.formatted("f") + "; li tp, 1; j 1f; " + padding + "; 1:");
    } else {
      add(logged, "j 2f; 1: j 3f; " + padding + "; 2: " + jump.formatted("b") + "; li tp, 1; 3:");
    }
  }

  private void addCompressed(String form) {
    switch (form) {
      case "c.j" -> addTransfer("tp", "c.j ", 2030);
      case "c.beqz", "c.bnez" -> addTransfer("tp", form + " " + prepared(fill("P")) + ",", 240);
      case "c.jr", "c.jalr" -> {
        String target = integerRegister(false);
        emit("lla %s, 1f", target);
        add("ra", compressed(form + " " + target) + "; ebreak; 1:");
      }
      default -> {
        String[] parts = form.split("(?<=[ ,(])|(?=[,()])");
        Arrays.setAll(parts, i -> fill(parts[i]));
        Arrays.stream(parts).filter(part -> part.matches("[xf]\\d+|sp")).forEach(this::prepared);
        if (form.endsWith(")")) {
          emit("lla %s, data + %d", parts[parts.length - 2], between(0, 8000));
        }
        add(parts.length > 1 ? parts[1] : "x0", compressed(String.join("", parts)));
      }
    }
  }

  private String fill(String part) {
    if (part.startsWith("#")) {
      int[] range =
          Arrays.stream(part.substring(1).split(":")).mapToInt(Integer::parseInt).toArray();
      return Integer.toString(range[0] + range[2] * between(0, (range[1] - range[0]) / range[2]));
    }
    return switch (part) {
      case "X" -> integerRegister(false);
      case "P" -> "x" + between(8, 15);
      case "F" -> "f" + between(0, 31);
      case "G" -> "f" + between(8, 15);
      default -> part;
    };
  }

  private static String compressed(String instruction) {
    return ".option rvc; " + instruction + "; .option norvc";
  }

  private void add(String logged, String instruction) {
    cases.add(instruction);
    emit("%s", instruction);
    emit("%s %s, 0(gp)", logged.startsWith("f") ? "fsd" : "sd", logged);
    emit("frcsr tp; sd tp, 8(gp); addi gp, gp, %d", LOG_ENTRY);
    if (random.nextBoolean()) {
      emit("li tp, %d; fscsr tp", (between(0, 7) % 5) << 5 | between(0, 1));
    }
  }

  /** Usually gives a register an awkward value; otherwise it keeps an earlier result. */
  private String prepared(String register) {
    if (random.nextInt(4) != 0) {
      boolean isFloat = register.startsWith("f");
      emit("li tp, %d", isFloat ? awkwardFloat() : awkwardInteger());
      emit("%s %s, tp", isFloat ? "fmv.d.x" : "mv", register);
    }
    return register;
  }

  private long awkwardInteger() {
    return switch (random.nextInt(4)) {
      case 0 -> between(-1, 1);
      case 1 -> (1L << pick(List.of(7, 15, 31, 32, 63))) - between(0, 1);
      case 2 -> random.nextLong() >> random.nextInt(64);
      default -> random.nextLong();
    };
  }

  private long awkwardFloat() {
    double size =
        random.nextBoolean() ? FLOATS[random.nextInt(FLOATS.length)] : random.nextDouble() * 100;
    double value = random.nextBoolean() ? size : -size;
    long boxed = Float.floatToRawIntBits((float) value) | (-1L << 32);
    return (random.nextBoolean() ? Double.doubleToRawLongBits(value) : boxed) + between(-2, 2) / 2;
  }

  private String integerRegister(boolean allowZero) {
    int number = between(allowZero ? 0 : 1, 29);
    return "x" + (number < 3 ? number : number + 2);
  }

  private int between(int low, int high) {
    return low + random.nextInt(high - low + 1);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void emit(String pattern, Object... values) {
    text.append(pattern.formatted(values)).append('\n');
  }
}
