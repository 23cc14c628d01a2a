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

  /** What a batch calls for once it is committed. */
  private static final class Sequel {
    final List<Revocation> revocations = new ArrayList<>();

    /** Counts renewed leases as well, which errs towards keeping the window full. */
    int claims;

    boolean anyEnded;
    boolean anyReturned;
  }

  @KafkaListener(topics = Topics.RESULTS)
  void receive(List<ConsumerRecord<String, String>> batch) {
    Sequel sequel = ledger.call(() -> applyAll(batch));
    for (Revocation revocation : sequel.revocations) {
      kafka.send(Topics.REVOCATIONS, Json.write(revocation));
    }
    dispatcher.jobsClaimed(sequel.claims);
    if (sequel.anyReturned) {
      dispatcher.wake();
    }
    if (sequel.anyEnded) {
      planning.wake();
    }
  }

  private Sequel applyAll(List<ConsumerRecord<String, String>> batch) {
    Sequel sequel = new Sequel();
    for (ConsumerRecord<String, String> message : batch) {
      Instant sentAt = Instant.ofEpochMilli(message.timestamp());
      Messages.read(message.value(), Event.class).ifPresent(event -> apply(event, sentAt, sequel));
    }
    return sequel;
  }

  private void apply(Event event, Instant sentAt, Sequel sequel) {
    if (event instanceof Event.Heartbeat heartbeat) {
      renewLeases(heartbeat, sequel.revocations);
      reconciler.heardFrom(heartbeat, sentAt);
      sequel.claims += heartbeat.running().size();
    } else if (event instanceof Event.Finished finished) {
      finish(finished);
      sequel.anyEnded = true;
    } else if (event instanceof Event.Setback setback) {
      Ticket ticket = setback.ticket();
      queue.setBack(ticket.jobId(), ticket.delivery(), setback.cause(), settings.maxAttempts());
      sequel.anyReturned = true;
    } else if (event instanceof Event.HandedBack handedBack) {
      queue.takeBack(handedBack.ticket().jobId(), handedBack.ticket().delivery());
      sequel.anyReturned = true;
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
