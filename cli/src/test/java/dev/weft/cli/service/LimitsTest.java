package dev.weft.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.experiment.blob.Sha256;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An API with low limits and a heap of 256 MiB. It has no worker, so jobs stay queued. */
class LimitsTest {
  private static final int GIB = 1 << 30;

  @TempDir static Path home;
  private static Deployment deployment;

  private final Team team = Team.create(deployment.rest());
  private final Rest rest = team.member();
  private final String sum = rest.upload(Guest.SUM.binary());

  @BeforeAll
  static void start() throws IOException {
    deployment = new Deployment(home, false);
    deployment.startApi(
        deployment.rest(),
        Map.of(
            "JDK_JAVA_OPTIONS", "-Xmx256m " + WeftProcess.QUICK_JIT,
            "WEFT_MAX_QUEUED_JOBS", "100",
            "WEFT_MAX_GROUP_STORAGE", "1025MB",
            "WEFT_MAX_GUEST_MEMORY", "4GB",
            "WEFT_MAX_INSTRUCTIONS", "20000000000"));
  }

  @AfterAll
  static void stop() throws IOException {
    deployment.close();
  }

  @Test
  void aGroupsQueueIsBoundedAndAnothersIsNot() {
    String spec = Specs.sweep(sum, "x", 60);
    String first = rest.submit(spec);

    Rest.Reply refused = rest.post(spec);
    assertThat(refused.json(429).get("detail").asString()).contains("WEFT_MAX_QUEUED_JOBS");
    assertThat(refused.header("Retry-After")).isNotEmpty();
    assertThat(rest.post(Specs.sweep(sum, "x", 101)).faults(422)).containsExactly("mixes");

    Rest other = Team.create(deployment.rest()).member();
    other.upload(Guest.SUM.binary());
    other.submit(spec);
    rest.cancel(first);
    rest.submit(spec);
  }

  @Test
  void aGuestsMemoryAndInstructionsAreBounded() {
    String spec =
        Specs.small(sum, "x", "icount").replace("args:", "memory: 5GiB, args:")
            + "maxInstructions: 21G";

    assertThat(rest.post(spec).faults(422))
        .containsExactly("maxInstructions", "workloads.sum.memory");
  }

  @Tag("slow")
  @Test
  void aGibibyteStreamsThroughTheClientAndTheApiAndThenFillsTheGroupsStorage() throws IOException {
    Path input = home.resolve("input");
    try (RandomAccessFile sparse = new RandomAccessFile(input.toFile(), "rw")) {
      sparse.setLength(GIB);
    }
    Map<String, String> variables =
        Map.of(
            "JDK_JAVA_OPTIONS", "-Xmx256m", "WEFT_SERVER", rest.url(), "WEFT_TOKEN", rest.token());

    WeftProcess.Ended upload =
        WeftProcess.run(home, variables, "workload", "upload", "big", "chase", "--stdin=" + input);

    assertThat(upload.code()).as(upload.err()).isZero();
    assertThat(rest.read("/groups").at("/0/storedBytes").asLong()).isGreaterThan(GIB);
    // As sha256sum gives it for 1 GiB of zeros.
    String zeros = "sha256:49bc20df15e412a64472421e13fe86ff1c5165e18b2afccf160d4dc19fe68a14";
    assertThat(rest.post(Specs.small(zeros, "x", "icount")).text()).contains("not an ELF file");
    byte[] more = new byte[1 << 20];
    assertThat(
            rest.send("PUT", "/api/v1/blobs/" + Sha256.of(more), BodyPublishers.ofByteArray(more))
                .json(413)
                .get("detail")
                .asString())
        .contains("WEFT_MAX_GROUP_STORAGE");
    rest.upload(Guest.SUM.binary());
  }
}
