package dev.weft.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What one {@code weft} command, run in this JVM, printed and returned. */
record Invocation(int code, String out, String err) {
  static Invocation weft(Object... args) {
    PrintStream realOut = System.out;
    PrintStream realErr = System.err;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    System.setOut(new PrintStream(out));
    System.setErr(new PrintStream(err));
    try {
      int code = Weft.execute(Stream.of(args).map(Object::toString).toArray(String[]::new));
      return new Invocation(code, out.toString(UTF_8), err.toString(UTF_8));
    } finally {
      System.setOut(realOut);
      System.setErr(realErr);
    }
  }

  /** Builds probe.c into a directory. */
  static Path compileProbe(Path directory) throws IOException, InterruptedException {
    Path source = Path.of(System.getProperty("weft.root"), "cli/src/test/resources/probe.c");
    Path program = directory.resolve("probe");
    Process compiler =
        new ProcessBuilder("riscv64-linux-gnu-gcc", "-static", "-o", "" + program, "" + source)
            .redirectErrorStream(true)
            .start();
    String messages = new String(compiler.getInputStream().readAllBytes(), UTF_8);
    assertThat(compiler.waitFor()).as(messages).isZero();
    return program;
  }
}
