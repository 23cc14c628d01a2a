package dev.weft.api.dispatch;

import dev.weft.api.settings.ApiSettings;
import dev.weft.db.JobQueue;
import dev.weft.db.JobQueue.Outgoing;
import dev.weft.experiment.job.Job;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.wire.Assignment;
import dev.weft.experiment.wire.Ticket;
import dev.weft.experiment.wire.Topics;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.kafka.core.KafkaTemplate;
import org.springframework.stereotype.Component;

/**
 * Keeps a window of jobs waiting in Kafka. The rest stay in Postgres, where they can still be
 * cancelled or reordered. A job is marked as sent first; if its message then goes missing, {@link
 * Reconciler} notices.
 */
@Component
final class Dispatcher extends Loop {
  private final JobQueue queue;
  private final KafkaTemplate<String, String> kafka;
  private final int window;
  private final AtomicInteger claims = new AtomicInteger();

  Dispatcher(JobQueue queue, KafkaTemplate<String, String> kafka, ApiSettings settings) {
    super(Duration.ofSeconds(1));
    this.queue = queue;
    this.kafka = kafka;
    this.window = settings.dispatchWindow();
  }

  /** Refills the window ahead of the period only once a quarter has gone, to send in batches. */
  void jobsClaimed(int count) {
    if (claims.addAndGet(count) >= Math.max(1, window / 4)) {
      wake();
    }
  }

  @Override
  void turn() {
    claims.set(0);
    for (Outgoing job : queue.takeToSend(window)) {
      Ticket ticket = new Ticket(job.id(), job.delivery());
      Assignment assignment = new Assignment(ticket, Json.read(job.definition(), Job.class));
      kafka.send(Topics.JOBS, Json.write(assignment));
    }
  }
}
