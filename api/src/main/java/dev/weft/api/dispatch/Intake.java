package dev.weft.api.dispatch;

import dev.weft.api.settings.ApiSettings;
import dev.weft.db.Ledger;
import dev.weft.db.jobs.JobQueue;
import dev.weft.db.jobs.JobQueue.Lease;
import dev.weft.db.jobs.Workers;
import dev.weft.experiment.wire.Event;
import dev.weft.experiment.wire.Messages;
import dev.weft.experiment.wire.Revocation;
import dev.weft.experiment.wire.Ticket;
import dev.weft.experiment.wire.Topics;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.springframework.kafka.annotation.KafkaListener;
import org.springframework.kafka.core.KafkaTemplate;
import org.springframework.stereotype.Component;

/** Writes what workers report to Postgres, one transaction for each batch of messages. */
@Component
class Intake {
  private final Ledger ledger;
  private final JobQueue queue;
  private final Workers workers;
  private final Reconciler reconciler;
  private final Window window;
  private final Dispatcher dispatcher;
  private final Planning planning;
  private final KafkaTemplate<String, String> kafka;
  private final QueueMetrics metrics;
  private final ApiSettings settings;

  Intake(
      Ledger ledger,
      JobQueue queue,
      Workers workers,
      Reconciler reconciler,
      Window window,
      Dispatcher dispatcher,
      Planning planning,
      KafkaTemplate<String, String> kafka,
      QueueMetrics metrics,
      ApiSettings settings) {
    this.ledger = ledger;
    this.queue = queue;
    this.workers = workers;
    this.reconciler = reconciler;
    this.window = window;
    this.dispatcher = dispatcher;
    this.planning = planning;
    this.kafka = kafka;
    this.metrics = metrics;
    this.settings = settings;
  }

  /** What a batch calls for once it is committed. */
  private record Sequel(List<Lease> refused, boolean slotsChanged) {}

  @KafkaListener(topics = Topics.RESULTS)
  void receive(List<ConsumerRecord<String, String>> batch) {
    News news = new News(batch);
    Sequel sequel = ledger.call(() -> apply(news));
    for (Lease lease : sequel.refused()) {
      Ticket ticket = new Ticket(lease.id(), lease.delivery());
      kafka.send(Topics.REVOCATIONS, Messages.write(new Revocation(lease.worker(), ticket)));
    }
    metrics.count(news);
    window.jobsStarted(news.starts);
    if (sequel.slotsChanged() || news.starts + news.setbacks.size() + news.handedBack.size() > 0) {
      dispatcher.wake();
    }
    if (news.successes.size() + news.failures.size() + news.setbacks.size() > 0) {
      planning.wake();
    }
  }

  private Sequel apply(News news) {
    boolean slotsChanged = workers.seen(news.workers.values());
    queue.succeed(news.successes.values());
    List<Lease> refused = queue.hold(news.leases(), settings.lease());
    for (Event.Finished failed : news.failures) {
      Ticket ticket = failed.ticket();
      queue.fail(ticket.jobId(), ticket.delivery(), String.valueOf(failed.result().failure()));
    }
    for (Event.Setback setback : news.setbacks) {
      Ticket ticket = setback.ticket();
      queue.setBack(
          ticket.jobId(),
          ticket.delivery(),
          setback.cause(),
          setback.crowded(),
          settings.maxAttempts());
    }
    news.handedBack.forEach(ticket -> queue.takeBack(ticket.jobId(), ticket.delivery()));
    news.idleAt.forEach(reconciler::workerWasIdle);
    if (news.tick != null) {
      reconciler.caughtUpTo(news.tick);
    }
    return new Sequel(refused, slotsChanged);
  }
}
