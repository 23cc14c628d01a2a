package dev.weft.experiment.spec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.weft.experiment.blob.DirectoryBlobStore;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadSpecTest {
  private static final String MIXES = "mixes: [[chase, matmul, stream, interp]]\n";
  private static final String POLICIES = "policies: [icount]\n";

  @TempDir Path directory;

  /** Each line is added to a valid spec, in place of any with the same key. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          samplng: none                                  | samplng | Did you mean "sampling"?
          machine: smt-8wid                              | machine | Did you mean "smt-8wide"?
          machine: {set: {rob.entrys: 64}}               | machine.set.rob.entrys | "rob.entries"?
          machine: {set: {width: 0}}                     | machine.set.width | use 1 to
          machine: {set: {width: [4]}}                   | machine.set.width | found a list
          machine: {set: {width: 1,5}}                   | machine.set.width | "1,5" is ambiguous
          machine: {set: {width: "1,5"}}                 | machine.set.width | "1,5" is ambiguous
          machine: {set: {width: 4, width: 2}}           | machine.set.width | duplicate
          machine: {set: {width: 4, Width: 2}}           | machine.set.Width | duplicate
          machine: {set: {arpa.epoch: 8192}}             | machine.set.arpa.epoch | in a policy
          machine: {set: {registers.int: 128}}           | machine.set.registers.int | at least 129
          machine: {set: {registers.int: 300, registers.intRename: 9}} | machine.set.registers.intRename | only one
          mixes: []                                      | mixes | is empty
          mixes: [chase]                                 | mixes[0] | such as [chase, matmul]
          mixes: [[chase, matmull]]                      | mixes[0][1] | Did you mean "matmul"?
          mixes: [[a, a, a, a, a, a, a, a, a]]           | mixes[0] | 1 to 8
          mixes: [[chase], [CHASE]]                      | mixes[1] | also called
          mixes: [{name: m}]                             | mixes[0].threads | is required
          mixes: [{name: "a\\nb", threads: [chase]}]     | mixes[0].name | one line
          policies: [icount, arpaa]                      | policies[1] | Did you mean "arpa"?
          policies: [arpa+hill-climbing]                 | policies[0] | partitioner slot
          policies: [arpa, ARPA]                         | policies[1] | also called
          policies: [{use: {arpa: {epock: 1}}}]          | policies[0].use.arpa.epock | "epoch"?
          policies: [{use: {arpa: {epoch: -1}}}]         | policies[0].use.arpa.epoch | out of range
          policies: [{set: {arpa.epoch: 8192}}]          | policies[0].set.arpa.epoch | does not use
          policies: [{set: {registers.fp: 100}}]         | policies[0].set.registers.fp | at least 129
          baseline: icuont                               | baseline | Did you mean "icount"?
          sweep: {registers.int: [256, 128]}             | sweep.registers.int[1] | at least 129
          sweep: {iq.entries: [40, 4e1]}                 | sweep.iq.entries[1] | twice
          sweep: {iq.entries: [1,024]}                   | sweep.iq.entries[1] | comma
          sweep: {iq.entries: []}                        | sweep.iq.entries | is empty
          sweep: {arpa.epoch: [8192]}                    | sweep.arpa.epoch[0] | changes nothing
          sampling: {interval: 0}                        | sampling.interval | out of range
          sampling: {tuples: 1.5}                        | sampling.tuples | whole number
          sampling: whole                                | sampling | expected none
          stop: frist                                    | stop | Did you mean "first"?
          name: !include x                               | name | tags
          workloads: {w: {program: ./w}}                 | workloads.w.program | weft submit
          workloads: {w: {program: "sha256:12"}}         | workloads.w.program | 64 hexadecimal
          workloads: {w: {args: []}}                     | workloads.w.program | is required
          workloads: {chase: {args: 20}}                 | workloads.chase.args | a list
          workloads: {chase: {files: {../x: y}}}         | workloads.chase.files.../x | such as in.txt
          """)
  void faultIsNamedWithItsPathLineAndRemedy(String line, String path, String remedy) {
    String rest =
        (line.startsWith("mixes") ? "" : MIXES) + (line.startsWith("policies") ? "" : POLICIES);

    assertThat(problems("# a comment\n" + line + "\n" + rest))
        .singleElement()
        .satisfies(
            problem -> {
              assertThat(problem.path()).isEqualTo(path);
              assertThat(problem.line()).isEqualTo(2);
              assertThat(problem.message()).contains(remedy);
            });
  }

  @Test
  void everyFaultIsListedInLineOrderAndNothingIsStored() {
    String spec =
        """
        policies:
          - arpaa
          - {use: icount, set: {registers.int: 64}}
        mixes: [[chase, nothing]]
        stop: never
        stop: all
        """;

    assertThat(problems(spec)).extracting(Problem::line).containsExactly(2, 3, 4, 5, 6);
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void referenceMustNameAStoredRiscVProgram() throws IOException {
    String script = new DirectoryBlobStore(directory).put("#!/bin/sh\n".getBytes(UTF_8));
    String spec = MIXES + POLICIES + "workloads: {w: {program: 'sha256:%s'}}";

    assertThat(message(spec.formatted("0".repeat(64)))).contains("upload it first");
    assertThat(message(spec.formatted(script))).contains("script", "-static");
  }

  @Test
  void sweepPastTheJobLimitIsRefusedWithoutBeingExpanded() {
    String values = IntStream.rangeClosed(100, 199).boxed().toList().toString();
    String axes =
        Stream.of("rob.entries", "iq.entries", "lsq.entries", "l2.latency", "memory.latency")
            .map(key -> key + ": " + values)
            .collect(Collectors.joining(", "));

    assertThat(message(MIXES + POLICIES + "sweep: {" + axes + "}"))
        .contains("80,000,000,032 jobs", "limit of 100,000");
  }

  @Test
  void aliasBombIsRefused() {
    StringBuilder bomb = new StringBuilder("a0: &a0 [x, x]\n");
    for (int i = 1; i < 35; i++) {
      bomb.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
    }

    assertThat(message(bomb.toString())).contains("aliases");
    assertThat(message("a: &a " + "x".repeat(100_000) + "\nb: [" + "*a, ".repeat(20) + "]"))
        .contains("aliases");
  }

  @Test
  void deepHugeAndEmptySpecsAreRefused() {
    assertThat(message("mixes: &m [*m]")).contains("nested");
    assertThat(message("[".repeat(100_000))).contains("nested");
    assertThat(message("#".repeat(SpecReader.MAX_BYTES + 1))).contains("larger than 1MiB");
    assertThat(message("# nothing\n")).contains("empty");
    assertThat(message("[1]")).contains("expected a mapping");
  }

  @Test
  void syntaxAndEncodingErrorsGiveTheirLine() {
    assertThat(message("mixes:\n\t- [chase]")).contains("line 2", "Indent with spaces");
    assertThat(message(POLICIES + "name: \u0001")).contains("line 2", "U+0001");
    assertThat(problems((POLICIES + "name: é").getBytes(StandardCharsets.ISO_8859_1)))
        .map(Problem::toString)
        .singleElement()
        .asString()
        .contains("line 2", "save the spec as UTF-8");
  }

  @Test
  void noMutationOfASpecEndsInAnotherException() throws IOException {
    Path manual = Path.of(System.getProperty("weft.root"), "docs", "spec.md");
    String clean = Files.readString(manual).split("```(yaml)?\n")[1];
    List<String> scraps =
        List.of(
            "", "[", "]", "{}", "[]", ": ", ",", "\n", "- ", "&a ", "*a", "!", "~", "\"", "\\",
            "<<: ", "? ", "0", "+");
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < 1000; i++) {
      int at = random.nextInt(clean.length() - 12);
      String spec =
          new StringBuilder(clean)
              .replace(at, at + random.nextInt(12), scraps.get(random.nextInt(scraps.size())))
              .toString();
      try {
        SpecReader.read(spec.getBytes(UTF_8), new DirectoryBlobStore(directory));
      } catch (InvalidSpecException e) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(500);
  }

  private String message(String spec) {
    List<Problem> problems = problems(spec);
    assertThat(problems).hasSize(1);
    return problems.get(0).toString();
  }

  private List<Problem> problems(String spec) {
    return problems(spec.getBytes(UTF_8));
  }

  private List<Problem> problems(byte[] spec) {
    return catchThrowableOfType(
            InvalidSpecException.class,
            () -> SpecReader.read(spec, new DirectoryBlobStore(directory)))
        .problems();
  }
}
