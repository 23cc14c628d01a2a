package dev.weft.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.cli.embedded.DataDirectory;
import dev.weft.cli.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.FileSystemUtils;

/** A real {@code weft serve} on a free port. Tests that leave it running use {@link #shared}. */
public final class RunningService implements AutoCloseable {
  static final String WORKER_TOKEN = "worker-token";
  static final String METRICS_TOKEN = "metrics-token";

  /** Where a service keeps its data, from its home. */
  static final String DATA = ".local/share/weft";

  /** The example plug-in, in the home of the shared service. */
  static final String PLUGIN = "queue-cap.jar";

  private static RunningService shared;

  private final Path home;
  private final WeftProcess process;
  private final String url;
  private final String token;

  RunningService(Path home, Map<String, String> variables, int slots) throws IOException {
    this(home, new WeftProcess(home, variables, "serve", "--port=0", "--workers=" + slots));
  }

  /** Waits for a {@code weft serve} that has been started. */
  RunningService(Path home, WeftProcess process) {
    this.home = home;
    this.process = process;
    Matcher link = process.awaitOutput("(http://127\\.0\\.0\\.1:\\d+)/#token=(\\S+)\n");
    url = link.group(1);
    token = link.group(2);
  }

  /** The one service, with two slots, that is started on first use and stopped with the JVM. */
  public static synchronized RunningService shared() {
    if (shared == null) {
      try {
        Path home = Files.createTempDirectory("weft home ");
        Map<String, String> variables = new HashMap<>(OidcProvider.shared().variables());
        variables.put("WEFT_MAX_UPLOAD", "4MB");
        variables.put("WEFT_WORKER_TOKEN", WORKER_TOKEN);
        variables.put("WEFT_METRICS_TOKEN", METRICS_TOKEN);
        variables.put("WEFT_PLUGINS", ExamplePlugin.buildAs(home.resolve(PLUGIN)).toString());
        variables.putAll(WeftProcess.compilingAsThisJvm());
        shared = new RunningService(home, variables, 2);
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
    return home.resolve(DATA);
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

  /** Runs a command against this server with a token, and checks that it succeeds. */
  String weft(String bearer, String... arguments) throws IOException {
    WeftProcess.Ended ended = start(bearer, arguments).type("").awaitEnd();
    assertThat(ended.code()).as(ended.err()).isZero();
    return ended.out();
  }

  WeftProcess start(String bearer, String... arguments) throws IOException {
    Map<String, String> variables = new HashMap<>(WeftProcess.QUICK_START);
    variables.putAll(Map.of("WEFT_SERVER", url, "WEFT_TOKEN", bearer));
    return new WeftProcess(home, variables, arguments);
  }

  JdbcClient database() throws IOException {
    return JdbcClient.create(EmbeddedPostgres.ofRunning(DataDirectory.postgresIn(data())));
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
