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
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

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

  private static final Duration MEASURING = Duration.ofSeconds(40);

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
      warmed += seconds(1);
    }
    Samples samples = new Samples();
    int rounds = 0;
    for (double spent = 0; rounds < Samples.ROUNDS || spent < MEASURING.toSeconds(); rounds++) {
      double one = seconds(1);
      double two = seconds(2);
      samples.add("one", one / batch.size());
      samples.add("gain", 2 * one / two);
      spent += one + two;
    }
    Benchmarks.note("%d rounds; a job alone takes %.2f s", rounds, samples.median("one"));
    return List.of(
        Figure.atLeast("rate of two jobs at once over one's", samples.median("gain"), 1.8));
  }

  /** The wall time in which each of several threads runs the whole batch. */
  private double seconds(int threads) throws InterruptedException {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    List<Callable<Integer>> tasks = Collections.nCopies(threads, this::runBatch);
    try {
      long start = System.nanoTime();
      for (Future<Integer> task : pool.invokeAll(tasks)) {
        task.get();
      }
      return (System.nanoTime() - start) / 1e9;
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    } finally {
      pool.shutdownNow();
    }
  }

  private int runBatch() throws IOException {
    for (JobRecord first : batch) {
      JobResult again = JobRunner.run(first.job(), blobs, () -> false);
      JobResult expected = Objects.requireNonNull(first.result());
      if (!again.succeeded() || !Objects.equals(again.measurement(), expected.measurement())) {
        throw new IllegalStateException("a job failed or gave other counts: " + again.failure());
      }
    }
    return batch.size();
  }
}
