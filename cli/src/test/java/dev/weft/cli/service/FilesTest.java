package dev.weft.cli.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.cli.embedded.DataDirectory;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Who may read and run a program, and how long its files are kept. */
class FilesTest {
  private static final String SAMPLING =
      "sampling: {interval: 10K, warmup: 1K, maxRegions: 2, tuples: 1}";

  private final RunningService service = RunningService.shared();
  private final Rest worker = new Rest(service.url(), RunningService.WORKER_TOKEN);
  private final Team licensee = Team.create();
  private final Rest owner = licensee.member();
  private final Rest other = Team.create().member();
  private final String workload = licensee.name() + "/sum";

  /** Bytes after an ELF file's end are ignored, and make it a program that no other test has. */
  private final byte[] binary =
      ByteBuffer.allocate(Guest.SUM.binary().length + Long.BYTES)
          .put(Guest.SUM.binary())
          .putLong(licensee.name().hashCode())
          .array();

  private final String program = owner.upload(binary);

  @Test
  void knowingAHashGrantsNothingButHavingTheBytesReusesTheResults() {
    String spec = Specs.small(program, "x", "icount");
    String first = owner.run(spec);

    assertThat(other.post(spec).text()).contains("upload it first");
    assertThat(
            other
                .call(
                    "POST",
                    "/dry-run",
                    "{'workloads': {'a': {'program': 'chase', 'stdin': '%s'}}, 'mixes': [['a']], 'policies': ['icount']}"
                        .formatted(program))
                .faults(422))
        .containsExactly("workloads.a.stdin");
    assertThat(other.send("HEAD", route(program)).status()).isEqualTo(404);

    other.upload(binary);
    assertThat(other.count(other.run(spec), "reused")).isEqualTo(owner.count(first, "total"));
  }

  @Test
  void aPublishedWorkloadCanBeRunButNeitherItNorItsCheckpointsFetched() {
    keepWorkload();
    String spec = "mixes: [[%s]]\npolicies: [icount]\n%s".formatted(workload, SAMPLING);
    assertThat(other.post(spec).faults(422)).containsExactly("mixes[0][0]");

    owner.call("PATCH", "/workloads/" + workload, "{'published': true}").json(200);
    String id = other.run(spec);

    assertThat(other.report(id).at("/rows/0/threads/0/workload").asString()).isEqualTo(workload);
    for (String blob : List.of(program, checkpointOf(other, id))) {
      assertThat(other.get(route(blob)).status()).isEqualTo(404);
      assertThat(worker.get(route(blob)).status()).isEqualTo(200);
    }
    assertThat(other.post(Specs.small(program, "x", "icount")).status()).isEqualTo(422);
    assertThat(keepWorkload().get("published").asBoolean()).as("its replacement").isFalse();
  }

  @Test
  void aWorkerCannotFetchAFileThatNoJobNames() {
    assertThat(owner.get(route(program)).status()).isEqualTo(200);
    assertThat(worker.get(route(program)).status()).isEqualTo(404);
  }

  @Test
  void deletingKeepsWhatAnotherExperimentUsesAndTheRestIsCollected() throws IOException {
    String wide = owner.run(Specs.small(program, "x", "icount, round-robin"));
    String narrow = owner.run(Specs.small(program, "x", "icount"));
    List<String> jobs = owner.jobs(wide).stream().map(job -> job.get("id").asString()).toList();
    List<Path> files = List.of(file(program), file(checkpointOf(owner, wide)));
    Path unused = file(owner.upload(licensee.name().getBytes(UTF_8)));
    String kept = owner.upload(workload.getBytes(UTF_8));
    owner
        .call(
            "PUT", "/workloads/" + workload, "{'program': 'chase', 'stdin': '%s'}".formatted(kept))
        .json(200);
    ageTheGroupsFiles();

    owner.delete(wide);
    WeftProcess.patiently().until(() -> !Files.exists(unused));
    assertThat(stored(jobs)).isEqualTo(owner.count(narrow, "total")).isLessThan(jobs.size());
    assertThat(files).allMatch(Files::exists);
    assertThat(owner.read("/results?group=" + licensee.name()).findValuesAsString("experiment"))
        .containsOnly(narrow);

    owner.delete(narrow);
    WeftProcess.patiently().until(() -> files.stream().noneMatch(Files::exists));
    assertThat(stored(jobs)).isZero();
    assertThat(file(kept)).exists();
  }

  @Test
  void aGuestGetsNeitherAHostsFileNorASocket() {
    String prying = owner.upload(Guest.PRYING.binary());

    String id =
        owner.run(
            "workloads: {p: {program: '%s'}}\nmixes: [[p]]\npolicies: [icount]\nsampling: none"
                .formatted(prying));

    assertThat(owner.report(id).at("/outputs/p/exitCode").asInt(-1)).isZero();
  }

  private JsonNode keepWorkload() {
    return owner
        .call(
            "PUT", "/workloads/" + workload, "{'program': '%s', 'args': ['1']}".formatted(program))
        .json(200);
  }

  private static String checkpointOf(Rest rest, String id) {
    String job = rest.jobs(id).get(1).get("id").asString();
    return rest.read("/experiments/" + id + "/jobs/" + job).at("/result/checkpoints/0").asString();
  }

  private void ageTheGroupsFiles() throws IOException {
    service
        .database()
        .sql(
            """
            with aged as (update upload set touched_at = now() - interval '2 days' where group_name = :group returning hash)
            update blob set touched_at = now() - interval '2 days'
            where hash in (select hash from aged union select hash from job_blob where group_name = :group)
            """)
        .param("group", licensee.name())
        .update();
  }

  private int stored(List<String> jobs) throws IOException {
    return service
        .database()
        .sql("select count(*) from job where id in (:ids)")
        .param("ids", jobs)
        .query(Integer.class)
        .single();
  }

  private Path file(String reference) {
    String hash = reference.replace("sha256:", "");
    return DataDirectory.blobsIn(service.data()).resolve(hash.substring(0, 2)).resolve(hash);
  }

  private static String route(String reference) {
    return "/api/v1/blobs/" + reference.replace("sha256:", "");
  }
}
