package dev.weft.simcore.linux;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.weft.simcore.testing.Guests;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A program of GCC's gcc.c-torture/execute at one optimisation level. It passes by exiting with 0.
 */
record TortureProgram(Path file, String level) {
  private static final Path ARCHIVES = Path.of("/usr/src/gcc-12");
  private static final Path SOURCES = Guests.ROOT.resolve("build/gcc-12-torture");

  /** The part of glibc that every program needs, as one object. It cuts linking to a third. */
  private static final String COMMON_LIBRARY = "libc-common.o";

  private static final Pattern OPTIONS =
      Pattern.compile("dg-(?:additional-)?options\\s+\\{?\\s*\"([^\"]*)\"(.*)");

  /** Of the selectors that the options carry, only "fpic" holds on RISC-V Linux. */
  private static final Pattern OTHER_TARGET = Pattern.compile("\\btarget\\s+(?!fpic\\b)\\S");

  /** In a program's .x script. The indented lines stand under a test for some other target. */
  private static final Pattern SCRIPT_OPTIONS =
      Pattern.compile("(?m)^lappend additional_flags (.*)");

  private static final Pattern SIGNALS = Pattern.compile("\\b(signal|sigaction)\\s*\\(");

  static List<TortureProgram> all() throws IOException, InterruptedException {
    if (!Files.exists(SOURCES)) {
      extract();
    }
    try (Stream<Path> files =
        Stream.concat(Files.list(SOURCES), Files.list(SOURCES.resolve("ieee")))) {
      return files
          .filter(file -> file.toString().endsWith(".c"))
          .sorted()
          .flatMap(file -> Stream.of("-O0", "-O2").map(level -> new TortureProgram(file, level)))
          .toList();
    }
  }

  /** The executable, unless the compiler refuses the program. */
  Optional<byte[]> build() {
    try {
      // Included rather than copied, so that it finds the neighbours that it includes in turn.
      return Optional.of(Guests.compile("gcc", "main.c", "#include \"" + file + "\"\n", options()));
    } catch (Guests.BuildFailure refused) {
      return Optional.empty();
    }
  }

  List<String> options() {
    List<String> options = new ArrayList<>(List.of(level, "-w", "-static", "-s", "-Wl,--no-relax"));
    options.addAll(
        List.of("-fno-use-linker-plugin", SOURCES.resolve(COMMON_LIBRARY).toString(), "-lm"));
    if (file.getParent().endsWith("ieee")) {
      options.add("-fno-inline"); // as ieee.exp does
    }
    Path script = Path.of(file.toString().replaceFirst("c$", "x"));
    Stream<MatchResult> inComments =
        OPTIONS
            .matcher(text(file))
            .results()
            .filter(it -> !OTHER_TARGET.matcher(it.group(2)).find());
    Stream<MatchResult> inScript =
        SCRIPT_OPTIONS.matcher(Files.exists(script) ? text(script) : "").results();
    Stream.concat(inComments, inScript)
        .flatMap(found -> Stream.of(found.group(1).split("[\\s\"]+")))
        .filter(option -> !option.isEmpty())
        .forEach(options::add);
    return options;
  }

  boolean usesSignals() {
    return SIGNALS.matcher(text(file)).find();
  }

  @Override
  public String toString() {
    return SOURCES.relativize(file) + " " + level;
  }

  /** Unpacks beside the final place, so that an interrupted run leaves no half of the set. */
  private static void extract() throws IOException, InterruptedException {
    Path partial =
        Files.createTempDirectory(Files.createDirectories(SOURCES.getParent()), "torture");
    String script =
        """
        tar -xf %s/gcc-12*.tar.xz --strip-components=5 --wildcards '*/gcc.c-torture/execute/*' &&
        riscv64-linux-gnu-gcc -static -r -nostdlib -Wl,-S,-u,__libc_start_main -o %s \
          -Wl,--start-group -lc -lgcc -lgcc_eh -Wl,--end-group"""
            .formatted(ARCHIVES, COMMON_LIBRARY);
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", script).directory(partial.toFile());
    Process process = shell.redirectErrorStream(true).start();
    String messages = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
    if (process.waitFor() != 0) {
      throw new IOException(messages + "Install Debian's gcc-12-source and xz-utils.");
    }
    Files.move(partial, SOURCES);
  }

  private static String text(Path file) {
    try {
      return Files.readString(file, ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
