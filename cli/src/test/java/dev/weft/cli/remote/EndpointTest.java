package dev.weft.cli.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Choosing a token opens no connection and looks up no name. */
class EndpointTest {
  @TempDir Path home;
  private Map<String, String> environment;

  @BeforeEach
  void keepAToken() throws IOException {
    Files.writeString(Files.createDirectory(home.resolve("weft")).resolve("token"), "kept\n");
    environment = Map.of("XDG_DATA_HOME", home.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"http://127.0.0.1:8080", "http://localhost:1/", "http://[::1]:2"})
  void theKeptTokenGoesToThisMachine(String server) throws IOException {
    assertThat(Endpoint.of(server, environment).token()).isEqualTo("kept");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"https://lab.invalid", "http://127.0.0.1.invalid", "http://localhost@lab.invalid"})
  void theKeptTokenGoesNowhereElse(String server) {
    assertThatThrownBy(() -> Endpoint.of(server, environment))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("set WEFT_TOKEN");
  }

  @Test
  void aGivenTokenComesFirstAndASignInLinkWillDoForTheServer() throws IOException {
    Endpoint endpoint =
        Endpoint.of(
            "http://127.0.0.1:9/#token=x",
            Map.of("XDG_DATA_HOME", home.toString(), "WEFT_TOKEN", "given"));

    assertThat(endpoint.token()).isEqualTo("given");
    assertThat(endpoint.url()).isEqualTo("http://127.0.0.1:9");
  }

  @ParameterizedTest
  @ValueSource(strings = {"localhost:8080", "ftp://localhost", "http://", "http://localhost:99999"})
  void aServerMustBeAUrl(String server) {
    assertThatThrownBy(() -> Endpoint.of(server, environment)).hasMessageContaining("--server");
  }
}
