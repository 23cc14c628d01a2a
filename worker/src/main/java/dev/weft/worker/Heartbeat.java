package dev.weft.worker;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells the API what this worker is running, and how long a slot of it has waited for a job. */
final class Heartbeat {
  static final Duration PERIOD = Duration.ofSeconds(2);

  private static final Logger LOG = LoggerFactory.getLogger(Heartbeat.class);

  private final Slots slots;
  private final Reporter reporter;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(beats -> new Thread(beats, "heartbeat"));

  /** By {@link System#nanoTime}. */
  private volatile @Nullable Long idleSince;

  Heartbeat(Slots slots, Reporter reporter) {
    this.slots = slots;
    this.reporter = reporter;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A beat logs its own failure.
  void start() {
    timer.scheduleWithFixedDelay(this::beat, 0, PERIOD.toMillis(), TimeUnit.MILLISECONDS);
  }

  void awaitingJob() {
    if (idleSince == null) {
      idleSince = System.nanoTime();
    }
  }

  void gotJob() {
    idleSince = null;
  }

  /** The last one says that the worker has no slots. */
  void stop() throws InterruptedException {
    timer.shutdown();
    timer.awaitTermination(Long.MAX_VALUE, TimeUnit.NANOSECONDS);
    reporter.beat(0, List.of(), Duration.ZERO);
  }

  private void beat() {
    Long since = idleSince;
    try {
      reporter.beat(
          slots.capacity(),
          slots.running(),
          Duration.ofNanos(since == null ? 0 : System.nanoTime() - since));
    } catch (RuntimeException | OutOfMemoryError e) {
      LOG.error("Could not send a heartbeat", e);
    }
  }
}
