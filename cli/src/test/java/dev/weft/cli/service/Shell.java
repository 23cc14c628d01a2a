package dev.weft.cli.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs the host's tools. */
final class Shell {
  private Shell() {}

  /** Checks that a command succeeds, and returns all that it printed. */
  static String run(Path directory, Object... words) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(Stream.of(words).map(Object::toString).toList());
    Process process = builder.directory(directory.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.onExit().join().exitValue())
        .as("%s%n%s", builder.command(), output)
        .isZero();
    return output;
  }
}
