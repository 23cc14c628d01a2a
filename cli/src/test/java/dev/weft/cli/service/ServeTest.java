package dev.weft.cli.service;

import static dev.weft.cli.service.WeftProcess.QUICK_START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.cli.embedded.EmbeddedPostgres;
import dev.weft.cli.service.WeftProcess.Ended;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import tools.jackson.databind.JsonNode;

class ServeTest {
  private static final String PID_FILE = "postgres/data/postmaster.pid";

  private final RunningService shared = RunningService.shared();

  @TempDir Path home;

  @Tag("slow")
  @Test
  void afterKillMinusNineResultsAreKeptAndUnfinishedWorkResumes() throws IOException {
    try (RunningService first = new RunningService(home, QUICK_START, 1)) {
      String finished = first.rest().submitSmall();
      first.rest().awaitEnd(finished, "succeeded");
      JsonNode report = first.rest().report(finished);
      String running = first.rest().occupySlot();
      String waiting = first.rest().submitSmall();
      first.rest().awaitFirstJob(waiting, job -> true);
      first.kill();
      assertThat(first.data().resolve(PID_FILE)).exists();

      try (RunningService second = new RunningService(home, QUICK_START, 1)) {
        Rest rest = second.rest();
        assertThat(second.token()).isEqualTo(first.token());
        assertThat(rest.report(finished)).isEqualTo(report);
        assertThat(rest.awaitFirstJob(running, Rest::isRunning).get("setbacks").asInt()).isOne();
        rest.cancel(running);
        rest.awaitEnd(waiting, "succeeded");
      }
      assertThat(first.data().resolve(PID_FILE)).as("Postgres stops with it").doesNotExist();
    }
  }

  @Test
  void aSecondServeOnTheSameDirectoryIsRefused() throws IOException {
    Ended second = WeftProcess.run(shared.home(), QUICK_START, "serve", "--port=0");

    assertThat(second.code()).isOne();
    assertThat(second.err()).contains("another weft serve is using", "--data");
  }

  @Test
  void aBusyPortIsNamed() throws IOException {
    int port = URI.create(shared.url()).getPort();
    Ended second = WeftProcess.run(home, QUICK_START, "serve", "--port=" + port);

    assertThat(second.code()).isOne();
    assertThat(second.err()).contains("cannot listen on port " + port, "--port");
  }

  @Test
  void secretsAreForTheOwnerOnly() throws IOException {
    assertThat(shared.data().resolve("token")).content().isEqualTo(shared.token() + "\n");
    for (String secret : List.of("token", "postgres/password")) {
      assertThat(Files.getPosixFilePermissions(shared.data().resolve(secret)))
          .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }
  }

  @Test
  void postgresIsDurableOnLoopbackAndWantsItsPassword() throws IOException {
    String port = Files.readAllLines(shared.data().resolve(PID_FILE)).get(3);
    String url = "jdbc:postgresql://127.0.0.1:" + port + "/postgres";
    String password = Files.readString(shared.data().resolve("postgres/password")).strip();
    JdbcClient jdbc =
        JdbcClient.create(new DriverManagerDataSource(url, EmbeddedPostgres.USER, password));

    assertThat(List.of("fsync", "synchronous_commit", "listen_addresses"))
        .map(setting -> jdbc.sql("show " + setting).query(String.class).single())
        .containsExactly("on", "on", "127.0.0.1");
    assertThatThrownBy(() -> DriverManager.getConnection(url, EmbeddedPostgres.USER, "wrong"))
        .isInstanceOf(SQLException.class)
        .hasMessageContaining("password authentication failed");
  }
}
