package dev.weft.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.experiment.blob.Sha256;
import dev.weft.simcore.mechanism.Mechanism;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.spi.ToolProvider;

/** Builds examples/plugin against simcore alone, with the JDK's tools since Maven is slow. */
final class ExamplePlugin {
  static final Path PROJECT = Path.of(System.getProperty("weft.root"), "examples/plugin");
  static final Path SOURCES = PROJECT.resolve("src/main/java/org/example/queuecap");
  static final Path SPEC = PROJECT.resolve("experiment.yaml");

  private ExamplePlugin() {}

  static Path buildAs(Path jar) throws IOException {
    return buildAs(jar, source -> source);
  }

  /** Builds it with a piece of QueueCap.java replaced. */
  static Path buildAs(Path jar, String piece, String replacement) throws IOException {
    assertThat(SOURCES.resolve("QueueCap.java")).content().contains(piece);
    return buildAs(jar, source -> source.replace(piece, replacement));
  }

  /** The digits of its hash that a model version shows. */
  static String digitsOf(Path jar) throws IOException {
    return Sha256.of(Files.readAllBytes(jar)).substring(0, 12);
  }

  private static Path buildAs(Path jar, UnaryOperator<String> edit) throws IOException {
    Path work = Files.createTempDirectory(jar.getParent(), "build");
    Path source =
        Files.writeString(
            work.resolve("QueueCap.java"),
            edit.apply(Files.readString(SOURCES.resolve("QueueCap.java"))));
    String classes = work.resolve("classes").toString();
    String resources = PROJECT.resolve("src/main/resources").toString();
    URI simcore =
        URI.create("" + Mechanism.class.getProtectionDomain().getCodeSource().getLocation());
    run(
        "javac",
        "-proc:none",
        "-cp",
        "" + Path.of(simcore),
        "-d",
        classes,
        "" + source,
        "" + SOURCES.resolve("Provider.java"));
    run("jar", "--create", "--file", "" + jar, "-C", classes, ".", "-C", resources, ".");
    return jar;
  }

  private static void run(String tool, String... arguments) {
    StringWriter messages = new StringWriter();
    PrintWriter out = new PrintWriter(messages);
    int code = ToolProvider.findFirst(tool).orElseThrow().run(out, out, arguments);
    assertThat(code).as("%s", messages).isZero();
  }
}
