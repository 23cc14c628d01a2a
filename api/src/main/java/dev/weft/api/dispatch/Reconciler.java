package dev.weft.api.dispatch;

import dev.weft.api.settings.ApiSettings;
import dev.weft.db.JobQueue;
import dev.weft.db.JobQueue.Lease;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.wire.Event;
import dev.weft.experiment.wire.Topics;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Function;
import org.springframework.kafka.core.KafkaTemplate;
import org.springframework.stereotype.Component;

/** Queues again the jobs that have neither a result, a live lease, nor a message on its way. */
@Component
final class Reconciler extends Loop {
  /** A waiting worker gets a message in milliseconds; one that takes this long is lost. */
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private final JobQueue queue;
  private final KafkaTemplate<String, String> kafka;
  private final ApiSettings settings;

  Reconciler(JobQueue queue, KafkaTemplate<String, String> kafka, ApiSettings settings) {
    super(Duration.ofSeconds(2));
    this.queue = queue;
    this.kafka = kafka;
    this.settings = settings;
  }

  @Override
  void turn() {
    kafka.send(Topics.RESULTS, Json.write(new Event.Tick(queue.now().toEpochMilli()))).join();
  }

  void tickReturned(Event.Tick tick) {
    expireLeases(
        Instant.ofEpochMilli(tick.epochMillis()),
        lease -> "worker " + lease.worker() + " died or fell silent while running it");
  }

  /** Only an idle worker proves a message lost: behind busy ones, a job may wait for hours. */
  void heardFrom(Event.Heartbeat heartbeat, Instant sentAt) {
    if (heartbeat.idleMillis() >= PATIENCE.toMillis()) {
      queue.takeBackUnclaimed(sentAt, PATIENCE);
    }
  }

  private void expireLeases(Instant time, Function<Lease, String> cause) {
    for (Lease lease : queue.leasesEndingBefore(time)) {
      queue.setBack(lease.id(), lease.delivery(), cause.apply(lease), settings.maxAttempts());
    }
  }

  /** Starts before jobs are sent or results read, and stops after. */
  @Override
  public int getPhase() {
    return 0;
  }

  /** With embedded workers there is no need to wait: whatever is out died with the last process. */
  @Override
  public void start() {
    if (settings.embeddedWorkers()) {
      Instant afterEveryLease = queue.now().plus(Duration.ofDays(365));
      expireLeases(afterEveryLease, lease -> "weft serve was killed while running it");
      queue.takeBackAll();
    }
    super.start();
  }

  @Override
  public void stop() {
    super.stop();
    if (settings.embeddedWorkers()) {
      queue.takeBackAll();
    }
  }
}
