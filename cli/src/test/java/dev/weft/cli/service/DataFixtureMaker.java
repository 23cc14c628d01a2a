package dev.weft.cli.service;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.experiment.blob.Sha256;
import dev.weft.experiment.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

/** Makes the {@link DataFixture} of this release. It runs only when named: see CONTRIBUTING.md. */
class DataFixtureMaker {
  /** What each start makes afresh. These hold the host's paths, and Postgres's own programs. */
  private static final String PASSING =
      "kafka-scratch|worker-cache|weft\\.log.*|postgres/(postgres\\.log|[\\d.]+|data/postmaster\\.opts)";

  @TempDir Path home;

  @Test
  void make() throws IOException {
    String release = System.getProperty("weft.release", "");
    assertThat(release).as("-Dweft.release=VERSION").matches("[\\w.-]+");
    Path data =
        Files.createDirectories(home.resolve(RunningService.DATA).resolve("postgres")).getParent();
    Files.writeString(data.resolve("token"), DataFixture.OPERATORS_TOKEN + "\n");
    Files.writeString(data.resolve("postgres/password"), DataFixture.PASSWORD + "\n");
    Map<String, String> variables = new HashMap<>(WeftProcess.QUICK_START);
    variables.put("HOSTNAME", "fixture");
    variables.put("WEFT_PLUGINS", "" + ExamplePlugin.buildAs(home.resolve("queue-cap.jar")));

    try (RunningService service = new RunningService(home, variables, 1)) {
      Rest user = addPeople(service);
      addWork(user);
      Files.writeString(
          home.resolve(DataFixture.ANSWERS), Json.pretty(DataFixture.answers(service.url())));
    }

    for (Path file : filesIn(data)) {
      if (data.relativize(file).toString().matches(PASSING)) {
        FileSystemUtils.deleteRecursively(file);
      }
    }
    requireNoPathOfThisHost(data);
    Path archive = Files.createDirectories(DataFixture.DIRECTORY).resolve(release + ".tar.xz");
    Shell.run(
        home,
        "tar",
        "--owner=0",
        "--group=0",
        "--numeric-owner",
        "--use-compress-program=xz --lzma2=preset=6,dict=64MiB",
        "-cf",
        archive,
        RunningService.DATA,
        DataFixture.ANSWERS);
  }

  private static Rest addPeople(RunningService service) throws IOException {
    Rest operator = service.rest();
    for (String group : List.of("lab", "other")) {
      operator.call("POST", "/groups", "{'name': '%s'}".formatted(group)).json(201);
    }
    String ada = "{'name': 'ada', 'email': 'ada@example.org', 'password': '%s'}";
    operator.call("POST", "/users", ada.formatted(DataFixture.PASSWORD)).json(201);
    operator.call("POST", "/users", "{'name': 'bob'}").json(201);
    operator.call("PUT", "/groups/lab/members/ada", "{'role': 'admin'}").json(200);
    operator.call("PUT", "/groups/other/members/bob", "{'role': 'member'}").json(200);
    operator.call("POST", "/tokens", "{'name': 'script', 'user': 'ada'}").json(201);
    service
        .database()
        .sql("update token set hash = ?")
        .param(Sha256.of(DataFixture.USERS_TOKEN.getBytes(UTF_8)))
        .update();
    return new Rest(service.url(), DataFixture.USERS_TOKEN);
  }

  private static void addWork(Rest user) {
    String sum = user.upload(Guest.SUM.binary());
    user.call("PUT", "/workloads/lab/sum", "{'program': '%s', 'args': ['1']}".formatted(sum))
        .json(200);
    String sweep = "name: sweep\nsweep: {iq.entries: [8, 64]}\n";
    String published = user.run(sweep + DataFixture.SPEC.formatted("icount, arpa"));
    user.call("PATCH", "/experiments/" + published, "{'published': true, 'tags': ['thesis']}")
        .json(200);
    user.run("name: plug-in\n" + DataFixture.SPEC.formatted("icount, queue-cap"));
    user.awaitEnd(user.submit(Specs.halfFaulty(sum, user.upload(Guest.FAULTY.binary()))), "failed");
    String cancelled = user.occupySlot();
    user.cancel(cancelled);
    user.awaitEnd(cancelled, "cancelled");
    String endless = Specs.endless(user.upload(Guest.ENDLESS.binary()));
    String unfinished = user.submit("name: unfinished\n" + endless.replace("icount", "queue-cap"));
    user.awaitFirstJob(unfinished, Rest::isRunning);
  }

  private void requireNoPathOfThisHost(Path data) throws IOException {
    List<String> paths =
        List.of(
            home.getFileName().toString(),
            System.getProperty("weft.root"),
            System.getProperty("java.home"),
            System.getProperty("user.home") + "/");
    for (Path file : filesIn(data)) {
      String content = Files.isDirectory(file) ? "" : Files.readString(file, ISO_8859_1);
      assertThat(paths).as("paths in %s", file).noneMatch(content::contains);
    }
  }

  private static List<Path> filesIn(Path directory) throws IOException {
    try (Stream<Path> files = Files.walk(directory)) {
      return files.toList();
    }
  }
}
