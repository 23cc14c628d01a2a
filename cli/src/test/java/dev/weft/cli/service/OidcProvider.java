package dev.weft.cli.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.weft.cli.embedded.Loopback;
import dev.weft.experiment.json.Json;
import java.io.IOException;
import java.net.CookieManager;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An OpenID Connect provider on loopback, and a browser that signs in through it. */
final class OidcProvider {
  private static final String CLIENT = "weft";
  private static OidcProvider shared;

  private final RSAKey key = new RSAKeyGenerator(2048).generate();
  private final String issuer;
  private volatile String idToken = "";

  private OidcProvider() throws IOException, JOSEException {
    HttpServer server = HttpServer.create(new InetSocketAddress(Loopback.ADDRESS, 0), 0);
    issuer = "http://" + Loopback.ADDRESS + ":" + server.getAddress().getPort();
    server.createContext("/", this::answer);
    server.start();
  }

  static synchronized OidcProvider shared() throws IOException {
    try {
      shared = shared == null ? new OidcProvider() : shared;
      return shared;
    } catch (JOSEException e) {
      throw new IOException(e);
    }
  }

  Map<String, String> variables() {
    return Map.of(
        "WEFT_OIDC_ISSUER", issuer, "WEFT_OIDC_CLIENT", CLIENT, "WEFT_OIDC_SECRET", "secret");
  }

  /** Follows the redirects from {@code start}, and returns the fragment that the dashboard gets. */
  String signIn(String start, String email, boolean verified) throws Exception {
    HttpClient browser = HttpClient.newBuilder().cookieHandler(new CookieManager()).build();
    Map<String, String> asked = new HashMap<>();
    for (String parameter : redirectFrom(browser, start).getRawQuery().split("&")) {
      asked.put(parameter.split("=", 2)[0], parameter.split("=", 2)[1]);
    }
    JWTClaimsSet claims =
        new JWTClaimsSet.Builder()
            .issuer(issuer)
            .audience(CLIENT)
            .subject(email)
            .issueTime(new Date())
            .expirationTime(Date.from(Instant.now().plusSeconds(600)))
            .claim("nonce", asked.get("nonce"))
            .claim("email", email)
            .claim("email_verified", verified)
            .build();
    SignedJWT token = new SignedJWT(new JWSHeader(JWSAlgorithm.RS256), claims);
    token.sign(new RSASSASigner(key));
    idToken = token.serialize();
    String back = URLDecoder.decode(asked.get("redirect_uri"), UTF_8);
    return redirectFrom(browser, back + "?code=c&state=" + asked.get("state")).getFragment();
  }

  private static URI redirectFrom(HttpClient browser, String url) throws Exception {
    HttpResponse<String> response =
        browser.send(
            HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).as(response.body()).isEqualTo(302);
    return URI.create(response.headers().firstValue("Location").orElseThrow());
  }

  private void answer(HttpExchange exchange) throws IOException {
    Object document =
        switch (exchange.getRequestURI().getPath()) {
          case "/keys" -> new JWKSet(key.toPublicJWK()).toJSONObject();
          case "/token" -> Map.of("access_token", "a", "token_type", "Bearer", "id_token", idToken);
          default ->
              Map.of(
                  "issuer",
                  issuer,
                  "authorization_endpoint",
                  issuer + "/authorize",
                  "token_endpoint",
                  issuer + "/token",
                  "jwks_uri",
                  issuer + "/keys",
                  "subject_types_supported",
                  List.of("public"),
                  "response_types_supported",
                  List.of("code"),
                  "id_token_signing_alg_values_supported",
                  List.of("RS256"));
        };
    byte[] body = Json.write(document).getBytes(UTF_8);
    exchange.getResponseHeaders().set("Content-Type", "application/json");
    exchange.sendResponseHeaders(200, body.length);
    try (exchange) {
      exchange.getResponseBody().write(body);
    }
  }
}
