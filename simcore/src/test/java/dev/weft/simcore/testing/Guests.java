package dev.weft.simcore.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.linux.Launch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Builds guest programs, cached in build/guests by content, and runs them here or on QEMU. */
public final class Guests {
  public static final List<String> THIRD_PARTY = List.of("js", "jpeg", "sparse", "paths");
  public static final Path ROOT = Path.of(System.getProperty("weft.root", ".")).toAbsolutePath();

  private static final Path CACHE = ROOT.resolve("build/guests");
  private static final long MAX_INSTRUCTIONS = 5_000_000_000L;

  /** What a program printed on standard output, and its exit code. */
  public record Outcome(byte[] stdout, int exitCode) {
    public String text() {
      return new String(stdout, UTF_8);
    }
  }

  /** The compiler or linker refused a program. */
  public static final class BuildFailure extends RuntimeException {
    BuildFailure(String message) {
      super(message);
    }
  }

  @FunctionalInterface
  private interface Work<T> {
    T in(Path directory) throws IOException, InterruptedException;
  }

  private Guests() {}

  /** A static program with no library. Without a {@code _start} label it starts at the top. */
  public static byte[] assembly(String source, String... flags) {
    String start = source.contains("_start:") ? "" : "_start:\n";
    List<String> options = new ArrayList<>(List.of("-nostdlib", "-static", "-Wl,--no-relax"));
    options.add("-march=rv64gc_zba_zbb_zbs");
    options.addAll(List.of(flags));
    return compile("gcc", "main.s", ".globl _start\n" + start + source + "\n", options);
  }

  /** A static C program on glibc, built with -O2 and then the given flags. */
  public static byte[] c(String source, String... flags) {
    return compile("gcc", "main.c", source, optimised(flags));
  }

  public static byte[] cpp(String source, String... flags) {
    return compile("g++", "main.cpp", source, optimised(flags));
  }

  /** Runs riscv64-linux-gnu-COMPILER on one file with exactly these options. */
  public static byte[] compile(String compiler, String file, String source, List<String> options) {
    List<String> command = new ArrayList<>(List.of("riscv64-linux-gnu-" + compiler, file));
    command.addAll(options);
    command.addAll(List.of("-o", "program"));
    return cached(
        command + source,
        directory -> {
          Files.writeString(directory.resolve(file), source);
          return build(directory, command, "program");
        });
  }

  /** One of {@link #THIRD_PARTY}, built by programs/Makefile in only one of the test processes. */
  public static synchronized byte[] thirdParty(String name) {
    Path makefile = ROOT.resolve("programs/Makefile");
    Path c = makefile.resolveSibling(name + ".c");
    Path source = Files.exists(c) ? c : makefile.resolveSibling(name + ".cpp");
    List<String> command = List.of("make", "-f", makefile.toString(), "OUT=out", "out/" + name);
    try (FileChannel turn =
        FileChannel.open(
            Files.createDirectories(CACHE).resolve(name + ".lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE)) {
      turn.lock();
      return cached(
          text(makefile) + text(source), directory -> build(directory, command, "out/" + name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a program on QEMU, in an empty directory and with no environment or input. */
  public static Outcome qemu(byte[] elf, String... args) {
    return inScratchDirectory(
        directory -> {
          Path program = Files.write(directory.resolve("program"), elf);
          program.toFile().setExecutable(true);
          List<String> command = new ArrayList<>(List.of("qemu-riscv64", "-0", "program"));
          command.add(program.toString());
          command.addAll(List.of(args));
          Path stdout = directory.resolve("stdout");
          ProcessBuilder builder =
              new ProcessBuilder(command)
                  .directory(Files.createDirectory(directory.resolve("guest")).toFile())
                  .redirectOutput(stdout.toFile())
                  .redirectError(ProcessBuilder.Redirect.DISCARD);
          builder.environment().clear();
          int exitCode = await(builder);
          return new Outcome(Files.readAllBytes(stdout), exitCode);
        });
  }

  /** Runs a program to its end on the functional model. */
  public static GuestProcess run(Launch launch) {
    return finish(GuestProcess.start(launch));
  }

  public static GuestProcess finish(GuestProcess process) {
    process.hart().run(MAX_INSTRUCTIONS);
    if (!process.hart().exited()) {
      throw new AssertionError("The program did not exit");
    }
    return process;
  }

  public static Outcome outcome(GuestProcess process) {
    return new Outcome(process.stdout(), process.hart().exitCode());
  }

  /** The text of a file in simcore/src/test/resources/guests. */
  public static String source(String name) {
    return text(ROOT.resolve("simcore/src/test/resources/guests").resolve(name));
  }

  private static List<String> optimised(String... flags) {
    return Stream.concat(Stream.of("-O2", "-static", "-lm"), Stream.of(flags)).toList();
  }

  private static byte[] cached(String recipe, Work<Path> build) {
    Path file = CACHE.resolve(UUID.nameUUIDFromBytes(recipe.getBytes(UTF_8)).toString());
    return inScratchDirectory(
        directory -> {
          if (!Files.exists(file)) {
            Files.move(build.in(directory), file, StandardCopyOption.ATOMIC_MOVE);
          }
          return Files.readAllBytes(file);
        });
  }

  private static Path build(Path directory, List<String> command, String product)
      throws IOException, InterruptedException {
    Path log = directory.resolve("log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    if (await(builder.redirectErrorStream(true).redirectOutput(log.toFile())) != 0) {
      throw new BuildFailure(command + " failed:\n" + text(log));
    }
    return directory.resolve(product);
  }

  private static int await(ProcessBuilder builder) throws IOException, InterruptedException {
    Process process = builder.start();
    process.getOutputStream().close();
    if (!process.waitFor(10, TimeUnit.MINUTES)) {
      process.destroyForcibly();
      throw new AssertionError(builder.command() + " did not end");
    }
    return process.exitValue();
  }

  private static <T> T inScratchDirectory(Work<T> work) {
    try {
      Path directory = Files.createTempDirectory(Files.createDirectories(CACHE), "scratch");
      try {
        return work.in(directory);
      } finally {
        try (Stream<Path> paths = Files.walk(directory)) {
          paths.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
