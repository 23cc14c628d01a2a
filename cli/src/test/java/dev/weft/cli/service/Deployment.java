package dev.weft.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import dev.weft.cli.embedded.EmbeddedPostgres;
import dev.weft.cli.embedded.Loopback;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** What docker-compose.yml describes, as processes: its commands, and the variables it names. */
final class Deployment implements AutoCloseable {
  private final Path home;
  private final Broker broker;
  private final int postgresPort = Loopback.freePort();
  private final Map<String, String> values = new HashMap<>();
  private final Map<String, String> additions = new HashMap<>(WeftProcess.QUICK_START);
  private final List<WeftProcess> started = new ArrayList<>();
  private final Rest rest = anotherPort();
  private EmbeddedPostgres postgres;

  /** Starts Postgres and Kafka. */
  Deployment(Path home, boolean kafkaTls) throws IOException {
    this.home = home;
    // Without a set-up, Logback prints the debugging output of Kafka's clients.
    ((Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME)).setLevel(Level.ERROR);
    broker = new Broker(home.resolve("kafka"), kafkaTls);
    startPostgres();
    values.put("WEFT_ADDRESS", Loopback.ADDRESS);
    values.put("WEFT_PORT", "0");
    values.put("WEFT_API_URL", rest.url());
    values.put("WEFT_DATABASE_URL", postgres.jdbcUrl());
    values.put("WEFT_DATABASE_USER", EmbeddedPostgres.USER);
    values.put("WEFT_DATABASE_PASSWORD", postgres.password());
    values.put("WEFT_KAFKA_SERVERS", broker.address());
    values.put("WEFT_KAFKA_PASSWORD", Broker.PASSWORD);
    values.put("WEFT_BLOB_DIR", home.resolve("blobs").toString());
    values.put("WEFT_CACHE_DIR", home.resolve("cache").toString());
    values.put("WEFT_TOKEN", rest.token());
    values.put("WEFT_WORKER_TOKEN", RunningService.WORKER_TOKEN);
    values.put("WEFT_METRICS_TOKEN", "");
    values.put("WEFT_SLOTS", "1");
    additions.put("WEFT_LEASE", "8");
    if (kafkaTls) {
      additions.put("WEFT_KAFKA_CONFIG", broker.clientFile().toString());
    }
  }

  /** The address of the API that workers fetch blobs from. */
  Rest rest() {
    return rest;
  }

  static Rest anotherPort() throws IOException {
    return new Rest("http://127.0.0.1:" + Loopback.freePort(), "admin-token");
  }

  Broker broker() {
    return broker;
  }

  JdbcClient database() {
    return JdbcClient.create(postgres.dataSource());
  }

  Connection connect() throws SQLException {
    return postgres.dataSource().getConnection();
  }

  WeftProcess startApi(Rest at, Map<String, String> changes) throws IOException {
    Map<String, String> variables = new HashMap<>(changes);
    variables.put("WEFT_PORT", Integer.toString(URI.create(at.url()).getPort()));
    return ready(launch("api", variables));
  }

  /** Its name in the lists of jobs and workers starts with {@code host}. */
  WeftProcess startWorker(String host, Map<String, String> changes) throws IOException {
    Map<String, String> variables = new HashMap<>(changes);
    variables.putAll(Map.of("HOSTNAME", host, "WEFT_CACHE_DIR", cacheOf(host).toString()));
    return ready(launch("worker", variables));
  }

  Path cacheOf(String host) {
    return home.resolve("cache-" + host);
  }

  /** Starts one of the compose file's services, with some variables added or changed. */
  WeftProcess launch(String name, Map<String, String> changes) throws IOException {
    JsonNode service = Compose.service(name);
    Map<String, String> variables = new HashMap<>(additions);
    for (String variable : service.get("environment").propertyNames()) {
      assertThat(values).containsKey(variable);
      variables.put(variable, values.get(variable));
    }
    variables.putAll(changes);
    WeftProcess process = new WeftProcess(home, variables, service.at("/command/0").asString());
    started.add(process);
    return process;
  }

  /** As {@code kill -9} of the server and all its processes. */
  void killPostgres() throws IOException {
    long pid =
        Long.parseLong(Files.readAllLines(home.resolve("postgres/data/postmaster.pid")).get(0));
    ProcessHandle server = ProcessHandle.of(pid).orElseThrow();
    List<ProcessHandle> all = Stream.concat(Stream.of(server), server.descendants()).toList();
    all.forEach(ProcessHandle::destroyForcibly);
    WeftProcess.patiently().until(() -> all.stream().allMatch(it -> it.info().command().isEmpty()));
  }

  void startPostgres() throws IOException {
    postgres = EmbeddedPostgres.start(home.resolve("postgres"), postgresPort);
  }

  private static WeftProcess ready(WeftProcess process) {
    process.awaitOutput("Started \\w+ in");
    return process;
  }

  @Override
  public void close() throws IOException {
    started.forEach(WeftProcess::kill);
    broker.close();
    postgres.close();
  }
}
