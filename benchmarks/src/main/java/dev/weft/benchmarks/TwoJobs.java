package dev.weft.benchmarks;

import dev.weft.experiment.blob.BlobStore;
import dev.weft.experiment.job.JobRecord;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.job.JobRunner;
import dev.weft.experiment.job.SimulationJob;
import dev.weft.experiment.local.LocalRunner;
import dev.weft.experiment.local.UserCache;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.plan.Planner;
import dev.weft.experiment.spec.LocalFiles;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** The job runner's throughput on two threads of one JVM, over that on one. */
final class TwoJobs {
  private static final String SPEC =
      """
      mixes: [[js, jpeg], [sparse, paths]]
      policies: [arpa]
      sampling: {interval: 2M, warmup: 1M, settle: 200K, maxRegions: 1, tuples: 1}
      """;

  /** Rounds that are not counted, so that the JIT no longer competes for the second core. */
  private static final Duration WARMING = Duration.ofSeconds(6);

  private static final Duration MEASURING = Duration.ofSeconds(90);

  private final BlobStore blobs;
  private final List<JobRecord> batch;

  private TwoJobs(BlobStore blobs, List<JobRecord> batch) {
    this.blobs = blobs;
    this.batch = batch;
  }

  static List<Figure> measure() throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.create()) {
      UserCache cache = new UserCache(scratch.resolve("cache"));
      Plan plan = LocalFiles.read(scratch.spec(60, SPEC), cache.blobs());
      List<JobRecord> mixRuns =
          Planner.records(plan, new LocalRunner(cache, 2).run(plan, (done, total) -> {})).stream()
              .filter(each -> each.job() instanceof SimulationJob job && job.threads().size() > 1)
              .toList();
      if (mixRuns.size() != plan.mixes().size()) {
        throw new IllegalStateException("a program could not be profiled");
      }
      return new TwoJobs(cache.blobs(), mixRuns).compare();
    }
  }

  private List<Figure> compare() throws InterruptedException {
    double warmed = 0;
    while (warmed < WARMING.toSeconds()) {
      warmed += 1 / batchesPerSecond(0);
    }
    Samples samples = new Samples();
    int rounds = 0;
    for (double spent = 0; rounds < Samples.ROUNDS || spent < MEASURING.toSeconds(); rounds++) {
      double first = batchesPerSecond(0);
      double two = batchesPerSecond(0, 1);
      double second = batchesPerSecond(1);
      double one = (first + second) / 2;
      samples.add("one", 1 / one / batch.size());
      samples.add("gain", two / one);
      spent += 2 / one + 2 / two;
    }
    Benchmarks.note("%d rounds; a job alone takes %.2f s", rounds, samples.median("one"));
    return List.of(
        Figure.atLeast("rate of two jobs at once over one's", samples.median("gain"), 1.8));
  }

  /**
   * The sum of the rates of one thread on each of these cores. On a shared host one is often slower
   * than the other, and the time until both have finished would measure only that one.
   */
  private double batchesPerSecond(int... cores) throws InterruptedException {
    ExecutorService pool = Executors.newFixedThreadPool(cores.length);
    AtomicInteger unfinished = new AtomicInteger(cores.length);
    List<Callable<Double>> tasks =
        IntStream.of(cores)
            .<Callable<Double>>mapToObj(core -> () -> timeBatch(core, unfinished))
            .toList();
    try {
      double rate = 0;
      for (Future<Double> task : pool.invokeAll(tasks)) {
        rate += 1 / task.get();
      }
      return rate;
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    } finally {
      pool.shutdownNow();
    }
  }

  /** Goes on afterwards, so that no other thread is timed without company. */
  private double timeBatch(int core, AtomicInteger unfinished)
      throws IOException, InterruptedException {
    long start;
    try {
      Cores.keepThisThreadTo(core);
      start = System.nanoTime();
      runBatch(() -> false);
    } finally {
      unfinished.decrementAndGet();
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    try {
      while (unfinished.get() > 0) {
        runBatch(() -> unfinished.get() == 0);
      }
    } catch (CancellationException allFinished) {
      return seconds;
    }
    return seconds;
  }

  private void runBatch(BooleanSupplier cancelled) throws IOException {
    for (JobRecord first : batch) {
      JobResult again = JobRunner.run(first.job(), blobs, cancelled);
      JobResult expected = Objects.requireNonNull(first.result());
      if (!again.succeeded() || !Objects.equals(again.measurement(), expected.measurement())) {
        throw new IllegalStateException("a job failed or gave other counts: " + again.failure());
      }
    }
  }
}
