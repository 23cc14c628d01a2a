package dev.weft.api.dispatch;

import dev.weft.db.jobs.Workers;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/**
 * The queue, for Prometheus. Gauges are of the whole installation, and counters of this process.
 */
@Component
class QueueMetrics {
  private final MeterRegistry registry;
  private final Workers workers;

  QueueMetrics(MeterRegistry registry, Workers workers) {
    this.registry = registry;
    this.workers = workers;
    gauge(
        "weft.jobs.open",
        "Jobs that experiments wait for, running ones included",
        Workers.Totals::openJobs);
    gauge("weft.jobs.running", "Jobs that hold a slot", Workers.Totals::running);
    gauge(
        "weft.experiments.active", "Experiments that have not ended", Workers.Totals::experiments);
    gauge("weft.workers", "Workers that are alive", Workers.Totals::workers);
    gauge("weft.slots", "The slots of those workers", Workers.Totals::slots);
    List.of("succeeded", "failed", "setback", "expired").forEach(this::attempts);
  }

  void count(News news) {
    attempts("succeeded").increment(news.successes.size());
    attempts("failed").increment(news.failures.size());
    attempts("setback").increment(news.setbacks.size());
  }

  void leaseExpired() {
    attempts("expired").increment();
  }

  private Counter attempts(String outcome) {
    return Counter.builder("weft.attempts")
        .description("Attempts at jobs, by how they ended")
        .tag("outcome", outcome)
        .register(registry);
  }

  private void gauge(String name, String description, Function<Workers.Totals, Number> figure) {
    Gauge.builder(name, () -> figure.apply(workers.totals()))
        .description(description)
        .register(registry);
  }
}
