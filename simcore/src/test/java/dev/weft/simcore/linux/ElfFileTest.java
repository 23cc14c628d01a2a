package dev.weft.simcore.linux;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.simcore.emulator.GuestFault;
import dev.weft.simcore.testing.Guests;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElfFileTest {
  private static final String EXIT_WITH_DATA =
      "lla a0, 1f; ld a0, 0(a0); li a7, 93; ecall; .data; 1: .quad 42; .bss; .skip 9000";

  @ParameterizedTest
  @CsvSource({
    "'', empty",
    "'#!/bin/sh', a script",
    "'!<arch>', an archive",
    "MZ, a Windows program",
    "'int main() {}', source code",
    "'\1\2\3', not an ELF file"
  })
  void saysWhatAnotherKindOfFileIs(String start, String kind) {
    assertRefused(start.getBytes(ISO_8859_1), kind);
  }

  @ParameterizedTest
  @CsvSource({
    "-O2, dynamically linked",
    "-no-pie, dynamically linked",
    "-c, object file",
    "-shared, shared library",
    "-static -nostdlib -march=rv32i -mabi=ilp32, 32-bit RISC-V"
  })
  void saysWhatAWrongBuildMade(String flags, String kind) {
    assertRefused(
        Guests.compile("gcc", "main.c", "int main() {}", List.of(flags.split(" "))), kind);
  }

  @ParameterizedTest
  @CsvSource({"18, 62, x86-64", "18, 183, ARM64", "18, 40, ARM (32-bit)", "16, 4, core dump"})
  void saysWhatTheHeaderSaysItIs(int offset, int value, String kind) {
    byte[] elf = Guests.assembly(EXIT_WITH_DATA);
    elf[offset] = (byte) value;

    assertRefused(elf, kind);
  }

  @Test
  void everyTruncationIsReported() {
    byte[] elf = Guests.assembly(EXIT_WITH_DATA);
    for (int length = 4; length < elf.length; length++) {
      byte[] cut = Arrays.copyOf(elf, length);
      assertThatThrownBy(() -> ElfFile.parse(cut))
          .isInstanceOf(BadProgramException.class)
          .hasMessageContaining("truncated");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"-Wl,-pie,--no-dynamic-linker", "-s", "-Wl,-N", "-Wl,-Ttext=0x80000000"})
  void runsHoweverItWasLinked(String flag) {
    Launch launch = Launch.of(Guests.assembly(EXIT_WITH_DATA, flag));

    assertThat(Guests.run(launch).hart().exitCode()).isEqualTo(42);
  }

  @Test
  void aPositionIndependentProgramIsMovedAndKeepsItsSymbols() {
    byte[] elf = Guests.assembly("nop; ebreak", "-Wl,-pie,--no-dynamic-linker");

    assertThat(elf[16]).as("ET_DYN").isEqualTo((byte) 3);
    assertThatThrownBy(() -> Guests.run(Launch.of(elf)))
        .hasMessageMatching("pc 0x200... \\(_start\\+0x2\\).*");
  }

  @Test
  void aMutatedFileIsRefusedOrLoads() {
    byte[] original = Guests.assembly(EXIT_WITH_DATA.replace("ecall", "ebreak"));
    byte[] values = {0, 1, 2, 3, 0x7F, (byte) 0x80, (byte) 0xFF};
    Random random = new Random(1);
    int refused = 0;
    int ran = 0;
    for (int round = 0; round < 3000; round++) {
      byte[] elf = original.clone();
      for (int left = 1 + random.nextInt(4); left > 0; left--) {
        int at = random.nextInt(random.nextBoolean() ? 300 : elf.length);
        elf[at] =
            random.nextBoolean() ? values[random.nextInt(values.length)] : (byte) random.nextInt();
      }
      try {
        GuestProcess.start(Launch.of(elf)).hart().run(100);
      } catch (BadProgramException e) {
        assertThat(e).hasMessageStartingWith("the program is ");
        refused++;
      } catch (GuestFault e) {
        ran++;
      }
    }
    assertThat(refused).isGreaterThan(300);
    assertThat(ran).isGreaterThan(300);
  }

  private static void assertRefused(byte[] file, String kind) {
    assertThatThrownBy(() -> ElfFile.parse(file))
        .isInstanceOf(BadProgramException.class)
        .hasMessageContainingAll(kind, "riscv64-linux-gnu-gcc -O2 -static");
  }
}
