package dev.weft.cli.online;

import dev.weft.cli.console.BadInputException;
import dev.weft.cli.remote.Connection;
import dev.weft.cli.remote.Endpoint;
import dev.weft.cli.remote.Server;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** For a command that works here unless it is given a server. */
public final class OptionalServer {
  @Option(
      names = "--server",
      paramLabel = "URL",
      description = "Do it on this server, and not here.")
  @Nullable String url;

  @Option(names = "--group", paramLabel = "NAME", description = ServerOption.GROUP)
  @Nullable String group;

  public @Nullable Server ifNamed() throws IOException {
    if (url == null && group != null) {
      throw new BadInputException("--group needs --server.");
    }
    return url == null
        ? null
        : new Server(new Connection(Endpoint.of(url, System.getenv())), group);
  }
}
