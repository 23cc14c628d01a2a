package dev.weft.benchmarks;

import dev.weft.benchmarks.SideBySide.OnCore;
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
import java.util.function.BooleanSupplier;

/** The job runner's throughput on two threads of one JVM, over that on one. */
final class TwoJobs {
  private static final String SPEC =
      """
      mixes: [[js, jpeg], [sparse, paths]]
      policies: [arpa]
      sampling: {interval: 2M, warmup: 1M, settle: 200K, maxRegions: 1, tuples: 1}
      """;

  /** Time that is not counted, so that the JIT no longer competes for the second core. */
  private static final Duration WARMING = Duration.ofSeconds(6);

  private static final int ROUNDS = 20;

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

  private List<Figure> compare() throws IOException, InterruptedException {
    SideBySide.repeatFor(WARMING, this::runBatch);
    List<OnCore> jobs = List.of(new OnCore(0, this::runBatch), new OnCore(1, this::runBatch));
    Samples samples = new Samples();
    for (int round = 0; round < ROUNDS; round++) {
      OnCore one = jobs.get(round % 2);
      OnCore other = jobs.get(1 - round % 2);
      double otherAlone = SideBySide.rates(other).get(0);
      // On a shared host one core is often slower, and the time until both have finished would
      // measure only that one.
      double both = SideBySide.rates(one, other).stream().mapToDouble(rate -> rate).sum();
      double alone = SideBySide.rates(one).get(0);
      double besideLoop = SideBySide.rates(one, new OnCore(other.core(), new Arithmetic())).get(0);
      samples.add("seconds", 1 / alone / batch.size());
      samples.add("gain", 2 * both / (alone + otherAlone));
      samples.add("bound", 2 * besideLoop / alone);
    }
    Benchmarks.note("a job alone takes %.2f s", samples.median("seconds"));
    Benchmarks.note(
        "twice a job's rate beside an arithmetic loop over its rate alone: %.3f",
        samples.median("bound"));
    return List.of(
        Figure.atLeast("rate of two jobs at once over one's", samples.median("gain"), 1.8));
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
