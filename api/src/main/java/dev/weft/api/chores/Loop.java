package dev.weft.api.chores;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;

/**
 * A chore on a thread of its own. Waking it keeps latency low; its period picks up what another
 * process did, and retries after an outage.
 */
public abstract class Loop implements SmartLifecycle {
  private static final int STOP_SECONDS = 10;

  private final Logger log = LoggerFactory.getLogger(getClass());
  private final AtomicBoolean woken = new AtomicBoolean();
  private final Duration period;
  private volatile @Nullable ScheduledExecutorService thread;

  protected Loop(Duration period) {
    this.period = period;
  }

  protected abstract void turn();

  /** Asks for a turn soon. Requests made before it starts are met by that one turn. */
  public synchronized void wake() {
    if (thread != null && !woken.getAndSet(true)) {
      thread.execute(this::guardedTurn);
    }
  }

  private void guardedTurn() {
    woken.set(false);
    try {
      turn();
    } catch (RuntimeException | OutOfMemoryError e) {
      log.error("Failed, and will try again", e);
    }
  }

  @Override
  public synchronized void start() {
    thread =
        Executors.newSingleThreadScheduledExecutor(
            chore -> new Thread(chore, getClass().getSimpleName()));
    thread.scheduleWithFixedDelay(this::guardedTurn, 0, period.toMillis(), TimeUnit.MILLISECONDS);
  }

  @Override
  public void stop() {
    ScheduledExecutorService stopping;
    synchronized (this) {
      stopping = thread;
      thread = null;
    }
    if (stopping != null) {
      stopping.shutdown();
      try {
        stopping.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @Override
  public boolean isRunning() {
    return thread != null;
  }
}
