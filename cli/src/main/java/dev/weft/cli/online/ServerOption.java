package dev.weft.cli.online;

import dev.weft.cli.embedded.Loopback;
import dev.weft.cli.remote.Connection;
import dev.weft.cli.remote.Endpoint;
import java.io.IOException;
import picocli.CommandLine.Option;

/** The server that a command talks to. */
public final class ServerOption {
  static final String TOKEN =
      "%nThe token is $WEFT_TOKEN, or else the one that weft serve keeps on this machine.";
  static final String GROUP = "The group to act for (default: the first that you joined).";

  private static final String LOCAL = "http://" + Loopback.ADDRESS + ":" + Endpoint.DEFAULT_PORT;

  @Option(
      names = "--server",
      paramLabel = "URL",
      description = "Default: $WEFT_SERVER, or else " + LOCAL + ".")
  String url = System.getenv().getOrDefault("WEFT_SERVER", LOCAL);

  public Connection connect() throws IOException {
    return new Connection(Endpoint.of(url, System.getenv()));
  }
}
