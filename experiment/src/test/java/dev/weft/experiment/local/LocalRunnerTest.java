package dev.weft.experiment.local;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.weft.experiment.blob.BlobStore;
import dev.weft.experiment.job.Job;
import dev.weft.experiment.job.JobRecord;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.job.JobRunner;
import dev.weft.experiment.job.Measurement;
import dev.weft.experiment.job.Profile;
import dev.weft.experiment.job.ProfileJob;
import dev.weft.experiment.job.SimulationJob;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.plan.Planner;
import dev.weft.experiment.report.Report;
import dev.weft.experiment.report.Report.ThreadRow;
import dev.weft.experiment.report.ReportBuilder;
import dev.weft.experiment.spec.SpecReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole experiments on the real core, with tiny windows. */
class LocalRunnerTest {
  private static final String WORKLOADS =
      "workloads: {chase: {args: [256]}, matmul: {args: [256]}}\n";
  private static final String SAMPLED =
      WORKLOADS + "sampling: {interval: 20K, warmup: 10K, settle: 20K, maxRegions: 2, tuples: 2}\n";
  private static final String PAIR =
      SAMPLED + "mixes: [[chase, matmul]]\npolicies: [icount, arpa]\n";

  @TempDir Path directory;

  @Test
  void threadByItselfRunsExactlyAsFastAsItsAloneRun() throws Exception {
    Report report = report(SAMPLED + "mixes: [[chase]]\npolicies: [icount]");

    assertThat(report.rows().get(0).metrics()).containsEntry("weightedIpc", 1.0);
  }

  @Test
  void stopFirstEndsWithOneRegionAndStopAllCoversEvery() throws Exception {
    assertThat(mixRuns(PAIR))
        .isNotEmpty()
        .allSatisfy(
            run -> {
              List<Long> counts = run.threads().stream().map(each -> each.instructions()).toList();
              assertThat(Collections.max(counts)).isEqualTo(20_000);
              assertThat(Collections.min(counts)).isLessThan(20_000);
            });
    assertThat(mixRuns(PAIR + "stop: all"))
        .flatMap(Measurement::threads)
        .extracting(Measurement.ThreadCounts::instructions)
        .containsOnly(20_000L);
  }

