package dev.weft.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import dev.weft.cli.embedded.EmbeddedKafka;
import dev.weft.cli.embedded.EmbeddedPostgres;
import dev.weft.cli.embedded.Loopback;
import dev.weft.experiment.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;

/** What docker-compose.yml describes, as processes: its commands, and the variables it names. */
final class Deployment implements AutoCloseable {
  static final String WORKER_TOKEN = "worker-token";

  private final Path home;
  private final EmbeddedPostgres postgres;
  private final EmbeddedKafka kafka;
  private final Map<String, String> values = new HashMap<>();
  private final WeftProcess api;
  private final Rest rest;

  Deployment(Path home) throws IOException {
    this.home = home;
    // Without a set-up, Logback prints the broker's debugging output.
    ((Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME)).setLevel(Level.ERROR);
    postgres = EmbeddedPostgres.start(home.resolve("postgres"));
    kafka = EmbeddedKafka.start(home.resolve("kafka"));
    int port = Loopback.freePort();
    rest = new Rest("http://127.0.0.1:" + port, "admin-token");
    values.put("WEFT_ADDRESS", Loopback.ADDRESS);
    values.put("WEFT_PORT", Integer.toString(port));
    values.put("WEFT_API_URL", rest.url());
    values.put("WEFT_DATABASE_URL", postgres.jdbcUrl());
    values.put("WEFT_DATABASE_USER", EmbeddedPostgres.USER);
    values.put("WEFT_DATABASE_PASSWORD", postgres.password());
    values.put("WEFT_KAFKA_SERVERS", kafka.address());
    values.put("WEFT_BLOB_DIR", home.resolve("blobs").toString());
    values.put("WEFT_CACHE_DIR", home.resolve("cache").toString());
    values.put("WEFT_TOKEN", rest.token());
    values.put("WEFT_WORKER_TOKEN", WORKER_TOKEN);
    values.put("WEFT_SLOTS", "1");
    api = start("api", Map.of("WEFT_LEASE", "8"));
  }

  Rest rest() {
    return rest;
  }

  String kafka() {
    return kafka.address();
  }

  JdbcClient database() {
    return JdbcClient.create(
        new DriverManagerDataSource(
            postgres.jdbcUrl(), EmbeddedPostgres.USER, postgres.password()));
  }

  /** Starts one of the compose file's services, with some variables added or changed. */
  WeftProcess start(String name, Map<String, String> changes) throws IOException {
    Path file = Path.of(System.getProperty("weft.root"), "docker-compose.yml");
    Object compose = new Yaml().load(Files.readString(file));
    JsonNode service = Json.read(Json.write(compose), JsonNode.class).at("/services/" + name);
    Map<String, String> variables = new HashMap<>(WeftProcess.QUICK_START);
    for (String variable : service.get("environment").propertyNames()) {
      assertThat(values).containsKey(variable);
      variables.put(variable, values.get(variable));
    }
    variables.putAll(changes);
    WeftProcess process = new WeftProcess(home, variables, service.at("/command/0").asString());
    process.awaitOutput("Started \\w+ in");
    return process;
  }

  @Override
  public void close() throws IOException {
    try (postgres;
        kafka) {
      api.close();
    }
  }
}
