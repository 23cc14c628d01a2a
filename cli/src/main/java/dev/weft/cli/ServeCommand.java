package dev.weft.cli;

import dev.weft.api.settings.ApiSettings;
import dev.weft.cli.console.BadInputException;
import dev.weft.cli.embedded.DataDirectory;
import dev.weft.cli.embedded.Installation;
import dev.weft.cli.embedded.Loopback;
import dev.weft.cli.remote.Endpoint;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "serve",
    description = "Run the whole service on this machine: database, queue, API and dashboard.",
    footer = "%nThe admin token is $WEFT_TOKEN, or else is generated and kept in DIR/token.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class ServeCommand implements Callable<Integer> {

  private static final int MAX_PORT = 65535;

  @Spec CommandSpec command;

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "On 127.0.0.1; 0 picks a free one (default: ${DEFAULT-VALUE}).")
  int port = Endpoint.DEFAULT_PORT;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Where results, programs and logs are kept (default: ~/.local/share/weft).")
  Path location = DataDirectory.defaultLocation(System.getenv());

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "Jobs to run at once (default: one for each core).")
  int workers = Runtime.getRuntime().availableProcessors();

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (port < 0 || port > MAX_PORT) {
      throw new BadInputException("--port must be from 0 to " + MAX_PORT + ", not " + port);
    }
    if (workers < 1) {
      throw new BadInputException("--workers must be at least 1, not " + workers);
    }
    DataDirectory data = DataDirectory.open(location);
    try (Installation installation = new Installation(data)) {
      Loopback.requireFree(port);
      Runtime.getRuntime().addShutdownHook(new Thread(installation::close, "shutdown"));
      String token = tokenFor(data);
      command.commandLine().getErr().println("Starting Postgres, Kafka and the API...");
      announce(installation.start(port, workers, token), token, data);
      new CountDownLatch(1).await();
    } catch (IllegalArgumentException e) {
      throw new BadInputException(String.valueOf(e.getMessage()));
    }
    return ExitCode.OK;
  }

  private static String tokenFor(DataDirectory data) throws IOException {
    String given = System.getenv().getOrDefault("WEFT_TOKEN", "").strip();
    String token = given.isEmpty() ? data.token() : given;
    ApiSettings.requireBearerToken("the admin token", token);
    return token;
  }

  private void announce(String url, String token, DataDirectory data) {
    PrintWriter out = command.commandLine().getOut();
    out.printf(
        "Weft is ready to run %d job%s at once. Ctrl-C stops it.%n",
        workers, workers == 1 ? "" : "s");
    out.println("  Sign in  " + url + "/#token=" + token);
    out.println("  REST     " + url + "/swagger-ui.html");
    out.println("  Data     " + data.root());
    out.println("  Log      " + data.log());
  }
}
