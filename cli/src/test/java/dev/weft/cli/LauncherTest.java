package dev.weft.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher's decisions, in a small checkout whose Maven and JDK only record their calls. */
class LauncherTest {
  @TempDir Path directory;
  private Path checkout;
  private Path tools;

  @BeforeEach
  void makeCheckout() throws Exception {
    checkout = Files.createDirectories(directory.toRealPath().resolve("my checkout"));
    Files.copy(
        Path.of(System.getProperty("weft.root"), "weft"),
        checkout.resolve("weft"),
        StandardCopyOption.COPY_ATTRIBUTES);
    Files.writeString(checkout.resolve("pom.xml"), "");
    Files.writeString(
        Files.createDirectories(checkout.resolve("cli/src/main")).resolve("A.java"), "");
    Files.createSymbolicLink(directory.resolve("link"), Path.of("my checkout", "weft"));

    tools = Files.createDirectories(directory.resolve("bin"));
    String link =
        "for t in bash cksum dirname find flock mkdir perl readlink rm sleep sort; do"
            + " p=$(command -v $t) && ln -s \"$p\" .; done";
    new ProcessBuilder("sh", "-c", link).directory(tools.toFile()).start().waitFor();
    tool("java", "printf '[%s]' \"$@\"");
    tool("javac", "echo javac 17.0.1");
    tool("mvn", "echo from maven; echo >>builds; sleep 0.2; mkdir -p cli/target/lib");
  }

  @Test
  void buildsOnStandardErrorThenRunsThroughALinkWithArgumentsIntact() throws Exception {
    Invocation run = finish(start("run", "a b", "*"));

    assertThat(run.err()).contains("from maven");
    assertThat(run.out())
        .doesNotContain("maven")
        .endsWith(
            "[-XX:+UseParallelGC][-Xmx1g][-Da=*][-cp]["
                + checkout
                + "/cli/target/lib/*][dev.weft.cli.Weft][run][a b][*]");
  }

  @Test
  void buildsAgainOnlyWhenASourceIsChangedOrDeleted() throws Exception {
    finish(start());
    assertThat(finish(start()).err()).isEmpty();
    Files.writeString(checkout.resolve("cli/src/main/A.java"), "changed");
    finish(start());
    Files.delete(checkout.resolve("cli/src/main/A.java"));
    finish(start());

    assertThat(checkout.resolve("builds")).content().hasLineCount(3);
  }

  @Test
  void twoAtOnceBuildOnce() throws Exception {
    for (Process process : List.of(start(), start())) {
      assertThat(finish(process).code()).isZero();
    }

    assertThat(checkout.resolve("builds")).content().hasLineCount(1);
  }

  @Test
  void failedBuildRunsNothing() throws Exception {
    tool("mvn", "mkdir -p cli/target/lib; exit 1");

    assertThat(List.of(finish(start()), finish(start())))
        .allMatch(run -> run.code() == 1 && run.out().isEmpty());
  }

  @Test
  void inAnArchiveItBuildsNothingAndNeedsOnlyJava() throws Exception {
    for (Path absent :
        List.of(checkout.resolve("pom.xml"), tools.resolve("javac"), tools.resolve("mvn"))) {
      Files.delete(absent);
    }
    assertThat(finish(start("run")).err()).contains("cannot find " + checkout + "/lib");

    Files.createDirectory(checkout.resolve("lib"));
    Invocation run = finish(start("run"));

    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .contains("[@" + checkout + "/config/simulation.options]")
        .endsWith("[" + checkout + "/lib/*][dev.weft.cli.Weft][run]");
  }

  @ParameterizedTest
  @CsvSource({"java, JDK", "javac, JDK", "mvn, Maven", "node, Node.js"})
  void namesAMissingTool(String tool, String name) throws Exception {
    Files.createDirectory(checkout.resolve("frontend"));
    Files.deleteIfExists(tools.resolve(tool));

    Invocation run = finish(start());

    assertThat(run.code()).isOne();
    assertThat(run.err()).contains(name).hasLineCount(1);
  }

  private void tool(String name, String body) throws IOException {
    Path script = Files.writeString(tools.resolve(name), "#!/bin/sh\n" + body + "\n");
    assertThat(script.toFile().setExecutable(true)).isTrue();
  }

  private Process start(String... args) throws IOException {
    ProcessBuilder launcher = new ProcessBuilder("./link").directory(directory.toFile());
    launcher.command().addAll(List.of(args));
    launcher.environment().clear();
    launcher.environment().putAll(Map.of("PATH", "" + tools, "WEFT_JAVA_OPTS", "-Xmx1g -Da=*"));
    return launcher.start();
  }

  private static Invocation finish(Process process) throws Exception {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Invocation(process.waitFor(), out, err);
  }
}
