package dev.weft.cli.launch;

import dev.weft.experiment.spec.LocalFiles;
import dev.weft.simcore.text.TextLines;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.common.security.plain.PlainLoginModule;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;

/** How both roles prove themselves to Kafka, as settings for every client that Spring makes. */
public final class KafkaSecurity {
  /** The SASL user that {@code WEFT_KAFKA_PASSWORD} belongs to. */
  public static final String USER = "weft";

  private KafkaSecurity() {}

  /** Returns the client settings for a password in SASL/PLAIN. */
  public static Map<String, Object> forPassword(String password) {
    return Map.of(
        "security.protocol", "SASL_PLAINTEXT",
        "sasl.mechanism", "PLAIN",
        "sasl.jaas.config", login(password) + ";");
  }

  /** Returns a JAAS entry, without its closing semicolon. */
  public static String login(String password) {
    String quoted = password.replace("\\", "\\\\").replace("\"", "\\\"");
    return "%s required username=\"%s\" password=\"%s\""
        .formatted(PlainLoginModule.class.getName(), USER, quoted);
  }

  /** The file's settings win, so it can add TLS to a password or replace the mechanism. */
  static PropertySource<?> of(Map<String, String> variables) throws IOException {
    Map<String, Object> settings = new HashMap<>();
    String password = variables.getOrDefault("WEFT_KAFKA_PASSWORD", "");
    if (!password.isEmpty()) {
      settings.putAll(forPassword(password));
    }
    String file = variables.getOrDefault("WEFT_KAFKA_CONFIG", "");
    if (!file.isEmpty()) {
      read(Path.of(file))
          .forEach((key, value) -> settings.put(key.toString(), value.toString().strip()));
    }
    Map<String, Object> prefixed = new HashMap<>();
    settings.forEach((key, value) -> prefixed.put("spring.kafka.properties[" + key + "]", value));
    return new MapPropertySource("kafka-security", prefixed);
  }

  private static Properties read(Path file) throws IOException {
    StringBuilder text = new StringBuilder();
    try (InputStream in = Files.newInputStream(file)) {
      TextLines lines = new TextLines(file.toString(), in);
      for (String line = lines.next(); line != null; line = lines.next()) {
        text.append(line).append('\n');
      }
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "WEFT_KAFKA_CONFIG: cannot read " + file + ": " + LocalFiles.reason(e), e);
    }
    Properties settings = new Properties();
    settings.load(new StringReader(text.toString()));
    return settings;
  }
}
