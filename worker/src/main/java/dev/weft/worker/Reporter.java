package dev.weft.worker;

import dev.weft.experiment.job.Model;
import dev.weft.experiment.wire.Event;
import dev.weft.experiment.wire.Messages;
import dev.weft.experiment.wire.Ticket;
import dev.weft.experiment.wire.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.slf4j.LoggerFactory;
import org.springframework.kafka.core.KafkaTemplate;

/** This worker's name and its line to the API. */
final class Reporter {
  /** For an orchestrator's probe: touched in the cache directory at each heartbeat that arrives. */
  private static final String ALIVE = "alive";

  private final KafkaTemplate<String, String> kafka;
  private final Path alive;
  private final Model model = Model.present();
  private final String worker =
      Objects.requireNonNullElse(System.getenv("HOSTNAME"), "worker")
          + "-"
          + UUID.randomUUID().toString().substring(0, 8);

  Reporter(KafkaTemplate<String, String> kafka, WorkerSettings settings) throws IOException {
    this.kafka = kafka;
    this.alive = Files.createDirectories(Path.of(settings.cacheDir())).resolve(ALIVE);
  }

  String worker() {
    return worker;
  }

  Model model() {
    return model;
  }

  /** Returns once the broker has the event. */
  void send(Event event) {
    kafka.send(Topics.RESULTS, Messages.write(event)).join();
  }

  void beat(int slots, List<Ticket> running, Duration idle) {
    send(new Event.Heartbeat(worker, model, slots, running, idle.toMillis()));
    try {
      Files.writeString(alive, worker + "\n");
    } catch (IOException e) {
      LoggerFactory.getLogger(Reporter.class).warn("Cannot write {}: {}", alive, e.toString());
    }
  }
}
