package dev.weft.simcore.isa;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.linux.Launch;
import dev.weft.simcore.testing.Guests;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Each computation on registers, with far more operands than an instruction stream can hold. */
class AwkwardOperandsTest {
  private static final List<Opcode> COMPUTATIONS =
      Arrays.stream(Opcode.values()).filter(AwkwardOperandsTest::computesOnRegisters).toList();

  @Test
  void resultsAndFlagsAreQemus() {
    compare(12_000);
  }

  @Test
  @Tag("slow")
  void resultsAndFlagsAreQemusOnTwentyTimesAsManyOperands() {
    compare(240_000);
  }

  private static void compare(int rounds) {
    String cases =
        COMPUTATIONS.stream().map(AwkwardOperandsTest::entry).collect(Collectors.joining(" "));
    String source = "#define CASES(X) " + cases + "\n" + Guests.source("operands.c");
    byte[] elf = Guests.c(source, "-march=rv64gc_zba_zbb_zbs");
    GuestProcess process = GuestProcess.start(Launch.of(elf, Integer.toString(rounds)));

    process.hart().run(Long.MAX_VALUE);

    List<String> expected = Guests.qemu(elf, Integer.toString(rounds)).text().lines().toList();
    assertThat(expected).hasSameSizeAs(COMPUTATIONS);
    assertThat(Guests.outcome(process).text().lines()).containsExactlyElementsOf(expected);
  }

  private static boolean computesOnRegisters(Opcode opcode) {
    Format format = opcode.format();
    boolean integer = format == Format.REGISTER || format == Format.UNARY;
    return (integer && InstructionStream.onQemu(opcode))
        || opcode.opClass().name().startsWith("FP");
  }

  private static String entry(Opcode opcode) {
    Format format = opcode.format();
    List<String> operands = new ArrayList<>();
    for (int operand = 0; operand < 4 && format.has(operand); operand++) {
      operands.add((isFloat(format, operand) ? "fa" : "a") + Math.max(operand - 1, 0));
    }
    boolean fromDouble =
        opcode.isDouble() != (opcode == Opcode.FCVT_S_D || opcode == Opcode.FCVT_D_S);
    return "X(%s, \"%s %s\", %d, \"%s\")"
        .formatted(
            opcode,
            InstructionStream.qemuSafeguard(opcode, "a0") + opcode.mnemonic(),
            String.join(",", operands),
            !isFloat(format, 1) ? 0 : fromDouble ? 52 : 23,
            isFloat(format, 0) ? "fmv.x.d a0,fa0" : "");
  }

  private static boolean isFloat(Format format, int operand) {
    return format.register(operand, 0) == Registers.FIRST_FLOAT;
  }
}
