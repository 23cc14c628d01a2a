package dev.weft.api.dispatch;

import dev.weft.api.settings.ApiSettings;
import dev.weft.db.JobQueue;
import dev.weft.db.JobQueue.Lease;
import dev.weft.db.Ledger;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.wire.Event;
import dev.weft.experiment.wire.Messages;
import dev.weft.experiment.wire.Revocation;
import dev.weft.experiment.wire.Ticket;
import dev.weft.experiment.wire.Topics;
import java.time.Instant;
import java.util.ArrayList;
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
  private final Reconciler reconciler;
  private final Planning planning;
  private final Dispatcher dispatcher;
  private final KafkaTemplate<String, String> kafka;
  private final ApiSettings settings;

  Intake(
      Ledger ledger,
      JobQueue queue,
      Reconciler reconciler,
      Planning planning,
      Dispatcher dispatcher,
      KafkaTemplate<String, String> kafka,
      ApiSettings settings) {
    this.ledger = ledger;
    this.queue = queue;
    this.reconciler = reconciler;
    this.planning = planning;
    this.dispatcher = dispatcher;
    this.kafka = kafka;
    this.settings = settings;
  }

  @KafkaListener(topics = Topics.RESULTS)
  void receive(List<ConsumerRecord<String, String>> batch) {
    for (Revocation revocation : ledger.call(() -> applyAll(batch))) {
      kafka.send(Topics.REVOCATIONS, Json.write(revocation));
    }
    dispatcher.wake();
    planning.wake();
  }

  private List<Revocation> applyAll(List<ConsumerRecord<String, String>> batch) {
    List<Revocation> revocations = new ArrayList<>();
    for (ConsumerRecord<String, String> message : batch) {
      Instant sentAt = Instant.ofEpochMilli(message.timestamp());
      Messages.read(message.value(), Event.class)
          .ifPresent(event -> apply(event, sentAt, revocations));
    }
    return revocations;
  }

  private void apply(Event event, Instant sentAt, List<Revocation> revocations) {
    if (event instanceof Event.Heartbeat heartbeat) {
      renewLeases(heartbeat, revocations);
      reconciler.heardFrom(heartbeat, sentAt);
    } else if (event instanceof Event.Finished finished) {
      finish(finished);
    } else if (event instanceof Event.Setback setback) {
      Ticket ticket = setback.ticket();
      queue.setBack(ticket.jobId(), ticket.delivery(), setback.cause(), settings.maxAttempts());
    } else if (event instanceof Event.HandedBack handedBack) {
      queue.takeBack(handedBack.ticket().jobId(), handedBack.ticket().delivery());
    } else if (event instanceof Event.Tick tick) {
      reconciler.tickReturned(tick);
    }
  }

  private void finish(Event.Finished finished) {
    JobResult result = finished.result();
    if (result.failure() == null) {
      queue.succeed(result.jobId(), finished.worker(), Json.write(result), result.hostSeconds());
    } else {
      queue.fail(finished.ticket().jobId(), finished.ticket().delivery(), result.failure());
    }
  }

  private void renewLeases(Event.Heartbeat heartbeat, List<Revocation> revocations) {
    for (Ticket ticket : heartbeat.running()) {
      Lease lease = new Lease(ticket.jobId(), ticket.delivery(), heartbeat.worker());
      if (!queue.hold(lease, settings.lease())) {
        revocations.add(new Revocation(heartbeat.worker(), ticket));
      }
    }
  }
}
