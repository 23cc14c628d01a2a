package dev.weft.benchmarks;

import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.linux.Launch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * One of the third-party programs, with the repeat count that makes it about 3G instructions long.
 */
record Program(String name, int repeats) {
  static final List<Program> ALL =
      List.of(
          new Program("js", 205),
          new Program("jpeg", 279),
          new Program("sparse", 342),
          new Program("paths", 700));

  Path path() {
    return Path.of("build", "programs", name).toAbsolutePath();
  }

  List<String> commandLine() {
    return List.of(path().toString(), String.valueOf(repeats));
  }

  GuestProcess start() throws IOException {
    return GuestProcess.start(Launch.of(Files.readAllBytes(path()), String.valueOf(repeats)));
  }
}
