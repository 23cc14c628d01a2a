package dev.weft.api.dispatch;

import dev.weft.api.chores.Loop;
import dev.weft.api.settings.ApiSettings;
import dev.weft.db.Ledger;
import dev.weft.db.jobs.FairShare;
import dev.weft.db.jobs.FairShare.Outgoing;
import dev.weft.db.jobs.Workers;
import dev.weft.db.jobs.Workers.Fleet;
import dev.weft.experiment.wire.Assignment;
import dev.weft.experiment.wire.Ticket;
import dev.weft.experiment.wire.Topics;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.kafka.core.KafkaTemplate;
import org.springframework.stereotype.Component;

/**
 * Keeps a {@link Window} of jobs waiting in Kafka for each model of worker. The rest stay in
 * Postgres, where they can still be cancelled or reordered. A job is marked as sent first; if its
 * message then goes missing, {@link Reconciler} notices.
 */
@Component
final class Dispatcher extends Loop {
  private final Ledger ledger;
  private final Workers workers;
  private final FairShare queue;
  private final Window window;
  private final KafkaTopics topics;
  private final KafkaTemplate<String, String> kafka;
  private final int maxAttempts;

  Dispatcher(
      Ledger ledger,
      Workers workers,
      FairShare queue,
      Window window,
      KafkaTopics topics,
      KafkaTemplate<String, String> kafka,
      ApiSettings settings) {
    super(Duration.ofSeconds(1));
    this.ledger = ledger;
    this.workers = workers;
    this.queue = queue;
    this.window = window;
    this.topics = topics;
    this.kafka = kafka;
    this.maxAttempts = settings.maxAttempts();
  }

  @Override
  protected void turn() {
    ledger.call(this::take).forEach(this::send);
  }

  /**
   * By topic. The count and the taking are one step, so that two APIs do not both fill a window.
   */
  private Map<String, List<Outgoing>> take() {
    Map<String, List<Outgoing>> taken = new HashMap<>();
    for (Fleet fleet : workers.fleets()) {
      int room = window.of(fleet) - fleet.sent();
      if (room > 0) {
        taken.put(Topics.jobs(fleet.model()), queue.take(fleet, room));
      }
    }
    return taken;
  }

  private void send(String topic, List<Outgoing> jobs) {
    topics.require(topic);
    for (Outgoing job : jobs) {
      // Its setbacks may have been the fault of a job beside it, so its last attempt has none.
      boolean solitary = job.crowded() && job.setbacks() >= maxAttempts - 1;
      kafka.send(
          topic,
          Assignment.message(new Ticket(job.id(), job.delivery()), job.definition(), solitary));
    }
  }
}
