package dev.weft.cli;

import static dev.weft.cli.Invocation.weft;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.experiment.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ExecCommandTest {
  @TempDir static Path directory;
  private static Path probe;

  @BeforeAll
  static void compile() throws Exception {
    probe = Invocation.compileProbe(directory);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--env=UNUSED=1", "--detailed"})
  void outputAndExitCodeAreTheGuests(String model) throws IOException {
    Path inputs = Files.createDirectories(directory.resolve("inputs"));
    Path file = Files.writeString(inputs.resolve("a"), "text");

    Invocation run =
        weft(
            "exec",
            model,
            "--file",
            file + ":in",
            "--file",
            inputs + ":d",
            "--stdin",
            file,
            "--env",
            "NOTE=n",
            probe,
            7,
            "in",
            "d/a",
            "--help",
            "@x",
            "--");

    assertThat(run).isEqualTo(new Invocation(7, "in=text d/a=text --help= @x= --= text", "n"));
  }

  @Test
  void stopsAtMaxInstructionsAndWritesStatistics() throws IOException {
    JsonNode functional = stats();
    JsonNode wide = stats("--detailed");
    JsonNode narrow = stats("--machine", "gem5-o3", "--set", "width=1");

    assertThat(List.of(functional, wide, narrow))
        .allMatch(stats -> stats.get("instructions").asLong() == 50_000)
        .allMatch(stats -> stats.get("hostSeconds").asDouble() > 0);
    assertThat(functional.has("cycles")).isFalse();
    assertThat(narrow.get("cycles").asLong())
        .isGreaterThan(50_000)
        .isNotEqualTo(wide.get("cycles").asLong());
  }

  @Test
  void guestFaultGivesItsPcAndExitCodeOne() {
    Invocation run = weft("exec", probe, "fault");

    assertThat(run.code()).isOne();
    assertThat(run.err()).contains("0x", "main").hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          matmull                             | Did you mean "matmul"?
          ./nothing                           | no such file
          pom.xml                             | -static
          --machine gem5 matmul               | --machine: unknown machine
          --policy arpaa matmul               | Did you mean "arpa"?
          --set width matmul                  | KEY=VALUE
          --set width=0 matmul                | out of range
          --set arpa.epoch=8192 matmul        | does not use
          --set l1d.ways=3 matmul             | power-of-two
          --file pom.xml matmul               | HOST:GUEST
          --max-instructions 1,5 matmul       | ambiguous
          --stats no/such/dir.json matmul     | cannot write
          --detialed matmul                   | --detailed
          """)
  void badInputGetsARemedyAndExitCodeTwo(String args, String remedy) {
    Invocation run = weft((Object[]) ("exec " + args).split(" "));

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(remedy);
  }

  @Test
  void statisticsNeverOverwriteAnInput() {
    assertThat(weft("exec", "--stats", probe, probe, 0).err()).contains("is an input");
  }

  private static JsonNode stats(Object... options) throws IOException {
    Path file = directory.resolve("stats.json");
    List<Object> args =
        new ArrayList<>(List.of("exec", "--max-instructions", "50K", "--stats", file));
    args.addAll(List.of(options));
    args.add("matmul");
    assertThat(weft(args.toArray())).isEqualTo(new Invocation(0, "", ""));
    return Json.read(Files.readString(file), JsonNode.class);
  }
}
