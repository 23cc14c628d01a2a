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
  /** The same in 2,000,000 and 3,000,000, which a fault can interrupt. */
  LONG_SUM(SUM.assembly.replace("10000", "1000000")),
  /** A chain of divisions, each of which waits in the issue queue for the one before. */
  DIVIDE(
      """
          li a1, 1
          li t0, 2000
      1:  .rept 10
          div a0, a0, a1
          .endr
          addi t0, t0, -1
          bnez t0, 1b
          li a0, 0
          li a7, 93
          ecall
      """),
  /** Writes to every page of 2 GiB. */
  GREEDY(
      """
          li a0, 0
          li a1, 0x80000000
          li a2, 3
          li a3, 0x22
          li a4, -1
          li a5, 0
          li a7, 222
          ecall
          add t0, a0, a1
          li t1, 4096
      1:  sd a0, 0(a0)
          add a0, a0, t1
          bltu a0, t0, 1b
          li a0, 0
          li a7, 93
          ecall
      """),
  /**
   * Exits with the number of its two requests that succeed: for a host's file, and for a socket.
   */
  PRYING(
      """
          li a0, -100
          lla a1, 1f
          li a2, 0
          li a7, 56
          ecall
          slti s0, a0, 0
          li a0, 2
          li a1, 1
          li a2, 0
          li a7, 198
          ecall
          slti s1, a0, 0
          li a0, 2
          sub a0, a0, s0
          sub a0, a0, s1
          li a7, 93
          ecall
      1:  .asciz "%s"
      """
          .formatted(Path.of(System.getProperty("weft.root"), "pom.xml"))),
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
