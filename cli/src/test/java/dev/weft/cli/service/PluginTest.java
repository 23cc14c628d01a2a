package dev.weft.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.cli.service.WeftProcess.Ended;
import dev.weft.experiment.blob.Sha256;
import dev.weft.experiment.job.JobRecord;
import dev.weft.experiment.job.SimulationJob;
import dev.weft.experiment.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** The example plug-in, through the command line and the service. */
class PluginTest {
  @TempDir Path home;

  @ParameterizedTest
  @ValueSource(strings = {"QueueCap.java", "Provider.java"})
  void theManualShowsTheExamplesCode(String file) throws IOException {
    String source = Files.readString(ExamplePlugin.SOURCES.resolve(file));

    assertThat(Path.of(System.getProperty("weft.root"), "docs/extending.md"))
        .content()
        .contains(source.substring(source.indexOf("/**")));
  }

  @Test
  void theServiceAndTheCommandLineGiveOneReportWithTheJarsHash() throws IOException {
    RunningService service = RunningService.shared();
    Path jar = service.home().resolve(RunningService.PLUGIN);
    Rest rest = service.rest();
    String id = rest.submit(Files.readString(ExamplePlugin.SPEC));
    Ended local = weft(jar, "run", ExamplePlugin.SPEC.toString(), "--format=json");
    rest.awaitEnd(id, "succeeded");

    assertThat(local.code()).as(local.err()).isZero();
    assertThat(Json.read(local.out(), JsonNode.class)).isEqualTo(rest.report(id));
    assertThat(rest.report(id).get("modelVersion").asString())
        .endsWith("+queue-cap@" + ExamplePlugin.digitsOf(jar));
    assertThat(rest.read("/mechanisms").findValuesAsString("summary"))
        .anyMatch(summary -> summary.contains("From queue-cap.jar (SHA-256 "));

    List<JobRecord> simulations =
        rest.jobs(id).stream()
            .map(job -> rest.get(Rest.EXPERIMENTS + "/" + id + "/jobs/" + job.get("id").asString()))
            .map(reply -> Json.read(reply.text(), JobRecord.class))
            .filter(record -> record.job() instanceof SimulationJob)
            .toList();
    assertThat(simulations).filteredOn(PluginTest::isCapped).hasSize(2);
    for (JobRecord record : simulations) {
      assertThat(((SimulationJob) record.job()).core().versions().keySet())
          .containsExactlyElementsOf(
              isCapped(record)
                  ? List.of("core", "icount", "queue-cap@" + Sha256.of(Files.readAllBytes(jar)))
                  : List.of("core", "icount"));
    }
  }

  @Test
  void aThreadThatWouldFillTheQueueHoldsAQuarterOfIt() throws IOException {
    Path jar = ExamplePlugin.buildAs(home.resolve("a.jar"));
    Path program = Files.write(home.resolve("divide"), Guest.DIVIDE.binary());
    Path file = home.resolve("stats.json");

    Ended run =
        weft(
            jar,
            "exec",
            "--policy=queue-cap",
            "--set=queue-cap.percent=25",
            "--set=iq.entries=80",
            "--stats=" + file,
            "" + program);

    assertThat(run.code()).as(run.err()).isZero();
    JsonNode stats = Json.read(Files.readString(file), JsonNode.class);
    assertThat(stats.at("/counters/occupancy.iq").asDouble() / stats.get("cycles").asDouble())
        .isBetween(19.0, 20.0);
  }

  @Test
  void whatItThrowsInMidRunFailsItsOwnJobsAndNamesTheJar() throws IOException {
    Path jar =
        ExamplePlugin.buildAs(
            home.resolve("faulty.jar"),
            "limits.cap(thread, Resource.ISSUE_QUEUE, entries);",
            "if (entries == 1) throw new NoSuchMethodError(\"old\");"
                + " throw new IllegalStateException(\"slip\");");
    Path program = Files.write(home.resolve("sum"), Guest.SUM.binary());
    String spec =
        Specs.small("" + program, "1", "icount, queue-cap") + "sweep: {queue-cap.percent: [1, 50]}";

    Ended run = weft(jar, "run", "" + Files.writeString(home.resolve("spec.yaml"), spec));

    String blame = "the plug-in faulty.jar (SHA-256 " + ExamplePlugin.digitsOf(jar) + ") failed: ";
    assertThat(run.code()).isOne();
    assertThat(run.out() + run.err())
        .contains(
            blame + "java.lang.NoSuchMethodError: old at org.example.queuecap.QueueCap.impose")
        .contains(blame + "java.lang.IllegalStateException: slip");
  }

  @Test
  void aServiceWithABadPathDoesNotStart() throws IOException {
    Ended serve = weft(home.resolve("absent"), "serve", "--port=0");

    assertThat(serve.code()).isEqualTo(2);
    assertThat(serve.err())
        .contains("weft: WEFT_PLUGINS: " + home.resolve("absent") + " is no jar");
  }

  private static boolean isCapped(JobRecord record) {
    return ((SimulationJob) record.job()).core().mechanisms().containsKey("queue-cap");
  }

  private Ended weft(Path plugins, String... arguments) throws IOException {
    Map<String, String> variables = new HashMap<>(WeftProcess.QUICK_START);
    variables.put("WEFT_PLUGINS", plugins.toString());
    return WeftProcess.run(home, variables, arguments);
  }
}
