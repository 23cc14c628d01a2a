package dev.weft.benchmarks;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Times batches of work that run at once, each on a core of its own. */
final class SideBySide {
  /** A host can take half a second to slow its cores down when both are busy, and to recover. */
  private static final Duration LEAD_IN = Duration.ofSeconds(1);

  /** The same work every time. */
  interface Batch {
    /** May throw {@link CancellationException} once {@code cancelled} turns true. */
    void run(BooleanSupplier cancelled) throws IOException;
  }

  record OnCore(int core, Batch batch) {}

  private final AtomicInteger unfinished;

  private SideBySide(int sides) {
    unfinished = new AtomicInteger(sides);
  }

  /** Each side's batches a second. Each keeps working until all have been timed. */
  static List<Double> rates(OnCore... sides) throws InterruptedException {
    SideBySide turn = new SideBySide(sides.length);
    List<Callable<Double>> tasks =
        Stream.of(sides).<Callable<Double>>map(side -> () -> turn.secondsFor(side)).toList();
    ExecutorService pool = Executors.newFixedThreadPool(sides.length);
    try {
      List<Double> rates = new ArrayList<>();
      for (Future<Double> task : pool.invokeAll(tasks)) {
        rates.add(1 / task.get());
      }
      return rates;
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    } finally {
      pool.shutdownNow();
    }
  }

  static void repeatFor(Duration duration, Batch batch) throws IOException {
    long start = System.nanoTime();
    repeatUntil(() -> System.nanoTime() - start > duration.toNanos(), batch);
  }

  private double secondsFor(OnCore side) throws IOException, InterruptedException {
    double seconds;
    try {
      Cores.keepThisThreadTo(side.core());
      repeatFor(LEAD_IN, side.batch());
      long start = System.nanoTime();
      side.batch().run(() -> false);
      seconds = (System.nanoTime() - start) / 1e9;
    } finally {
      unfinished.decrementAndGet();
    }
    repeatUntil(() -> unfinished.get() == 0, side.batch());
    return seconds;
  }

  private static void repeatUntil(BooleanSupplier over, Batch batch) throws IOException {
    while (!over.getAsBoolean()) {
      try {
        batch.run(over);
      } catch (CancellationException cutShort) {
        return;
      }
    }
  }
}
