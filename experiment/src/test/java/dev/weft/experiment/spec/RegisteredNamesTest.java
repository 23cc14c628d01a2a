package dev.weft.experiment.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.experiment.blob.BlobStore;
import dev.weft.experiment.blob.DirectoryBlobStore;
import dev.weft.experiment.catalog.RegisteredPrograms;
import dev.weft.experiment.job.Workload;
import dev.weft.experiment.plan.Plan;
import dev.weft.workloads.BundledWorkloads;
import dev.weft.workloads.ThirdPartyProgram;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Any executable will do for js here, since nothing is run. */
class RegisteredNamesTest {
  private static final ThirdPartyProgram JS = ThirdPartyProgram.named("js").orElseThrow();
  private static final byte[] REGISTERED = BundledWorkloads.all().get(0).program();
  private static final byte[] OWN = BundledWorkloads.all().get(1).program();

  @TempDir Path directory;
  private BlobStore blobs;
  private RegisteredPrograms registered;

  @BeforeEach
  void registerJs() throws IOException {
    blobs = new DirectoryBlobStore(directory.resolve("blobs"));
    registered = new RegisteredPrograms(Files.createDirectory(directory.resolve("registered")));
    Files.write(registered.fileOf(JS), REGISTERED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mixes: [[js, js]]",
        "Mixes: [{Threads: [' JS ', fft]}]\nWorkloads:",
        "mixes: [[js]]\nworkloads: {other: {program: fft}}",
        "mixes: [[js]]\nworkloads: {js: {env: {TZ: UTC}}}",
        "mixes: [[js]]\nworkloads: {js: {program: JS}}"
      })
  void registeredProgramRunsAtItsFullSize(String spec) throws IOException {
    Workload js = read(spec).workloads().get("js");

    assertThat(blobs.read(js.program())).isEqualTo(REGISTERED);
    assertThat(js.args()).isEqualTo(JS.args());
  }

  @Test
  void entryCanGiveItOtherArguments() throws IOException {
    Plan plan = read("mixes: [[js, w]]\nworkloads: {js: {args: []}, w: {program: js, args: [2]}}");

    assertThat(plan.workloads().get("js").args()).isEmpty();
    assertThat(plan.workloads().get("w").args()).containsExactly("2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"./js", "js"})
  void theSpecsOwnFileWins(String path) throws IOException {
    Files.write(directory.resolve("js"), OWN);
    Workload js =
        read("mixes: [[js]]\nworkloads: {js: {program: " + path + "}}").workloads().get("js");

    assertThat(blobs.read(js.program())).isEqualTo(OWN);
    assertThat(js.args()).isEmpty();
  }

  @Test
  void uploadGivesTheServerTheSamePlanAndTheUsersLines() throws IOException {
    String spec = "name: a\nmixes:\n  - [js]\n  - [fft]";
    byte[] uploaded = LocalFiles.upload(write(spec), blobs, registered);
    byte[] faulty = LocalFiles.upload(write(spec.replace("fft", "ftt")), blobs, registered);

    assertThat(SpecReader.read(uploaded, blobs)).isEqualTo(read(spec));
    assertThatThrownBy(() -> SpecReader.read(faulty, blobs)).hasMessageStartingWith("line 4: ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mixes: [[js, JPEG]]",
        "mixes: [[jpeg]]\nworkloads: {jpeg: {args: [2]}}",
        "mixes: [[w]]\nworkloads: {w: {program: jpeg}}"
      })
  void unregisteredProgramNamesTheCommand(String spec) {
    assertThatThrownBy(() -> read(spec))
        .hasMessageContainingAll("jpeg is a third-party program", "weft build-programs")
        .hasMessageNotContaining("\n");
  }

  @Test
  void slipSuggestsTheProgram() {
    assertThatThrownBy(() -> read("mixes: [[sparce]]"))
        .hasMessageContaining("Did you mean \"sparse\"?");
  }

  @Test
  void theDirectoryFollowsTheEnvironment() {
    assertThat(RegisteredPrograms.of(Map.of("WEFT_PROGRAMS", "/p", "XDG_DATA_HOME", "/x")))
        .isEqualTo(new RegisteredPrograms(Path.of("/p")));
    assertThat(RegisteredPrograms.of(Map.of("HOME", "/h", "WEFT_PROGRAMS", "")))
        .isEqualTo(new RegisteredPrograms(Path.of("/h/.local/share/weft-programs")));
  }

  private Plan read(String spec) throws IOException {
    return LocalFiles.read(write(spec), blobs, registered);
  }

  private Path write(String spec) throws IOException {
    return Files.writeString(directory.resolve("spec.yaml"), spec + "\npolicies: [icount]");
  }
}
