package dev.weft.cli.embedded;

import dev.weft.cli.launch.Role;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.slf4j.LoggerFactory;
import org.springframework.context.ConfigurableApplicationContext;

/** Postgres, Kafka, the API and a worker, started together and stopped in reverse. */
public final class Installation implements AutoCloseable {
  private final DataDirectory data;
  private final Deque<AutoCloseable> started = new ArrayDeque<>();

  public Installation(DataDirectory data) {
    this.data = data;
    started.push(data);
  }

  /**
   * Starts everything and returns the API's URL. The applications get the same variables as they
   * would on separate machines.
   *
   * @param port 0 for any free one
   */
  public synchronized String start(int port, int slots, String token) throws IOException {
    LogFile.open(data.log());
    CompilerBudget.favourTheSimulator();
    Map<String, String> variables = new HashMap<>(System.getenv());
    // SERVER_ADDRESS, SPRING_DATASOURCE_URL and the like are meant for other programs.
    variables.keySet().removeIf(name -> !name.startsWith("WEFT_"));
    variables.put("WEFT_ADDRESS", Loopback.ADDRESS);
    variables.put("WEFT_PORT", Integer.toString(port));
    variables.put("WEFT_TOKEN", token);
    variables.putIfAbsent("WEFT_WORKER_TOKEN", Secrets.generate());
    variables.put("WEFT_BLOB_DIR", data.blobs().toString());
    variables.put("WEFT_CACHE_DIR", data.workerCache().toString());
    variables.put("WEFT_SLOTS", Integer.toString(slots));
    variables.put("WEFT_EMBEDDED_WORKERS", "true");
    startServers(variables);

    ConfigurableApplicationContext api = keep(Role.api().withoutShutdownHook().start(variables));
    String url =
        "http://" + Loopback.ADDRESS + ":" + api.getEnvironment().getProperty("local.server.port");
    variables.put("WEFT_API_URL", url);
    keep(Role.worker().withoutShutdownHook().start(variables));
    return url;
  }

  private void startServers(Map<String, String> variables) throws IOException {
    FutureTask<EmbeddedPostgres> starting =
        new FutureTask<>(() -> EmbeddedPostgres.start(data.postgres()));
    new Thread(starting, "postgres-start").start();
    try {
      String password = Secrets.generate();
      variables.remove("WEFT_KAFKA_CONFIG");
      variables.put("WEFT_KAFKA_PASSWORD", password);
      variables.put(
          "WEFT_KAFKA_SERVERS", keep(EmbeddedKafka.start(data.kafka(), password)).address());
    } finally {
      // Even if Kafka failed, Postgres must be waited for, so that it is stopped.
      EmbeddedPostgres postgres = keep(await(starting));
      variables.put("WEFT_DATABASE_URL", postgres.jdbcUrl());
      variables.put("WEFT_DATABASE_USER", EmbeddedPostgres.USER);
      variables.put("WEFT_DATABASE_PASSWORD", postgres.password());
    }
  }

  private static <T> T await(FutureTask<T> task) throws IOException {
    try {
      return task.get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted while starting", e);
    }
  }

  private <T extends AutoCloseable> T keep(T part) {
    started.push(part);
    return part;
  }

  /** Waits for a start that is under way, so that nothing is left running. */
  @Override
  public synchronized void close() {
    while (!started.isEmpty()) {
      try {
        started.pop().close();
      } catch (Exception e) {
        LoggerFactory.getLogger(Installation.class).error("A part did not stop cleanly", e);
      }
    }
  }
}
