package dev.weft.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;

/** Programs that cost next to nothing to simulate. */
enum Guest {
  /** Two phases of 20,000 and 30,000 instructions. */
  SUM(
      """
          li t0, 10000
      1:  addi t0, t0, -1
          bnez t0, 1b
          li t0, 10000
      2:  mul t1, t1, t0
          addi t0, t0, -1
          bnez t0, 2b
          li a0, 0
          li a7, 93
          ecall
      """),
  ENDLESS("j _start\n"),
  FAULTY("sd zero, 8(zero)\n");

  private static final Map<Guest, byte[]> BUILT = new EnumMap<>(Guest.class);

  private final String assembly;

  Guest(String assembly) {
    this.assembly = assembly;
  }

  byte[] binary() {
    synchronized (BUILT) {
      return BUILT.computeIfAbsent(this, Guest::build);
    }
  }

  private byte[] build() {
    try {
      Path source = Files.createTempFile("guest", ".s");
      Path elf = Files.createTempFile("guest", ".elf");
      Files.writeString(source, ".globl _start\n_start:\n" + assembly);
      String[] command = {
        "riscv64-linux-gnu-gcc", "-nostdlib", "-static", "-o", elf.toString(), source.toString()
      };
      assertThat(new ProcessBuilder(command).start().onExit().join().exitValue()).isZero();
      byte[] binary = Files.readAllBytes(elf);
      Files.delete(source);
      Files.delete(elf);
      return binary;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
