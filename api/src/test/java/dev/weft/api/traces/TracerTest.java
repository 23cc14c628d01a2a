package dev.weft.api.traces;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.api.problems.Refusal;
import dev.weft.api.stored.Gzip;
import dev.weft.experiment.blob.DirectoryBlobStore;
import dev.weft.experiment.catalog.Catalogs;
import dev.weft.experiment.job.Core;
import dev.weft.experiment.job.SimulationJob;
import dev.weft.experiment.job.Stop;
import dev.weft.experiment.job.Workload;
import dev.weft.simcore.catalog.Catalog;
import dev.weft.simcore.catalog.Configuration;
import dev.weft.simcore.machine.Preset;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The limits that keep a trace from endangering the API. The jobs here would run for minutes. */
@Timeout(60)
class TracerTest {
  private static final long MIB = 1 << 20;
  private static final long LONG = 500_000_000;
  private static final Duration PATIENT = Duration.ofMinutes(10);

  @TempDir Path directory;
  private DirectoryBlobStore files;
  private Core core;

  @BeforeEach
  void setUp() {
    files = DirectoryBlobStore.cache(directory);
    core =
        Core.of(
            new Configuration(
                Preset.named("smt-8wide").machine(), Catalog.standard().policy("icount")));
  }

  @Test
  void theRunEndsWithTheWindow() throws IOException {
    byte[] packed =
        new Tracer(files, PATIENT, 256 * MIB).trace(job(bundled("matmul"), 0), 500, 200);

    assertThat(new String(Gzip.open(packed).readAllBytes(), UTF_8)).startsWith("Kanata\t0004\n");
  }

  @Test
  void theTimeLimitStopsWarmUpAndMeasurementAlikeAndFreesTheTurn() throws IOException {
    Tracer tracer = new Tracer(files, Duration.ofMillis(200), 1024 * MIB);

    assertRefused(tracer, job(bundled("matmul"), 0), LONG, "did not reach the window's end");
    assertRefused(tracer, job(bundled("matmul"), LONG), 0, "did not reach the window's end");
  }

  @Test
  void inputsThatWouldNotFitAreRefused() throws IOException {
    Workload fed =
        new Workload(
            bundled("matmul").program(),
            List.of(),
            new TreeMap<>(),
            files.put(new byte[5 * (int) MIB]),
            new TreeMap<>(),
            null);

    assertRefused(
        new Tracer(files, PATIENT, 8 * MIB), job(fed, 0), 0, "caches need more than the 8 MiB");
  }

  @Test
  void cachesThatWouldNotFitAreRefused() throws IOException {
    core.machine().put("l3.size", "" + 256 * MIB);

    assertRefused(
        new Tracer(files, PATIENT, 32 * MIB), job(bundled("matmul"), 0), 0, "caches need more");
  }

  @Test
  void aProgramIsStoppedOnceItHasTakenItsMemory() throws IOException {
    SimulationJob job = job(bundled("chase"), LONG);

    assertRefused(new Tracer(files, PATIENT, 12 * MIB), job, 0, "writes need more than the 12 MiB");
  }

  @Test
  void aJobOfAnotherModelIsRefused() throws IOException {
    core.versions().put("core", -1);

    assertRefused(
        new Tracer(files), job(bundled("matmul"), 0), 0, "another model version (core -1, where");
  }

  @Test
  void aJobThatFailsGivesItsCause() throws IOException {
    SimulationJob job = job(Workload.of(files.put("no program".getBytes(UTF_8))), 0);

    assertRefused(new Tracer(files), job, 0, "fails before the window ends: the program is text");
  }

  private static void assertRefused(Tracer tracer, SimulationJob job, long start, String reason) {
    assertThatThrownBy(() -> tracer.trace(job, start, 100))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(reason);
  }

  private Workload bundled(String name) throws IOException {
    return Workload.of(files.put(Catalogs.bundled(name).orElseThrow().program()));
  }

  private SimulationJob job(Workload workload, long warmup) {
    return new SimulationJob(
        core,
        List.of(new SimulationJob.Window(workload, warmup, warmup, LONG, null)),
        Stop.FIRST,
        0);
  }
}
