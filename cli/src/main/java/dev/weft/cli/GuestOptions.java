package dev.weft.cli;

import dev.weft.cli.console.BadInputException;
import dev.weft.experiment.catalog.Catalogs;
import dev.weft.simcore.linux.BadProgramException;
import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.linux.Launch;
import dev.weft.simcore.setting.Quantities;
import dev.weft.simcore.setting.Suggestions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of {@code weft exec} that say what the guest is and what it can read. */
final class GuestOptions {
  @Option(
      names = "--file",
      paramLabel = "HOST:GUEST",
      description = "Give the guest a copy of a file or directory. Repeatable.")
  List<String> files = new ArrayList<>();

  @Option(names = "--stdin", paramLabel = "FILE", description = "The guest's standard input.")
  @Nullable Path stdin;

  @Option(
      names = "--env",
      paramLabel = "NAME=VALUE",
      description = "An environment variable. Repeatable.")
  Map<String, String> environment = new LinkedHashMap<>();

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      description = "The most memory that the guest may write to (default: 4GiB).")
  String memory = Quantities.formatBytes(Launch.DEFAULT_MEMORY_LIMIT);

  @Parameters(
      index = "0",
      paramLabel = "PROGRAM",
      description = "A static RISC-V 64 Linux executable, or a bundled program's name.")
  String program = "";

  @Parameters(index = "1..*", paramLabel = "ARG", description = "The program's arguments.")
  List<String> args = new ArrayList<>();

  private final List<Path> inputs = new ArrayList<>();

  GuestProcess start() {
    long limit = BadInputException.check("--memory", () -> Launch.parseMemoryLimit(memory));
    Map<String, byte[]> contents = new TreeMap<>();
    files.forEach(file -> addFiles(file, contents));
    byte[] input = stdin == null ? new byte[0] : read("--stdin", stdin);
    try {
      return GuestProcess.start(new Launch(elf(), args, environment, contents, input, limit));
    } catch (BadProgramException e) {
      throw new BadInputException(program + ": " + e.getMessage());
    }
  }

  /** The host files that {@link #start} read. */
  List<Path> inputs() {
    return inputs;
  }

  private byte[] elf() {
    Path path = Path.of(program);
    if (Files.isRegularFile(path) || program.contains("/")) {
      return read("PROGRAM", path);
    }
    String name = Suggestions.require("file or bundled program", program, Catalogs.bundledNames());
    return Catalogs.bundled(name).orElseThrow().program();
  }

  private void addFiles(String argument, Map<String, byte[]> contents) {
    int colon = argument.lastIndexOf(':');
    if (colon <= 0 || colon == argument.length() - 1) {
      throw new BadInputException(
          "--file: expected HOST:GUEST, such as data/graph.txt:in.txt, but found "
              + argument
              + ".");
    }
    Path host = Path.of(argument.substring(0, colon));
    Path guest = Path.of(argument.substring(colon + 1));
    for (Path file : HostFiles.under("--file", host)) {
      String name = guest.resolve(host.relativize(file)).normalize().toString();
      if (contents.put(name, read("--file", file)) != null) {
        throw new BadInputException("--file: the guest is given " + name + " twice; rename one.");
      }
    }
  }

  private byte[] read(String argument, Path file) {
    inputs.add(file);
    return HostFiles.read(argument, file);
  }
}
