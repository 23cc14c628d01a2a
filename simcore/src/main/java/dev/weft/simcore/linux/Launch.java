package dev.weft.simcore.linux;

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
    if (memoryLimit < MIN_MEMORY_LIMIT || memoryLimit > MAX_MEMORY_LIMIT) {
      throw new BadProgramException(
          "a memory limit of " + memoryLimit + " bytes is out of range; use 1 MiB to 64 GiB");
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
