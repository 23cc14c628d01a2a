package dev.weft.cli;

import static dev.weft.cli.Invocation.weft;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.experiment.json.Json;
import dev.weft.experiment.markov.MarkovReport;
import dev.weft.experiment.markov.MarkovReport.CapRow;
import dev.weft.experiment.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkovCommandTest {
  @TempDir Path directory;

  @Test
  void givenRatesPrintEveryCapAndARecommendation() {
    Invocation run = weft("markov", "--arrival", "4,4", "--release", "0.01, 0.5");

    assertThat(run.code()).as(run.err()).isZero();
    assertThat(run.out())
        .containsPattern("\n15 +15.00 +\\S+ +4.127\n")
        .containsPattern("\n32 \\(none\\) +31.37 +\\S+ +0.627\n")
        .contains("Recommended cap: 15");
  }

  @Test
  void aSpecsCapsAreSimulatedAsRunWouldAndSetBesideTheModel() throws IOException {
    Path spec =
        Files.writeString(
            directory.resolve("caps.yaml"),
            """
            machine: msim-8wide
            workloads: {chase: {args: [256]}, matmul: {args: [256]}}
            mixes: [[chase, matmul]]
            policies: [reg-cap]
            sweep: {reg-cap.cap: {from: 8, to: 16, step: 8}}
            sampling: {interval: 20K, warmup: 10K, maxRegions: 2, tuples: 2}
            """);

    Invocation run = weft("markov", spec, "--format=json");

    assertThat(run.code()).as(run.err()).isZero();
    assertThat(run.err()).doesNotContain("stand in");
    CapRow capped = Json.read(run.out(), MarkovReport.class).cases().get(0).caps().get(0);
    Report.Row row =
        Json.read(weft("run", spec, "--format=json").out(), Report.class).rows().get(0);
    assertThat(capped.simulated().ipc().get(1)).isEqualTo(row.threads().get(1).ipc());
    // A thread that waits for memory fills its cap, in the model as on the core.
    assertThat(capped.model().occupancy().get(0)).isCloseTo(8, Percentage.withPercentage(20));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --pool=32                                       | give a spec, or each thread's rates
          --arrival=4,4                                   | --release: is required
          --arrival=4,,4 --release=1,1                    | --arrival: "" is not a rate
          --arrival=4,4 --release=0,3,0,5                 | 2 arrival and 4 release rates
          --arrival=4 --release=2                         | release rate of 2 is out of range
          --arrival=4 --release=1 --caps=0-4              | a cap of 0 is out of range
          --arrival=4 --release=1 --caps=9-4              | --caps: 9-4 runs down
          --arrival=4 --release=1 --variant=dorp          | --variant: unknown variant
          --arrival=4 --release=1 --mix=a                 | --mix: needs a spec
          --arrival=4,4,4 --release=1,1,1 --pool=256      | 2,862,209 states
          caps.yaml --pool=16                             | --pool: comes from the spec
          """)
  void badInputIsRefusedWithItsCause(String options, String cause) {
    Invocation run = weft((Object[]) ("markov " + options).split(" "));

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
    assertThat(run.out()).isEmpty();
  }
}
