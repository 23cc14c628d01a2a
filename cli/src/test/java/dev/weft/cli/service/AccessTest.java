package dev.weft.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.experiment.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class AccessTest {
  static final Path OPENAPI = Path.of(System.getProperty("weft.root"), "openapi.json");

  record Route(String method, String path) {}

  private final RunningService service = RunningService.shared();
  private final Rest stranger = new Rest(service.url(), "");

  /** Every operation in the OpenAPI document. */
  static Stream<Route> routes() throws IOException {
    JsonNode paths = Json.read(Files.readString(OPENAPI), JsonNode.class).get("paths");
    return paths
        .propertyStream()
        .flatMap(
            path ->
                path.getValue().propertyNames().stream()
                    .map(
                        method ->
                            new Route(
                                method.toUpperCase(Locale.ROOT),
                                path.getKey().replaceAll("\\{\\w+}", "0".repeat(64)))));
  }

  @ParameterizedTest
  @MethodSource("routes")
  void everyRouteNeedsTheRightToken(Route route) {
    Rest guesser = new Rest(service.url(), service.token() + "0");

    assertThat(stranger.send(route.method(), route.path()).status()).isEqualTo(401);
    assertThat(guesser.send(route.method(), route.path()).status()).isEqualTo(401);
    assertThat(service.rest().send(route.method(), route.path()).status()).isIn(200, 404, 415, 422);
  }

  @Test
  void aStrangerIsToldWhatToSend() {
    Rest.Reply reply = stranger.get(Rest.EXPERIMENTS);

    assertThat(reply.faults(401)).containsExactly("Authorization");
    assertThat(reply.header("WWW-Authenticate")).isEqualTo("Bearer");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/v3/api-docs", "/swagger-ui/index.html", "/actuator/health/readiness"})
  void descriptionsAndProbesAreOpenUnderAStrictPolicy(String path) {
    Rest.Reply reply = stranger.get(path);

    assertThat(reply.status()).isEqualTo(200);
    assertThat(reply.header("Content-Security-Policy")).contains("script-src 'self';");
  }
}
