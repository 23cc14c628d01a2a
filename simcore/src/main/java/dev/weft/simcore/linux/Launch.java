package dev.weft.simcore.linux;

import dev.weft.simcore.setting.BadSettingException;
import dev.weft.simcore.setting.Quantities;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * All that a program starts with, and so all that decides what it does. The arrays are shared, not
 * copied, and must not be changed.
 *
 * @param args the arguments after {@code argv[0]}, which is fixed
 * @param environment the whole environment, which the program sees in order of name
 * @param files contents by path, absolute or from the working directory; a path that ends in a
 *     slash makes an empty directory
 * @param memoryLimit the most bytes of memory that the program may write to
 */
public record Launch(
    byte[] elf,
    List<String> args,
    Map<String, String> environment,
    Map<String, byte[]> files,
    byte[] stdin,
    long memoryLimit) {

  public static final long DEFAULT_MEMORY_LIMIT = 4L << 30;
  public static final long MIN_MEMORY_LIMIT = 1L << 20;
  public static final long MAX_MEMORY_LIMIT = 64L << 30;

  public Launch {
    args = List.copyOf(args);
    environment = Collections.unmodifiableMap(new TreeMap<>(environment));
    files = Collections.unmodifiableMap(new TreeMap<>(files));
    if (!isMemoryLimit(memoryLimit)) {
      throw new BadProgramException(outOfRange(memoryLimit));
    }
  }

  public Launch(
      byte[] elf,
      List<String> args,
      Map<String, String> environment,
      Map<String, byte[]> files,
      byte[] stdin) {
    this(elf, args, environment, files, stdin, DEFAULT_MEMORY_LIMIT);
  }

  /**
   * Reads a memory limit such as {@code 8GiB}.
   *
   * @throws BadSettingException if it is not a size, or is out of range
   */
  public static long parseMemoryLimit(String text) {
    long bytes = Quantities.bytes(text);
    if (!isMemoryLimit(bytes)) {
      throw new BadSettingException(outOfRange(bytes));
    }
    return bytes;
  }

  private static boolean isMemoryLimit(long bytes) {
    return bytes >= MIN_MEMORY_LIMIT && bytes <= MAX_MEMORY_LIMIT;
  }

  private static String outOfRange(long bytes) {
    return "a memory limit of " + bytes + " bytes is out of range; use 1MiB to 64GiB.";
  }

  /** A program with no environment, files or input. */
  public static Launch of(byte[] elf, String... args) {
    return new Launch(elf, List.of(args), Map.of(), Map.of(), new byte[0]);
  }

  public Launch withEnvironment(Map<String, String> variables) {
    return new Launch(elf, args, variables, files, stdin, memoryLimit);
  }

  public Launch withFiles(Map<String, byte[]> contents) {
    return new Launch(elf, args, environment, contents, stdin, memoryLimit);
  }

  public Launch withStdin(byte[] input) {
    return new Launch(elf, args, environment, files, input, memoryLimit);
  }

  public Launch withMemoryLimit(long bytes) {
    return new Launch(elf, args, environment, files, stdin, bytes);
  }
}
