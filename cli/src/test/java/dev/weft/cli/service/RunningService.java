package dev.weft.cli.service;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** A real {@code weft serve} on a free port. Tests that leave it running use {@link #shared}. */
public final class RunningService implements AutoCloseable {
  private static RunningService shared;

  private final Path home;
  private final WeftProcess process;
  private final String url;
  private final String token;

  RunningService(Path home, Map<String, String> variables, int slots) throws IOException {
    this.home = home;
    process = new WeftProcess(home, variables, "serve", "--port=0", "--workers=" + slots);
    Matcher link = process.awaitOutput("(http://127\\.0\\.0\\.1:\\d+)/#token=(\\S+)\n");
    url = link.group(1);
    token = link.group(2);
  }

  /** The one service, with two slots, that is started on first use and stopped with the JVM. */
  public static synchronized RunningService shared() {
    if (shared == null) {
      try {
        Path home = Files.createTempDirectory("weft home ");
        shared = new RunningService(home, Map.of("WEFT_MAX_UPLOAD", "4MB"), 2);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      Runtime.getRuntime().addShutdownHook(new Thread(shared::closeAndDelete));
    }
    return shared;
  }

  public String url() {
    return url;
  }

  public String token() {
    return token;
  }

  public String signInLink() {
    return url + "/#token=" + token;
  }

  Path home() {
    return home;
  }

  Path data() {
    return home.resolve(".local/share/weft");
  }

  Rest rest() {
    return new Rest(url, token);
  }

  /** Runs {@code weft submit} as the service's owner would, with no token given. */
  WeftProcess.Ended submit(Path spec, String... options) throws IOException {
    Stream<String> command = Stream.of("submit", spec.toString(), "--server=" + url);
    String[] arguments = Stream.concat(command, Stream.of(options)).toArray(String[]::new);
    return WeftProcess.run(home, WeftProcess.QUICK_START, arguments);
  }

  void kill() {
    process.kill();
  }

  @Override
  public void close() {
    process.close();
  }

  private void closeAndDelete() {
    close();
    FileSystemUtils.deleteRecursively(home.toFile());
  }
}
