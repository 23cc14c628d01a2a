package dev.weft.cli.remote;

import dev.weft.cli.embedded.DataDirectory;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A server's address, and the token to show it.
 *
 * @param tokenSource where the token came from, for messages
 */
public record Endpoint(String url, String token, String tokenSource) {
  public static final int DEFAULT_PORT = 8080;

  /** By spelling, not by look-up: a name that resolves to this machine now may not next time. */
  private static final Pattern LOOPBACK = Pattern.compile("(?i)localhost|127(\\.\\d+){3}|\\[::1]");

  /** Takes the token from {@code WEFT_TOKEN} or, for this machine only, from {@code weft serve}. */
  public static Endpoint of(String server, Map<String, String> environment) throws IOException {
    URI address = parse(server);
    String url = urlOf(address);
    String given = environment.getOrDefault("WEFT_TOKEN", "").strip();
    if (!given.isEmpty()) {
      return checked(url, given, "$WEFT_TOKEN");
    }
    if (!LOOPBACK.matcher(address.getHost()).matches()) {
      throw new RefusedException(
          "set WEFT_TOKEN to your token for " + url + "; weft login prints one");
    }
    Path file = DataDirectory.tokenFile(DataDirectory.defaultLocation(environment));
    if (!Files.isReadable(file)) {
      throw new RefusedException(
          "there is no token in $WEFT_TOKEN or "
              + file
              + ". Start weft serve; if it runs with --data DIR, set WEFT_TOKEN from DIR/token.");
    }
    return checked(url, Files.readString(file).strip(), file.toString());
  }

  /** For signing in, which needs no token. */
  public static Endpoint anonymous(String server) throws RefusedException {
    return new Endpoint(urlOf(parse(server)), "", "");
  }

  private static String urlOf(URI address) {
    return address.getScheme()
        + "://"
        + address.getRawAuthority()
        + address.getRawPath().replaceAll("/+$", "");
  }

  private static URI parse(String server) throws RefusedException {
    String remedy = "--server: \"" + server + "\" is not a URL such as http://127.0.0.1:8080";
    try {
      URI address = new URI(server);
      if (!server.matches("https?://.*")
          || address.getHost() == null
          || address.getPort() > 0xffff) {
        throw new RefusedException(remedy);
      }
      return address;
    } catch (URISyntaxException e) {
      throw new RefusedException(remedy);
    }
  }

  private static Endpoint checked(String url, String token, String source) throws RefusedException {
    if (!token.matches("\\p{Graph}+")) {
      throw new RefusedException(source + " does not hold a token; copy it from the sign-in link");
    }
    return new Endpoint(url, token, source);
  }

  /** Keeps the token out of messages. */
  @Override
  public String toString() {
    return url;
  }
}
