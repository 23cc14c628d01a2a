package dev.weft.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.experiment.json.Json;
import dev.weft.experiment.report.ReportBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/**
 * Every release must open every {@link DataFixture} whole. When this fails, add a migration or keep
 * the old field: never remake the fixture of a release that people have.
 */
@Tag("slow")
class OldDataTest {
  @TempDir Path home;

  static List<Path> fixtures() throws IOException {
    try (Stream<Path> files = Files.list(DataFixture.DIRECTORY)) {
      return files.sorted().toList();
    }
  }

  /** The server has a later build of the plug-in that some of the experiments used. */
  @ParameterizedTest
  @MethodSource("fixtures")
  void opensWhole(Path fixture) throws IOException {
    Shell.run(home, "tar", "--no-same-owner", "-xf", fixture);
    Map<String, String> variables = new HashMap<>(WeftProcess.QUICK_START);
    variables.put(
        "WEFT_PLUGINS", "" + ExamplePlugin.buildAs(home.resolve("a.jar"), "/ 100", "/ 99"));

    try (RunningService service = new RunningService(home, variables, 1)) {
      Rest user = new Rest(service.url(), DataFixture.USERS_TOKEN);
      awaitReports(service.database());
      givesTheOldAnswers(service);
      service.database().sql("update experiment set report_version = 0").update();
      awaitReports(service.database());
      givesTheOldAnswers(service);

      String credentials = "{'name': 'ada', 'password': '%s'}".formatted(DataFixture.PASSWORD);
      assertThat(new Rest(service.url(), "").call("POST", "/sign-in", credentials).status())
          .isBetween(200, 204);
      user.run(DataFixture.SPEC.formatted("round-robin"));
      takesNoOtherJarForTheOldPlugin(user);
    }
  }

  /** A release that changes what a report holds rebuilds the stored ones. */
  private static void awaitReports(JdbcClient database) {
    String stale =
        "select count(*) from experiment where finished_at is not null and report_version < ?";
    WeftProcess.patiently()
        .until(
            () -> database.sql(stale).param(ReportBuilder.VERSION).query(Long.class).single() == 0);
  }

  private void givesTheOldAnswers(RunningService service) throws IOException {
    Map<String, String> now = DataFixture.answers(service.url());
    JsonNode then = Json.read(Files.readString(home.resolve(DataFixture.ANSWERS)), JsonNode.class);

    assertThat(then.propertyNames()).anyMatch(place -> place.endsWith("/metrics/weightedIpc"));
    then.forEachEntry(
        (place, value) -> assertThat(now.get(place)).as(place).isEqualTo(value.asString()));
  }

  private static void takesNoOtherJarForTheOldPlugin(Rest user) {
    JsonNode unfinished = named("unfinished", user);
    String digits = unfinished.get("modelVersion").asString().split("@")[1];
    String jar = "the plug-in jar of queue-cap whose SHA-256 begins " + digits;

    assertThat(unfinished.get("waiting").asString()).contains("WEFT_PLUGINS has " + jar);
    assertThat(user.jobs(unfinished.get("id").asString()))
        .map(job -> job.get("state").asString())
        .containsOnly("queued");
    assertThat(user.report(named("plug-in", user).get("id").asString()).get("warnings"))
        .anyMatch(warning -> warning.asString().matches("No energy.*" + jar + "\\."));
  }

  private static JsonNode named(String name, Rest user) {
    return user.read("/experiments")
        .valueStream()
        .filter(experiment -> experiment.get("name").asString().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