  @Test
  void threadsCarryTheirDetailAndStallsAddUpToTheCpi() throws Exception {
    for (ThreadRow thread : report(PAIR).rows().get(1).threads()) {
      assertThat(thread.perKiloInstruction())
          .containsKeys("l1d.misses", "l2.misses", "mispredictions");
      assertThat(thread.occupancy().get("rob")).isStrictlyBetween(0.0, 256.0);
      assertThat(thread.stallCpi().values().stream().mapToDouble(cpi -> cpi).sum())
          .isCloseTo(1 / thread.ipc(), within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"smt-8wide", "msim-8wide", "gem5-o3", "modern-smt"})
  void theCoreCountsAllThatTheEnergyModelNeeds(String preset) throws Exception {
    Report report = report(SAMPLED + "mixes: [[matmul]]\npolicies: [icount]\nmachine: " + preset);
    Report.Row row = report.rows().get(0);

    assertThat(row.energy()).isNotEmpty().containsOnlyKeys(row.area().keySet());
    assertThat(row.core().ipc()).isCloseTo(row.threads().get(0).ipc(), within(1e-9));
  }

  @Test
  void anotherTechnologyChangesTheEnergyOfTheSameJobs() throws Exception {
    Plan standard = plan(PAIR);
    Plan leakless = plan(PAIR + "technology: {set: {leakage.cell: 0, leakage.logic: 0}}");
    Map<String, JobResult> results = run(standard);

    assertThat(Planner.jobs(leakless, results)).isEqualTo(Planner.jobs(standard, results));
    assertThat(ReportBuilder.build(standard, results).rows().get(0).energy().values())
        .allMatch(part -> part.leakage() > 0);
    assertThat(ReportBuilder.build(leakless, results).rows().get(0).energy().values())
        .isNotEmpty()
        .allMatch(part -> part.leakage() == 0);
  }

  @Test
  void samplingNoneRunsEachProgramWholeInOneJob() throws Exception {
    Plan plan = plan(WORKLOADS + "sampling: none\nmixes: [[matmul]]\npolicies: [icount]");

    List<JobRecord> jobs = Planner.records(plan, run(plan));

    assertThat(jobs).extracting(job -> job.job().kind()).containsExactly("profile", "simulation");
    assertThat(jobs.get(1).result().measurement().threads().get(0).instructions())
        .isEqualTo(jobs.get(0).result().profile().instructions());
    assertThat(jobs.get(0).result().profile().phases()).isNull();
  }

  @Test
  void theStretchesOfAProfileAddUpToItsRegionsWeights() throws Exception {
    ProfileJob job = new Planner(plan(PAIR), Map.of()).profileJob("chase");
    JobResult result = JobRunner.run(job, new UserCache(directory).blobs(), () -> false);
    Profile profile = Json.read(Json.write(result), JobResult.class).profile();

    double[] shares = new double[profile.regions().size()];
    profile
        .phases()
        .stretches()
        .forEach(it -> shares[it.region()] += (double) it.length() / profile.instructions());

    assertThat(shares)
        .hasSize(2)
        .containsExactly(
            profile.regions().stream().mapToDouble(Profile.Region::weight).toArray(),
            within(1e-12));
  }

  @Test
  void secondRunTakesProfilesAndCheckpointsFromTheCache() throws Exception {
    Plan plan = plan(PAIR);
    List<JobRecord> first = Planner.records(plan, run(plan));

    // Equal results include equal host seconds, which only a cached one can have.
    assertThat(Planner.records(plan, run(plan)).subList(0, 4)).isEqualTo(first.subList(0, 4));
  }

  @Test
  void damagedCacheGivesTheSameReport() throws Exception {
    Report clean = report(PAIR);
    for (String part : List.of("blobs", "results")) {
      try (Stream<Path> files = Files.walk(directory.resolve(part))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          byte[] content = Files.readAllBytes(file);
          content[content.length / 2] ^= 1;
          Files.write(file, content);
        }
      }
      assertThat(report(PAIR)).isEqualTo(clean);
    }
  }

  @Test
  void runsThatShareAColdCacheAgree() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(2);
    Callable<Report> run = () -> report(PAIR);
    List<Future<Report>> reports = pool.invokeAll(List.of(run, run));
    pool.shutdown();

