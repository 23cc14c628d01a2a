package dev.weft.api.dispatch;

import dev.weft.api.settings.ApiSettings;
import dev.weft.db.jobs.Workers;
import org.springframework.stereotype.Component;

/**
 * How many jobs to leave waiting in Kafka: enough that no slot waits for the API, and no more,
 * since what has been sent can no longer give way to another group.
 */
@Component
class Window {
  private static final double LOOKAHEAD_SECONDS = 0.5;
  private static final int SLOTS_PER_SPARE = 16;

  private final int limit;

  /** The jobs taken of late, each fading by a factor of e in a second. That makes it a rate. */
  private double recent;

  private long updatedAt = System.nanoTime();

  Window(ApiSettings settings) {
    this.limit = settings.dispatchWindow();
  }

  synchronized void jobsStarted(int count) {
    long now = System.nanoTime();
    recent = recent * Math.exp((updatedAt - now) / 1e9) + count;
    updatedAt = now;
  }

  synchronized int of(Workers.Fleet fleet) {
    jobsStarted(0);
    int free = Math.max(0, fleet.slots() - fleet.running());
    int spare = 1 + fleet.slots() / SLOTS_PER_SPARE + (int) (recent * LOOKAHEAD_SECONDS);
    return Math.min(limit, free + spare);
  }
}
