package dev.weft.benchmarks;

import dev.weft.experiment.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs QEMU and {@code ./weft} as a user would, each in a process of its own. */
final class Commands {
  private Commands() {}

  /** The part of {@code weft exec --stats} that benchmarks read. */
  record Stats(long instructions, double hostSeconds) {
    double mips() {
      return instructions / hostSeconds / 1e6;
    }
  }

  static double qemuSeconds(Program program) throws IOException, InterruptedException {
    return seconds(Map.of(), List.of("qemu-riscv64"), program.commandLine());
  }

  static Stats exec(Program program, String... options) throws IOException, InterruptedException {
    Path stats = Files.createTempFile("weft-stats", ".json");
    try {
      List<String> weft =
          Stream.concat(
                  Stream.of("./weft", "exec", "--stats", stats.toString()), Stream.of(options))
              .toList();
      seconds(Map.of(), weft, program.commandLine());
      return Json.read(Files.readString(stats), Stats.class);
    } finally {
      Files.delete(stats);
    }
  }

  /** The wall time of a command, which must succeed. */
  static double seconds(
      Map<String, String> environment, List<String> command, List<String> arguments)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(command.stream(), arguments.stream()).toList())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().putAll(environment);
    long start = System.nanoTime();
    int exitCode = builder.start().waitFor();
    if (exitCode != 0) {
      throw new IOException(String.join(" ", builder.command()) + " exited with code " + exitCode);
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
