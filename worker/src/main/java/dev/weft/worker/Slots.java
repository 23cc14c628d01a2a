package dev.weft.worker;

import dev.weft.experiment.blob.BlobStore;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.job.JobRunner;
import dev.weft.experiment.wire.Assignment;
import dev.weft.experiment.wire.Event;
import dev.weft.experiment.wire.Messages;
import dev.weft.experiment.wire.Revocation;
import dev.weft.experiment.wire.Ticket;
import dev.weft.experiment.wire.Topics;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.kafka.annotation.KafkaListener;
import org.springframework.kafka.annotation.TopicPartition;

/** The jobs that this worker is running, each on a thread of its own. */
final class Slots {
  private static final Logger LOG = LoggerFactory.getLogger(Slots.class);

  private final Map<Ticket, AtomicBoolean> stopFlags = new ConcurrentHashMap<>();
  private final int count;
  private volatile @Nullable Ticket solitary;
  private final BlobStore blobs;
  private final Reporter reporter;

  Slots(WorkerSettings settings, BlobStore blobs, Reporter reporter) {
    this.count = settings.slotCount();
    this.blobs = blobs;
    this.reporter = reporter;
  }

  List<Ticket> running() {
    return List.copyOf(stopFlags.keySet());
  }

  /** One while a job has the worker to itself. */
  int capacity() {
    return solitary == null ? count : 1;
  }

  /** Tells whether a slot is free, waiting a while for one. */
  synchronized boolean awaitFree(Duration patience) throws InterruptedException {
    if (stopFlags.size() >= capacity()) {
      wait(patience.toMillis());
    }
    return stopFlags.size() < capacity();
  }

  /** Ignores a repeat of a job that is running here. */
  void start(Assignment assignment) {
    Ticket ticket = assignment.ticket();
    if (stopFlags.containsKey(ticket)) {
      return;
    }
    if (assignment.solitary()) {
      handBackAll();
      solitary = ticket;
    }
    AtomicBoolean stop = new AtomicBoolean();
    stopFlags.put(ticket, stop);
    Thread thread = new Thread(() -> occupy(assignment, stop), "job");
    thread.setDaemon(true);
    thread.start();
  }

  private void occupy(Assignment assignment, AtomicBoolean stop) {
    Ticket ticket = assignment.ticket();
    try {
      if (assignment.solitary()) {
        awaitSolitude();
      }
      // The lease comes first, so that a job that kills its worker is charged an attempt.
      reporter.send(new Event.Started(reporter.worker(), ticket));
      run(assignment, stop);
    } catch (RuntimeException | InterruptedException e) {
      LOG.error("Could not report on job {}; the API will send it again", ticket.jobId(), e);
    } finally {
      vacate(ticket);
    }
  }

  private synchronized void awaitSolitude() throws InterruptedException {
    while (stopFlags.size() > 1) {
      wait();
    }
  }

  private void run(Assignment assignment, AtomicBoolean stop) {
    Ticket ticket = assignment.ticket();
    try {
      JobResult result = JobRunner.run(assignment.job(), blobs, stop::get);
      List<String> stored = List.copyOf(result.blobsIn(blobs));
      reporter.send(new Event.Finished(reporter.worker(), ticket, result, stored));
    } catch (CancellationException e) {
      LOG.info("Dropped job {}", ticket.jobId());
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      LOG.warn("Job {} met a setback", ticket.jobId(), e);
      String cause = e instanceof OutOfMemoryError ? JobRunner.heapIsFull() : e.toString();
      reporter.send(
          new Event.Setback(
              ticket, "on " + reporter.worker() + ", " + cause, e instanceof OutOfMemoryError));
    }
  }

  private synchronized void vacate(Ticket ticket) {
    stopFlags.remove(ticket);
    if (ticket.equals(solitary)) {
      solitary = null;
    }
    notifyAll();
  }

  /** A revocation that is missed is sent again in answer to the next heartbeat. */
  @KafkaListener(topicPartitions = @TopicPartition(topic = Topics.REVOCATIONS, partitions = "0"))
  void revoke(ConsumerRecord<String, String> message) {
    Messages.read(message.value(), Revocation.class)
        .filter(revocation -> revocation.worker().equals(reporter.worker()))
        .map(revocation -> stopFlags.get(revocation.ticket()))
        .ifPresent(stop -> stop.set(true));
  }

  /** Stops every job and tells the API, so that another worker need not wait for its lease. */
  void handBackAll() {
    List<Ticket> tickets = running();
    stopFlags.values().forEach(stop -> stop.set(true));
    tickets.forEach(ticket -> reporter.send(new Event.HandedBack(ticket)));
  }
}
