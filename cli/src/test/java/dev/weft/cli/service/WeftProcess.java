package dev.weft.cli.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.awaitility.core.ConditionFactory;

/** The weft command in a JVM of its own, with a home directory of its own. */
public final class WeftProcess implements AutoCloseable {
  /** Only there to turn a hang into a failure. */
  static final Duration PATIENCE = Duration.ofMinutes(10);

  /** Halves the cost of a JVM that simulates little. */
  static final String QUICK_JIT = "-XX:TieredStopAtLevel=1";

  static final Map<String, String> QUICK_START = Map.of("JDK_JAVA_OPTIONS", QUICK_JIT);

  /** What a command left when it ended. */
  public record Ended(int code, String out, String err) {}

  private final Process process;
  private final Path out;
  private final Path err;

  public WeftProcess(Path home, Map<String, String> variables, String... arguments)
      throws IOException {
    this(home, variables, "dev.weft.cli.Weft", List.of(arguments));
  }

  /** Runs another main class of the same class path. */
  WeftProcess(Path home, Map<String, String> variables, String main, List<String> arguments)
      throws IOException {
    this(home, variables, java(main, arguments.contains("serve")), arguments);
  }

  /** Runs it through a launcher: some words that stand for {@code weft}. */
  WeftProcess(
      Path home, Map<String, String> variables, List<String> launcher, List<String> arguments)
      throws IOException {
    out = Files.createTempFile(home, "process", ".out");
    err = Files.createTempFile(home, "process", ".err");
    List<String> command = new ArrayList<>(launcher);
    command.addAll(arguments);
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
    builder.environment().keySet().removeIf(name -> name.matches("(WEFT|XDG)_.*"));
    builder.environment().put("HOME", home.toString());
    builder.environment().putAll(variables);
    process = builder.start();
  }

  /** With the options that the launcher gives. */
  private static List<String> java(String main, boolean serves) {
    Path config = Path.of(System.getProperty("weft.root"), "config");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseParallelGC", "-Dfile.encoding=UTF-8"));
    command.add("@" + config.resolve("simulation.options"));
    if (serves) {
      command.add("@" + config.resolve("serve.options"));
    }
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main));
    return command;
  }

  /** For a process that has long simulations to run only when this JVM has too. */
  static Map<String, String> compilingAsThisJvm() {
    boolean isQuick = ManagementFactory.getRuntimeMXBean().getInputArguments().contains(QUICK_JIT);
    return isQuick ? QUICK_START : Map.of();
  }

  /** Runs a command to its end. */
  public static Ended run(Path home, Map<String, String> variables, String... arguments)
      throws IOException {
    try (WeftProcess command = new WeftProcess(home, variables, arguments)) {
      return command.awaitEnd();
    }
  }

  /** Gives it all of its standard input. */
  WeftProcess type(String input) throws IOException {
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    }
    return this;
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** Sends it a signal, such as STOP. */
  void signal(String name) throws IOException {
    Process kill = new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start();
    assertThat(kill.onExit().join().exitValue()).isZero();
  }

  static ConditionFactory patiently() {
    return await().atMost(PATIENCE).pollInterval(Duration.ofMillis(200));
  }

  Ended awaitEnd() {
    process.onExit().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
    return new Ended(process.exitValue(), read(out), read(err));
  }

  /** Waits for standard output to hold a match. */
  Matcher awaitOutput(String regex) {
    Pattern pattern = Pattern.compile(regex);
    patiently().until(() -> !process.isAlive() || pattern.matcher(read(out)).find());
    Matcher match = pattern.matcher(read(out));
    assertThat(match.find()).as("%s in:%n%s%s", regex, read(out), read(err)).isTrue();
    return match;
  }

  /** As {@code kill -9}. */
  void kill() {
    process.destroyForcibly();
    awaitEnd();
  }

  /** As {@code kill}. */
  @Override
  public void close() {
    process.destroy();
    try {
      awaitEnd();
    } finally {
      process.destroyForcibly();
    }
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
