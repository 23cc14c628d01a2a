package dev.weft.worker;

import dev.weft.experiment.json.Json;
import dev.weft.experiment.wire.Event;
import dev.weft.experiment.wire.Topics;
import java.util.Objects;
import java.util.UUID;
import org.springframework.kafka.core.KafkaTemplate;

/** This worker's name and its line to the API. */
final class Reporter {
  private final KafkaTemplate<String, String> kafka;
  private final String worker =
      Objects.requireNonNullElse(System.getenv("HOSTNAME"), "worker")
          + "-"
          + UUID.randomUUID().toString().substring(0, 8);

  Reporter(KafkaTemplate<String, String> kafka) {
    this.kafka = kafka;
  }

  String worker() {
    return worker;
  }

  /** Returns once the broker has the event. */
  void send(Event event) {
    kafka.send(Topics.RESULTS, Json.write(event)).join();
  }
}
