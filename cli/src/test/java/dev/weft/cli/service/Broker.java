package dev.weft.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.cli.embedded.Loopback;
import dev.weft.cli.launch.KafkaSecurity;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import kafka.tools.StorageTool;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Kafka as docker-compose.yml sets it up, in a process of its own on loopback. */
final class Broker implements AutoCloseable {
  static final String PASSWORD = "kafka-password";

  private static final String STORE_PASSWORD = "store-password";

  private final Path home;
  private final Path settingsFile;
  private final String address = Loopback.ADDRESS + ":" + Loopback.freePort();
  private final Properties tls = new Properties();
  private WeftProcess process;

  Broker(Path directory, boolean withTls) throws IOException {
    home = Files.createDirectories(directory);
    settingsFile = home.resolve("server.properties");
    Properties settings = composeSettings();
    if (withTls) {
      addTls(settings);
    }
    save(settings, settingsFile);
    save(tls, clientFile());
    String[] format = {"format", "--cluster-id=" + Uuid.randomUuid(), "--config=" + settingsFile};
    assertThat(StorageTool.execute(format, new PrintStream(OutputStream.nullOutputStream())))
        .isZero();
    start();
  }

  void start() throws IOException {
    // Without a set-up, Logback prints the broker's debugging output.
    Path quiet =
        Files.writeString(
            home.resolve("logback.xml"), "<configuration><root level='off'/></configuration>");
    String options = WeftProcess.QUICK_JIT + " -Dlogback.configurationFile=" + quiet;
    process =
        new WeftProcess(
            home,
            Map.of("JDK_JAVA_OPTIONS", options),
            "kafka.Kafka",
            List.of(settingsFile.toString()));
  }

  void kill() {
    process.kill();
  }

  String address() {
    return address;
  }

  /** For {@code WEFT_KAFKA_CONFIG}. */
  Path clientFile() {
    return home.resolve("client.properties");
  }

  Map<String, Object> clientSettings() {
    Map<String, Object> settings = new HashMap<>(KafkaSecurity.forPassword(PASSWORD));
    settings.put("bootstrap.servers", address);
    tls.forEach((key, value) -> settings.put(key.toString(), value));
    return settings;
  }

  void produce(String topic, List<String> messages) {
    try (var kafka =
        new KafkaProducer<>(clientSettings(), new StringSerializer(), new StringSerializer())) {
      messages.forEach(message -> kafka.send(new ProducerRecord<>(topic, message)));
    }
  }

  /** All that a topic holds; nothing if it does not exist. */
  List<String> messages(String topic) {
    List<String> messages = new ArrayList<>();
    try (var kafka =
        new KafkaConsumer<>(clientSettings(), new StringDeserializer(), new StringDeserializer())) {
      if (kafka.listTopics().containsKey(topic)) {
        TopicPartition only = new TopicPartition(topic, 0);
        kafka.assign(List.of(only));
        kafka.seekToBeginning(List.of(only));
        long end = kafka.endOffsets(List.of(only)).get(only);
        while (kafka.position(only) < end) {
          kafka.poll(Duration.ofMillis(200)).forEach(message -> messages.add(message.value()));
        }
      }
    }
    return messages;
  }

  /** The image turns KAFKA_LOG_DIRS into log.dirs, and so on. */
  private Properties composeSettings() throws IOException {
    String controller = Loopback.ADDRESS + ":" + Loopback.freePort();
    Properties settings = new Properties();
    for (var variable : Compose.service("kafka").get("environment").properties()) {
      settings.setProperty(
          variable.getKey().replace("KAFKA_", "").replace('_', '.').toLowerCase(Locale.ROOT),
          variable
              .getValue()
              .asString()
              .replaceAll("\\$\\{WEFT_KAFKA_PASSWORD.*?}", PASSWORD)
              .replaceAll("(kafka)?:9092", address)
              .replace("localhost:9093", controller)
              .replace("/var/lib/kafka", home.toString()));
    }
    return settings;
  }

  private void addTls(Properties settings) throws IOException {
    String store = home.resolve("broker.p12").toString();
    Process keytool =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=broker",
                "-ext",
                "san=ip:" + Loopback.ADDRESS,
                "-keystore",
                store,
                "-storepass",
                STORE_PASSWORD)
            .start();
    assertThat(keytool.onExit().join().exitValue()).isZero();
    tls.putAll(Map.of("ssl.truststore.location", store, "ssl.truststore.password", STORE_PASSWORD));
    settings.putAll(tls);
    settings.putAll(
        Map.of("ssl.keystore.location", store, "ssl.keystore.password", STORE_PASSWORD));
    settings.compute(
        "listener.security.protocol.map",
        (key, map) -> map.toString().replace("SASL_PLAINTEXT", "SASL_SSL"));
    tls.put("security.protocol", "SASL_SSL");
  }

  private static void save(Properties settings, Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      settings.store(out, null);
    }
  }

  @Override
  public void close() {
    kill();
  }
}
