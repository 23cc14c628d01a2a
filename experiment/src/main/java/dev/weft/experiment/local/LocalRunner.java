package dev.weft.experiment.local;

import dev.weft.experiment.job.Job;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.job.JobRunner;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.search.Course;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Runs all of a plan's jobs on a pool of threads. */
public final class LocalRunner {
  private final UserCache cache;
  private final int slots;

  /** Hears of progress, on the calling thread. */
  @FunctionalInterface
  public interface Progress {
    /** The total is an upper bound until all the jobs are known. */
    void update(long done, long total);
  }

  /** Runs at most {@code slots} jobs at once. */
  public LocalRunner(UserCache cache, int slots) {
    this.cache = cache;
    this.slots = slots;
  }

  /** Returns every job's result by id. A failed job does not stop the others. */
  public Map<String, JobResult> run(Plan plan, Progress progress)
      throws IOException, InterruptedException {
    Map<String, JobResult> results = new HashMap<>();
    Set<String> submitted = new HashSet<>();
    ExecutorService pool = Executors.newFixedThreadPool(slots);
    try {
      CompletionService<JobResult> finished = new ExecutorCompletionService<>(pool);
      long total = plan.maxJobs();
      boolean allKnown = false;
      while (true) {
        // Planning a large sweep is not free, so it waits until a slot would otherwise idle.
        if (!allKnown && submitted.size() - results.size() < slots) {
          Course course = Course.of(plan, results);
          for (Map.Entry<String, Job> job : course.jobs().entrySet()) {
            if (submitted.add(job.getKey())) {
              finished.submit(() -> run(job.getValue()));
            }
          }
          allKnown = course.allJobsKnown();
          total = allKnown ? submitted.size() : course.mostJobs();
        }
        progress.update(results.size(), total);
        if (results.size() == submitted.size()) {
          return results;
        }
        JobResult result = next(finished);
        results.put(result.jobId(), result);
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private JobResult run(Job job) throws IOException {
    Optional<JobResult> cached = cache.find(job);
    if (cached.isPresent()) {
      return cached.get();
    }
    try {
      JobResult result = JobRunner.run(job, cache.blobs(), Thread.currentThread()::isInterrupted);
      cache.offer(job, result);
      return result;
    } catch (OutOfMemoryError e) {
      return JobResult.failed(job.id(), JobRunner.heapIsFull() + ", or use fewer --workers.");
    }
  }

  private static JobResult next(CompletionService<JobResult> finished)
      throws IOException, InterruptedException {
    try {
      return finished.take().get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      if (e.getCause() instanceof OutOfMemoryError failure) {
        throw failure; // There was no room even to record the job's failure.
      }
      throw new IllegalStateException("a job ended unexpectedly", e);
    }
  }
}
