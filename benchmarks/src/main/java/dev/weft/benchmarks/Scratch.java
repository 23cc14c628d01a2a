package dev.weft.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A benchmark's directory under build/, which is deleted when it is closed. */
record Scratch(Path directory) implements AutoCloseable {
  static Scratch create() throws IOException {
    Path build = Files.createDirectories(Path.of("build").toAbsolutePath());
    return new Scratch(Files.createTempDirectory(build, "scratch"));
  }

  Path resolve(String name) {
    return directory.resolve(name);
  }

  /** Writes a spec whose workloads are the third-party programs, at a part of their length. */
  Path spec(int shortenedBy, String rest) throws IOException {
    String workloads =
        Program.ALL.stream()
            .map(
                program ->
                    "  %s: {program: ../programs/%1$s, args: ['%s']}\n"
                        .formatted(program.name(), program.repeats() / shortenedBy))
            .collect(Collectors.joining());
    return Files.writeString(resolve("spec.yaml"), "workloads:\n" + workloads + rest);
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(directory)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
