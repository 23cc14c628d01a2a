package dev.weft.api.dispatch;

import dev.weft.db.jobs.JobQueue.Lease;
import dev.weft.db.jobs.JobQueue.Success;
import dev.weft.db.jobs.Workers;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.wire.Event;
import dev.weft.experiment.wire.Messages;
import dev.weft.experiment.wire.Ticket;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/**
 * A batch of messages, sorted by what is to be done with them. Their order within a batch does not
 * matter, as long as leases are renewed before any is found to have expired.
 */
final class News {
  final Map<String, Success> successes = new LinkedHashMap<>();
  final List<Event.Finished> failures = new ArrayList<>();
  final List<Event.Setback> setbacks = new ArrayList<>();
  final List<Ticket> handedBack = new ArrayList<>();
  final Map<String, Workers.Worker> workers = new HashMap<>();

  /** By model, the last time at which one of its workers had long been waiting for a job. */
  final Map<String, Instant> idleAt = new HashMap<>();

  int starts;
  @Nullable Instant tick;

  private final Set<Lease> leases = new LinkedHashSet<>();

  News(List<ConsumerRecord<String, String>> batch) {
    for (ConsumerRecord<String, String> message : batch) {
      Instant sentAt =
          Instant.ofEpochMilli(Math.min(message.timestamp(), System.currentTimeMillis()));
      Messages.read(message.value(), Event.class).ifPresent(event -> sort(event, sentAt));
    }
  }

  /** Those that are asked for, leaving out the jobs that have succeeded since. */
  List<Lease> leases() {
    return leases.stream().filter(lease -> !successes.containsKey(lease.id())).toList();
  }

  private void sort(Event event, Instant sentAt) {
    if (event instanceof Event.Heartbeat heartbeat) {
      hear(heartbeat, sentAt);
    } else if (event instanceof Event.Started started) {
      askForLease(started.worker(), started.ticket());
      starts++;
    } else if (event instanceof Event.Finished finished) {
      finish(finished);
    } else if (event instanceof Event.Setback setback) {
      setbacks.add(setback);
    } else if (event instanceof Event.HandedBack returned) {
      handedBack.add(returned.ticket());
    } else if (event instanceof Event.Tick returned) {
      tick = Instant.ofEpochMilli(returned.epochMillis());
    }
  }

  private void hear(Event.Heartbeat heartbeat, Instant sentAt) {
    String name = heartbeat.worker();
    String model = heartbeat.model().key();
    workers.put(
        name,
        new Workers.Worker(
            name, model, Json.write(heartbeat.model().versions()), heartbeat.slots()));
    heartbeat.running().forEach(ticket -> askForLease(name, ticket));
    if (heartbeat.idleMillis() >= Reconciler.PATIENCE.toMillis()) {
      idleAt.put(model, sentAt);
    }
  }

  private void askForLease(String worker, Ticket ticket) {
    leases.add(new Lease(ticket.jobId(), ticket.delivery(), worker));
  }

  private void finish(Event.Finished finished) {
    JobResult result = finished.result();
    if (result.succeeded()) {
      successes.putIfAbsent(
          result.jobId(),
          new Success(
              result.jobId(),
              finished.worker(),
              Json.write(result),
              result.hostSeconds(),
              finished.stored()));
    } else {
      failures.add(finished);
    }
  }
}
