package dev.weft.experiment.spec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.experiment.blob.BlobStore;
import dev.weft.experiment.blob.DirectoryBlobStore;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.plan.Plan;
import dev.weft.simcore.power.Technology;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TechnologyReaderTest {
  private static final String SPEC = "mixes: [[matmul]]\npolicies: [icount]\ntechnology: ";

  @TempDir Path directory;
  private BlobStore blobs;
  private Path file;

  @BeforeEach
  void openStore() throws IOException {
    blobs = new DirectoryBlobStore(directory.resolve("blobs"));
    file = directory.resolve("own.yaml");
  }

  @Test
  void planHoldsTheStandardCoefficientsUnlessTheSpecHasOthers() throws IOException {
    assertThat(plan("").technology()).isEqualTo(Technology.standard().coefficients());
  }

  @Test
  void copyOfTheStandardFileChangesNothing() throws IOException {
    try (InputStream standard = Technology.class.getResourceAsStream("technology.yaml")) {
      Files.copy(standard, file);
    }

    assertThat(plan("own.yaml")).isEqualTo(plan(""));
  }

  @Test
  void setWinsOverTheFileAndWhatBothLeaveOutIsWarnedOf() throws IOException {
    Files.writeString(file, "RAM:\r\n  decoder: 1_000 # fJ\r\nclock.energy: 1\r\n", UTF_16);

    Plan plan = plan("{file: own.yaml, set: {clock.energy: 2e-3}}");

    assertThat(plan.technology())
        .containsEntry("ram.decoder", 1000.0)
        .containsEntry("clock.energy", 0.002)
        .containsEntry("ram.senseAmp", 228.0);
    assertThat(plan.warnings()).singleElement().asString().contains("standard values: area.alu");
    assertThat(plan("{set: {clock.energy: 0}}").warnings()).isEmpty();
  }

  @Test
  void serviceGetsAndStoresTheSameCoefficients() throws IOException {
    Files.writeString(file, "{\"clock.energy\": 3}");
    Plan local = plan("./own.yaml");

    Plan served = SpecReader.read(LocalFiles.upload(spec("./own.yaml"), blobs), blobs);

    assertThat(served.technology()).containsEntry("clock.energy", 3.0);
    assertThat(Json.read(Json.write(served), Plan.class).technology())
        .isEqualTo(local.technology());
  }

  @Test
  void serviceFollowsNoPath() {
    assertThatThrownBy(() -> SpecReader.read((SPEC + file).getBytes(UTF_8), blobs))
        .hasMessageContainingAll("line 3: technology", "only the command line");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          clock.enrgy: 1      | Did you mean "clock.energy"
          clock.energy: 0,5   | no comma or unit
          clock.energy: 3 fJ  | no comma or unit
          clock.energy: NaN   | not a plain number
          clock.energy: -1    | out of range
          clock.energy: 1e999 | out of range
          ram.subarrayRows: 0 | use 1 to
          clock.energy:       | expected a number
          Wire: {pitch: 2}    | also given on line 1
          a: b: c             | not YAML or JSON
          """)
  void faultInTheFileNamesBothLines(String line, String message) throws IOException {
    Files.writeString(file, "wire.pitch: 1\n" + line + "\n");

    assertThatThrownBy(() -> plan("own.yaml"))
        .hasMessageStartingWith("line 3: technology: in its file, line 2: ")
        .hasMessageContaining(message);
  }

  @Test
  void faultOfEncodingIsNotBlamedOnTheSpec() throws IOException {
    Files.writeString(file, "# \u00b5m\nwire.pitch: 1\n", ISO_8859_1);

    assertThatThrownBy(() -> plan("own.yaml")).hasMessageEndingWith("save the file as UTF-8.");
  }

  @Test
  void missingOrEmptyFileIsRefused() throws IOException {
    assertThatThrownBy(() -> plan("own.yaml")).hasMessageContainingAll("line 3", "no such file");

    Files.writeString(file, "# nothing yet\n");
    assertThatThrownBy(() -> plan("own.yaml")).hasMessageContaining("it is empty");
  }

  private Plan plan(String technology) throws IOException {
    return LocalFiles.read(spec(technology), blobs);
  }

  private Path spec(String technology) throws IOException {
    return Files.writeString(directory.resolve("spec.yaml"), SPEC + technology);
  }
}
