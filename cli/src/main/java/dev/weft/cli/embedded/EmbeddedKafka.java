package dev.weft.cli.embedded;

import dev.weft.cli.launch.KafkaSecurity;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import kafka.tools.StorageTool;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.springframework.util.FileSystemUtils;

/**
 * A one-node Kafka broker in this process. It starts empty every time: Postgres knows what is left
 * to do, and an empty log needs no recovery after a crash.
 */
public final class EmbeddedKafka implements AutoCloseable {
  private final KafkaRaftServer server;
  private final String address;

  private EmbeddedKafka(KafkaRaftServer server, String address) {
    this.server = server;
    this.address = address;
  }

  /**
   * Starts the broker, replacing whatever is in {@code directory}. Both its ports want the
   * password.
   */
  public static EmbeddedKafka start(Path directory, String password) throws IOException {
    FileSystemUtils.deleteRecursively(directory);
    Files.createDirectories(directory);
    String broker;
    String controller;
    try (ServerSocket first = Loopback.listen(0);
        ServerSocket second = Loopback.listen(0)) {
      broker = Loopback.ADDRESS + ":" + first.getLocalPort();
      controller = Loopback.ADDRESS + ":" + second.getLocalPort();
    }
    Properties settings = fixedSettings();
    settings.setProperty("listeners", "BROKER://" + broker + ",CONTROLLER://" + controller);
    settings.setProperty("controller.quorum.voters", "1@" + controller);
    settings.setProperty("log.dirs", directory.resolve("log").toString());
    format(settings, directory.resolve("server.properties"));
    String login =
        "%s user_%s=\"%s\";".formatted(KafkaSecurity.login(password), KafkaSecurity.USER, password);
    settings.setProperty("listener.name.broker.plain.sasl.jaas.config", login);
    settings.setProperty("listener.name.controller.plain.sasl.jaas.config", login);
    KafkaRaftServer server =
        new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
    server.startup();
    return new EmbeddedKafka(server, broker);
  }

  /** The value for a client's {@code bootstrap.servers}. */
  public String address() {
    return address;
  }

  private static Properties fixedSettings() throws IOException {
    Properties settings = new Properties();
    try (InputStream in = EmbeddedKafka.class.getResourceAsStream("kafka.properties")) {
      settings.load(Objects.requireNonNull(in));
    }
    return settings;
  }

  private static void format(Properties settings, Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      settings.store(out, null);
    }
    String[] arguments = {"format", "--cluster-id=" + Uuid.randomUuid(), "--config=" + file};
    if (StorageTool.execute(arguments, new PrintStream(OutputStream.nullOutputStream())) != 0) {
      throw new IOException("Kafka could not prepare " + file.getParent());
    }
  }

  @Override
  public void close() {
    server.shutdown();
    server.awaitShutdown();
  }
}
