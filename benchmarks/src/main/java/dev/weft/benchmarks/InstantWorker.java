package dev.weft.benchmarks;

import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.job.Measurement;
import dev.weft.experiment.job.Model;
import dev.weft.experiment.wire.Assignment;
import dev.weft.experiment.wire.Event;
import dev.weft.experiment.wire.Messages;
import dev.weft.experiment.wire.Ticket;
import dev.weft.experiment.wire.Topics;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.KafkaShareConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Speaks as a worker does, and answers every job at once with the counts of one real run. */
final class InstantWorker implements AutoCloseable {
  private static final String NAME = "instant";
  private static final int SLOTS = 64;

  private final Map<String, Object> settings;
  private final Measurement counts;
  private final Thread thread = new Thread(this::work, NAME);
  private volatile boolean running = true;

  InstantWorker(Map<String, Object> kafka, Measurement counts) {
    this.settings = kafka;
    this.counts = counts;
    thread.start();
  }

  private void work() {
    Map<String, Object> consuming = new HashMap<>(settings);
    consuming.put("group.id", Topics.WORKERS);
    Map<String, Object> producing = new HashMap<>(settings);
    producing.put("compression.type", "gzip");
    Model model = Model.present();
    try (var jobs =
            new KafkaShareConsumer<>(
                consuming, new StringDeserializer(), new StringDeserializer());
        var results =
            new KafkaProducer<>(producing, new StringSerializer(), new StringSerializer())) {
      Consumer<Event> send =
          event -> results.send(new ProducerRecord<>(Topics.RESULTS, Messages.write(event)));
      jobs.subscribe(List.of(Topics.jobs(model.key())));
      Instant nextBeat = Instant.MIN;
      while (running) {
        if (Instant.now().isAfter(nextBeat)) {
          nextBeat = Instant.now().plusSeconds(2);
          send.accept(new Event.Heartbeat(NAME, model, SLOTS, List.of(), 0));
        }
        List<Ticket> tickets = new ArrayList<>();
        jobs.poll(Duration.ofMillis(100))
            .forEach(
                job ->
                    tickets.add(
                        Messages.read(job.value(), Assignment.class).orElseThrow().ticket()));
        tickets.forEach(ticket -> send.accept(new Event.Started(NAME, ticket)));
        // So that the leases are taken before the results come, as with a real job.
        results.flush();
        for (Ticket ticket : tickets) {
          JobResult result = new JobResult(ticket.jobId(), null, null, null, counts, 0);
          send.accept(new Event.Finished(NAME, ticket, result, List.of()));
        }
      }
    }
  }

  @Override
  public void close() {
    running = false;
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