    assertThat(reports.get(0).get()).isEqualTo(reports.get(1).get());
  }

  @Test
  void checkpointChangesNoCounterWhetherItIsGoodMissingOrJunk() throws Exception {
    Plan plan = plan(PAIR);
    List<JobRecord> jobs = Planner.records(plan, run(plan));
    JobRecord last = jobs.get(jobs.size() - 1);
    SimulationJob job = (SimulationJob) last.job();
    BlobStore blobs = new UserCache(directory).blobs();
    assertThat(job.threads()).anyMatch(window -> window.checkpoint() != null);

    for (String hash : Arrays.asList(null, "0".repeat(64), blobs.put(new byte[100]))) {
      var threads = job.threads().stream().map(window -> window.withCheckpoint(hash)).toList();
      Job other = new SimulationJob(job.core(), threads, job.stop(), job.settle());

      assertThat(JobRunner.run(other, blobs, () -> false).measurement())
          .isEqualTo(last.result().measurement());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"changed", "truncated", "missing"})
  void badPacksFoundMidJobChangeNoCounterAndAreMadeAgain(String fault) throws Exception {
    Plan plan = plan(PAIR + "stop: all");
    Map<String, JobResult> clean = run(plan);
    BlobStore blobs = new UserCache(directory).blobs();
    Set<String> packs = new TreeSet<>();
    clean.values().forEach(result -> packs.addAll(result.blobsIn(blobs)));
    clean.values().stream()
        .map(JobResult::checkpoints)
        .filter(Objects::nonNull)
        .forEach(packs::removeAll);
    Random random = new Random(1);
    for (String pack : packs) {
      byte[] content = Files.readAllBytes(fileOf(pack));
      for (int at = random.nextInt(512); at < content.length; at += 512) {
        content[at] ^= 1;
      }
      switch (fault) {
        case "changed" -> Files.write(fileOf(pack), content);
        case "truncated" -> Files.write(fileOf(pack), new byte[random.nextInt(100)]);
        default -> Files.delete(fileOf(pack));
      }
    }

    for (JobRecord job : Planner.records(plan, clean)) {
      if (job.job() instanceof SimulationJob) {
        assertThat(JobRunner.run(job.job(), blobs, () -> false).measurement())
            .isEqualTo(job.result().measurement());
      }
    }
    assertThat(packs).as("dropped").anyMatch(pack -> !Files.exists(fileOf(pack)));
    run(plan);
    assertThat(packs).allSatisfy(blobs::read);
  }

  @Test
  void jobsListEveryStoredBlobAndARestoredOneNeedsOnlyItsCheckpoints() throws Exception {
    Plan plan = plan(PAIR);
    List<JobRecord> jobs = Planner.records(plan, run(plan));
    BlobStore blobs = new UserCache(directory).blobs();
    Set<String> listed = new TreeSet<>();
    for (JobRecord job : jobs) {
      listed.addAll(job.job().blobs());
      listed.addAll(job.result().blobsIn(blobs));
    }
    try (Stream<Path> files = Files.walk(directory.resolve("blobs"))) {
      assertThat(files.filter(Files::isRegularFile))
          .containsExactlyInAnyOrderElementsOf(listed.stream().map(this::fileOf).toList());
    }

    // With no program to start from, a job that fell back would fail.
    Files.delete(fileOf(plan.workloads().get("chase").program()));
    Files.delete(fileOf(plan.workloads().get("matmul").program()));
    assertThat(jobs)
        .filteredOn(
            job ->
                job.job() instanceof SimulationJob it
                    && it.threads().stream().allMatch(window -> window.checkpoint() != null))
        .isNotEmpty()
        .allSatisfy(
            job ->
                assertThat(JobRunner.run(job.job(), blobs, () -> false).measurement())
                    .isEqualTo(job.result().measurement()));
  }

  @Test
  void jobOfAnotherModelVersionFailsAndACancelledOneHasNoResult() throws Exception {
    ProfileJob job = new Planner(plan(PAIR), Map.of()).profileJob("chase");
    Job future = new ProfileJob(job.workload(), 1000, 1, 1000, 1, job.version() + 1);
    BlobStore blobs = new UserCache(directory).blobs();

    assertThat(JobRunner.run(future, blobs, () -> false).failure()).contains("model version");
    assertThatThrownBy(() -> JobRunner.run(job, blobs, () -> true))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void theCacheIsWhereTheEnvironmentSays() {
    assertThat(UserCache.location(Map.of("WEFT_CACHE", "/w", "XDG_CACHE_HOME", "/x")))
        .hasToString("/w");
    assertThat(UserCache.location(Map.of("HOME", "/h", "XDG_CACHE_HOME", "/x")))
        .hasToString("/x/weft");
    assertThat(UserCache.location(Map.of("HOME", "/h", "WEFT_CACHE", "")))
        .hasToString("/h/.cache/weft");
  }

  private Path fileOf(String blob) {
    return directory.resolve("blobs").resolve(blob.substring(0, 2)).resolve(blob);
  }

  private List<Measurement> mixRuns(String spec) throws Exception {
    return run(plan(spec)).values().stream()
        .map(JobResult::measurement)
        .filter(run -> run != null && run.threads().size() > 1)
        .toList();
  }

  private Report report(String spec) throws Exception {
    Plan plan = plan(spec);
    Report report = ReportBuilder.build(plan, run(plan));
    assertThat(report.rows()).as("%s", report.warnings()).noneMatch(Report.Row::partial);
    return report;
  }

  private Plan plan(String spec) throws IOException {
    return SpecReader.read(spec.getBytes(UTF_8), new UserCache(directory).blobs());
  }

  private Map<String, JobResult> run(Plan plan) throws Exception {
    return new LocalRunner(new UserCache(directory), 2)
        .run(plan, (done, total) -> assertThat(done).isLessThanOrEqualTo(total));
  }
}
