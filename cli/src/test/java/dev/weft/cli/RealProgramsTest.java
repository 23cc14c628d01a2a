package dev.weft.cli;

import static dev.weft.cli.Invocation.weft;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.experiment.json.Json;
import dev.weft.experiment.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** What someone who brings a program of their own needs from {@code exec} and {@code run}. */
class RealProgramsTest {
  @TempDir static Path directory;
  private static Path probe;

  @BeforeAll
  static void compile() throws Exception {
    probe = Invocation.compileProbe(directory);
  }

  @Test
  void writtenFilesAreSavedButNeverOverOthers() {
    Path saved = directory.resolve("saved");

    Invocation first =
        weft("exec", "--detailed", "--save-files", saved, probe, "write", "../../a", 1);
    Invocation second = weft("exec", "--save-files", saved, probe, "write", "/a", 2);

    assertThat(first).isEqualTo(new Invocation(0, "", ""));
    assertThat(second.code()).isEqualTo(2);
    assertThat(second.err()).contains("is not empty");
    assertThat(saved.resolve("a")).hasContent("1");
  }

  @Test
  void execHasAMemoryLimit() {
    assertThat(weft("exec", "--memory", "16MiB", probe, "touch", 2048).code()).isZero();
    assertThat(weft("exec", "--memory", "4MiB", probe, "touch", 2048).err())
        .contains("limit of 4 MiB");
    assertThat(weft("exec", "--memory", "8", probe).err()).contains("--memory", "1MiB to 64GiB");
  }

  @Test
  void eachWorkloadHasAMemoryLimit() throws IOException {
    Invocation run =
        run(
            """
            workloads:
              fits: {program: probe, args: [touch, 2048], memory: 16 MiB}
              overflows: {program: probe, args: [touch, 2048], memory: 4MiB}
            mixes: [[fits], [overflows]]
            """);

    assertThat(report(run).rows()).extracting(Report.Row::coverage).containsExactly(1.0, 0.0);
    assertThat(run("workloads: {matmul: {memory: 65GiB}}\nmixes: [[matmul]]\n").err())
        .contains("line 1: workloads.matmul.memory", "1MiB to 64GiB");
  }

  @Test
  void statingTheDefaultMemoryLimitChangesNoJob() throws IOException {
    String spec = "workloads: {p: {program: probe, args: [0]%s}}\nmixes: [[p]]\n";

    assertThat(report(run(spec.formatted(", memory: 4GiB"))))
        .isEqualTo(report(run(spec.formatted(""))));
  }

  @Test
  void aGuestThatFillsTheJavaHeapGetsOneLineWithTheRemedy() throws Exception {
    assertRunsOutOfMemory(Weft.class.getName(), "exec", "" + probe, "touch", "100000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-XX:+UseSerialGC", "-XX:+UseParallelGC", "-XX:+UseG1GC"})
  void thatLineComesEvenIfTheHeapStaysFull(String collector) throws Exception {
    assertRunsOutOfMemory(collector, HeapHoarder.class.getName(), "--help");
  }

  private static void assertRunsOutOfMemory(String... arguments) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(List.of(java, "-Xmx48m", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(arguments));
    Process weft = new ProcessBuilder(command).start();

    String err = new String(weft.getErrorStream().readAllBytes(), UTF_8);

    assertThat(weft.waitFor()).isOne();
    assertThat(err).contains("weft: out of memory", "-Xmx").doesNotContain("OutOfMemoryError");
  }

  @Test
  void theReportHasEachWorkloadsOutputAndCanShowIt() throws IOException {
    Files.writeString(directory.resolve("long.txt"), "x".repeat(5000) + "end");

    Invocation run =
        run(
            """
            workloads:
              talks: {program: probe, args: [3], stdin: long.txt, env: {NOTE: "\\e[2Jnote"}}
              asks: {program: probe, args: [socket]}
            mixes: [[talks], [asks]]
            """);

    Map<String, Report.ProgramOutput> outputs = report(run).outputs();
    assertThat(outputs.get("talks").exitCode()).isEqualTo(3);
    assertThat(outputs.get("talks").stdout())
        .startsWith("[907 bytes left out]\nx")
        .endsWith("xend");
    assertThat(outputs.get("asks").unsupportedSystemCalls()).isEqualTo(Map.of("socket", 1L));
    assertThat(run.err())
        .contains("talks: exit code 3", "stderr| ?[2Jnote", "unsupported system call socket: 1");
  }

  @Test
  void aFailedAssertionIsQuoted() throws IOException {
    Invocation run = run("workloads: {p: {program: probe, args: [assert]}}\nmixes: [[p]]\n");

    assertThat(run.err()).contains("SIGABRT", "argc == 9");
  }

  @Test
  void theProgramsPathAndNameChangeNoCounter() throws IOException {
    Path elsewhere = Files.createDirectories(directory.resolve("a much longer path/to"));
    Path renamed = Files.copy(probe, elsewhere.resolve("another-name-altogether.elf"));

    assertThat(counters(renamed)).isEqualTo(counters(probe)).contains("loads");
  }

  private static String counters(Path program) throws IOException {
    Path file = directory.resolve("stats.json");
    assertThat(weft("exec", "--detailed", "--stats", file, program, 0).code()).isZero();
    JsonNode stats = Json.read(Files.readString(file), JsonNode.class);
    return stats.get("cycles") + " " + stats.get("counters");
  }

  private static Invocation run(String workloadsAndMixes) throws IOException {
    String spec = workloadsAndMixes + "policies: [icount]\nsampling: none\n";
    Path file = Files.writeString(directory.resolve("spec.yaml"), spec);
    return weft("run", "--format", "json", "--show-output", file);
  }

  private static Report report(Invocation run) {
    return Json.read(run.out(), Report.class);
  }
}
