package dev.weft.experiment.dryrun;

import dev.weft.experiment.dryrun.JobStore.Timing;
import dev.weft.experiment.job.Job;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Estimates a job's time: its instructions at the reference machine's rates, scaled by how much
 * longer than that the stored jobs of its kind took.
 */
final class Pace {
  private final Map<String, Sample> byKind = new HashMap<>();

  private record Sample(int jobs, double measured, double nominal) {
    Sample plus(Sample other) {
      return new Sample(jobs + other.jobs, measured + other.measured, nominal + other.nominal);
    }
  }

  Pace(List<Timing> timings) {
    for (Timing timing : timings) {
      Sample one = new Sample(1, timing.hostSeconds(), Work.of(timing.job()));
      byKind.merge(timing.job().kind(), one, Sample::plus);
    }
  }

  double seconds(Job job) {
    Sample sample = byKind.get(job.kind());
    return Work.of(job) * (sample == null ? 1 : sample.measured / sample.nominal);
  }

  int timedJobs(String kind) {
    return byKind.getOrDefault(kind, new Sample(0, 0, 0)).jobs;
  }
}
