package dev.weft.experiment.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.weft.experiment.blob.BlobStore;
import dev.weft.experiment.blob.DirectoryBlobStore;
import dev.weft.experiment.job.Workload;
import dev.weft.workloads.BundledWorkloads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalFilesTest {
  private static final String SPEC =
      """
      name: "tab \\\\ \\" é 😀"
      workloads:
        own:
          program: ./my prog
          files: {in.txt: data/a.txt, all: ./data}
          stdin: data/a.txt

      mixes: [[own]]
      policies:
        - icount
      """;

  @TempDir Path directory;
  private BlobStore blobs;

  @BeforeEach
  void writeFiles() throws IOException {
    blobs = new DirectoryBlobStore(directory.resolve("blobs"));
    Files.write(directory.resolve("my prog"), BundledWorkloads.all().get(0).program());
    Files.writeString(Files.createDirectories(directory.resolve("data/sub")).resolve("b.txt"), "b");
    Files.writeString(directory.resolve("data/a.txt"), "a");
  }

  @Test
  void filesAndDirectoriesAreFoundBesideTheSpecAndStored() throws IOException {
    Workload own = LocalFiles.read(spec(SPEC), blobs).workloads().get("own");

    assertThat(own.files()).containsOnlyKeys("in.txt", "all/a.txt", "all/sub/b.txt");
    assertThat(blobs.read(own.files().get("all/sub/b.txt"))).asString().isEqualTo("b");
    assertThat(blobs.read(own.stdin())).asString().isEqualTo("a");
  }

  @Test
  void theUploadedSpecGivesTheServerTheSamePlan() throws IOException {
    assertThat(SpecReader.read(LocalFiles.upload(spec(SPEC), blobs), blobs))
        .isEqualTo(LocalFiles.read(spec(SPEC), blobs));
  }

  @Test
  void theServersErrorsStillNameTheUsersLines() throws IOException {
    byte[] uploaded = LocalFiles.upload(spec(SPEC.replace("icount", "icuont")), blobs);

    assertThatThrownBy(() -> SpecReader.read(uploaded, blobs))
        .hasMessageStartingWith("line 10: policies[0]");
  }

  @Test
  void faultsOfFilesAreListedWithThoseOfTheSpec() throws IOException {
    Path spec =
        spec(
            SPEC.replace("./my prog", "data/a.txt")
                .replace("stdin: data/a.txt", "stdin: gone")
                .replace("icount", "icuont"));

    assertThat(
            catchThrowableOfType(InvalidSpecException.class, () -> LocalFiles.read(spec, blobs))
                .problems())
        .map(Problem::toString)
        .satisfiesExactly(
            program -> assertThat(program).contains("line 4", "data/a.txt", "-static"),
            stdin -> assertThat(stdin).contains("line 6", "gone: no such file"),
            policy -> assertThat(policy).contains("line 10"));
  }

  @Test
  void directoryThatLinksToItselfIsRefused() throws IOException {
    Files.createSymbolicLink(directory.resolve("data/loop"), directory.resolve("data"));
    Path spec = spec(SPEC);

    assertThatThrownBy(() -> LocalFiles.read(spec, blobs)).hasMessageContaining("link");
  }

  private Path spec(String text) throws IOException {
    return Files.writeString(directory.resolve("spec.yaml"), text);
  }
}
