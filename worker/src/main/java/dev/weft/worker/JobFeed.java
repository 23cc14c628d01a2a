package dev.weft.worker;

import dev.weft.experiment.wire.Assignment;
import dev.weft.experiment.wire.Messages;
import dev.weft.experiment.wire.Topics;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.ShareConsumer;
import org.apache.kafka.common.errors.WakeupException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.kafka.core.ConsumerFactory;
import org.springframework.kafka.core.DefaultShareConsumerFactory;
import org.springframework.kafka.core.ShareConsumerFactory;

/**
 * Fetches one job whenever a slot is free.
 *
 * <p>A listener container would fetch ahead, and a fetched job would then wait behind a long one
 * while other workers idle. Here Kafka is asked only for what can start at once, and is told at
 * once that the message is dealt with: from then on the lease in Postgres guards the job.
 */
final class JobFeed implements SmartLifecycle {
  private static final Logger LOG = LoggerFactory.getLogger(JobFeed.class);
  private static final Duration LOOK_FOR_STOP = Duration.ofMillis(250);

  /**
   * Long, since each poll asks for a message anew. One that starts just as the last one's answer
   * comes in gets a second job too, which then waits unseen in the consumer until a slot is free.
   */
  private static final Duration POLL = Duration.ofMinutes(1);

  private final ShareConsumerFactory<String, String> consumers;
  private final Slots slots;
  private final Reporter reporter;
  private final Heartbeat heartbeat;
  private final CompletableFuture<Void> ended = new CompletableFuture<>();
  private volatile boolean running;
  private volatile @Nullable ShareConsumer<String, String> connected;

  JobFeed(ConsumerFactory<?, ?> kafka, Slots slots, Reporter reporter) {
    Map<String, Object> settings = new HashMap<>(kafka.getConfigurationProperties());
    // A share group keeps these on the broker, and refuses them here.
    settings.remove(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG);
    settings.remove(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG);
    settings.remove(ConsumerConfig.ISOLATION_LEVEL_CONFIG);
    settings.put(ConsumerConfig.SHARE_ACQUIRE_MODE_CONFIG, "record_limit");
    settings.put(ConsumerConfig.MAX_POLL_RECORDS_CONFIG, 1);
    settings.put(ConsumerConfig.MAX_POLL_INTERVAL_MS_CONFIG, Integer.MAX_VALUE);
    settings.put(ConsumerConfig.CONNECTIONS_MAX_IDLE_MS_CONFIG, Integer.MAX_VALUE);
    this.consumers = new DefaultShareConsumerFactory<>(settings);
    this.slots = slots;
    this.reporter = reporter;
    heartbeat = new Heartbeat(slots, reporter);
  }

  @Override
  public void start() {
    running = true;
    heartbeat.start();
    new Thread(this::feedUntilStopped, "job-feed").start();
  }

  private void feedUntilStopped() {
    try {
      while (running) {
        try {
          feed();
        } catch (WakeupException e) {
          break;
        } catch (RuntimeException | OutOfMemoryError e) {
          LOG.error("Lost the job feed, and will reconnect", e);
          Thread.sleep(Heartbeat.PERIOD.toMillis());
        }
      }
      heartbeat.stop();
      slots.handBackAll();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      ended.complete(null);
    }
  }

  private void feed() throws InterruptedException {
    try (ShareConsumer<String, String> consumer =
        consumers.createShareConsumer(Topics.WORKERS, reporter.worker())) {
      consumer.subscribe(List.of(Topics.jobs(reporter.model().key())));
      connected = consumer;
      while (running) {
        if (slots.awaitFree(LOOK_FOR_STOP)) {
          startNext(consumer);
        }
      }
    }
  }

  private void startNext(ShareConsumer<String, String> consumer) {
    heartbeat.awaitingJob();
    ConsumerRecords<String, String> messages = consumer.poll(POLL);
    if (messages.isEmpty()) {
      return;
    }
    heartbeat.gotJob();
    for (ConsumerRecord<String, String> message : messages) {
      Messages.read(message.value(), Assignment.class).ifPresent(slots::start);
    }
    consumer.commitSync();
  }

  @Override
  public void stop() {
    stop(() -> {});
    ended.join();
  }

  /** Spring waits for the callback only so long, so a broker that is down cannot block exit. */
  @Override
  public void stop(Runnable stopped) {
    running = false;
    Optional.ofNullable(connected).ifPresent(ShareConsumer::wakeup);
    ended.thenRun(stopped);
  }

  @Override
  public boolean isRunning() {
    return running;
  }
}
