package dev.weft.experiment.search;

import static dev.weft.experiment.PaperExperiment.counts;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.experiment.blob.DirectoryBlobStore;
import dev.weft.experiment.job.CheckpointJob;
import dev.weft.experiment.job.Job;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.job.Measurement;
import dev.weft.experiment.job.Measurement.ThreadCounts;
import dev.weft.experiment.job.Profile;
import dev.weft.experiment.job.Profile.Region;
import dev.weft.experiment.job.SimulationJob;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.spec.SpecReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Real specs with made-up results. Every program has two regions and an IPC of 1 alone, and there
 * are two mixes, so a design has 8 tuples and the baseline comes to 16 jobs in all.
 */
final class Landscape {
  private static final String COMMON =
      """
      mixes: [[chase, matmul], [matmul, chase]]
      sampling: {interval: 1K, warmup: 0, maxRegions: 2, tuples: 4}
      """;

  /** Each thread's IPC in a mix; null fails the job. */
  Function<SimulationJob, List<Double>> ipcs = job -> List.of(peak(job), peak(job));

  private final Path directory;

  Landscape(Path directory) {
    this.directory = directory;
  }

  /** Highest at 48 queue entries and 192 in the ROB, and lower in a program's second region. */
  static double peak(SimulationJob job) {
    double distance =
        Math.abs(setting(job, "iq") - 48) / 8.0 + Math.abs(setting(job, "rob") - 192) / 50.0;
    return (job.threads().get(0).start() == 0 ? 0.5 : 0.25) / (1 + distance / 10);
  }

  static int setting(SimulationJob job, String structure) {
    return Integer.parseInt(job.core().machine().get(structure + ".entries"));
  }

  Plan plan(String rest) throws IOException {
    return SpecReader.read((COMMON + rest).getBytes(UTF_8), DirectoryBlobStore.cache(directory));
  }

  Map<String, JobResult> results(Plan plan) {
    Map<String, JobResult> results = new HashMap<>();
    int before;
    do {
      before = results.size();
      Course.of(plan, Map.copyOf(results))
          .jobs()
          .forEach((id, job) -> results.computeIfAbsent(id, key -> resultOf(id, job)));
    } while (results.size() > before);
    return results;
  }

  private JobResult resultOf(String id, Job job) {
    if (job instanceof SimulationJob run) {
      List<Double> each = run.threads().size() == 1 ? List.of(1.0) : ipcs.apply(run);
      if (each == null) {
        return JobResult.failed(id, "deadlock");
      }
      List<ThreadCounts> threads =
          each.stream().map(ipc -> counts(Math.round(1e6 * ipc), 1_000_000)).toList();
      Measurement measurement = new Measurement(1_000_000, threads, new TreeMap<>(), List.of());
      return new JobResult(id, null, null, null, measurement, 0);
    }
    if (job instanceof CheckpointJob) {
      return new JobResult(id, null, null, List.of("checkpoint"), null, 0);
    }
    List<Region> regions = List.of(new Region(0, 1000, 0.6), new Region(1000, 1000, 0.4));
    return new JobResult(
        id, null, new Profile(2000, regions, 0, "", "", new TreeMap<>()), null, null, 0);
  }
}
