package dev.weft.api.dispatch;

import dev.weft.api.chores.Loop;
import dev.weft.api.settings.ApiSettings;
import dev.weft.db.jobs.JobQueue;
import dev.weft.db.jobs.JobQueue.Lease;
import dev.weft.db.jobs.Workers;
import dev.weft.experiment.wire.Event;
import dev.weft.experiment.wire.Messages;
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
  static final Duration PATIENCE = Duration.ofSeconds(10);

  private final JobQueue queue;
  private final Workers workers;
  private final Window window;
  private final KafkaTopics topics;
  private final KafkaTemplate<String, String> kafka;
  private final QueueMetrics metrics;
  private final ApiSettings settings;

  Reconciler(
      JobQueue queue,
      Workers workers,
      Window window,
      KafkaTopics topics,
      KafkaTemplate<String, String> kafka,
      QueueMetrics metrics,
      ApiSettings settings) {
    super(Duration.ofSeconds(2));
    this.queue = queue;
    this.workers = workers;
    this.window = window;
    this.topics = topics;
    this.kafka = kafka;
    this.metrics = metrics;
    this.settings = settings;
  }

  @Override
  protected void turn() {
    String tick = Messages.write(new Event.Tick(queue.now().toEpochMilli()));
    try {
      kafka.send(Topics.RESULTS, tick).join();
    } catch (RuntimeException e) {
      topics.declare();
      throw e;
    }
  }

  /** Called once all that workers had sent by then has been read. */
  void caughtUpTo(Instant time) {
    expireLeases(
        time, lease -> "worker " + lease.worker() + " died or fell silent while running it");
    workers.forgetSilentSince(time.minus(settings.lease()));
    queue.takeBackStranded();
    // A topic has one partition, so a message that a much later one has passed is lost.
    queue.takeBackOvertaken(PATIENCE);
    // A window that has shrunk leaves jobs in Kafka that would keep other groups waiting.
    for (Workers.Fleet fleet : workers.fleets()) {
      if (fleet.sent() > window.of(fleet)) {
        queue.takeBackUnclaimed(fleet.model(), time.minus(PATIENCE), window.of(fleet));
      }
    }
  }

  /**
   * An idle worker proves a message lost. Time does not: behind busy ones it may wait for hours.
   */
  void workerWasIdle(String model, Instant time) {
    queue.takeBackUnclaimed(model, time.minus(PATIENCE), 0);
  }

  private void expireLeases(Instant time, Function<Lease, String> cause) {
    for (Lease lease : queue.leasesEndingBefore(time)) {
      queue.setBack(lease.id(), lease.delivery(), cause.apply(lease), true, settings.maxAttempts());
      metrics.leaseExpired();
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
      workers.forgetSilentSince(afterEveryLease);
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
