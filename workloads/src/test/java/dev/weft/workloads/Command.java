package dev.weft.workloads;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A host command that has run to its end. */
record Command(int status, String stdout, String stderr) {
  private static final int PATIENCE_MINUTES = 5;

  static Command make(Path directory, String... arguments)
      throws IOException, InterruptedException {
    Command make =
        run(List.of("make", "-s", "--no-print-directory", "-C", directory.toString()), arguments);
    assertThat(make.status).as(make.stderr).isZero();
    return make;
  }

  static Command qemu(Path program, List<String> arguments)
      throws IOException, InterruptedException {
    assertThat(program.toFile().setExecutable(true)).isTrue();
    return run(List.of("qemu-riscv64", program.toString()), arguments.toArray(String[]::new));
  }

  private static Command run(List<String> start, String... arguments)
      throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(start);
    words.addAll(List.of(arguments));
    Path out = Files.createTempFile("weft", ".out");
    Path err = Files.createTempFile("weft", ".err");
    Process process =
        new ProcessBuilder(words).redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)).as("%s ends", words).isTrue();
      return new Command(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }
}
