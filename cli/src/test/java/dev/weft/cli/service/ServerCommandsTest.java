package dev.weft.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.cli.service.WeftProcess.Ended;
import dev.weft.experiment.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The commands that talk to a server, in the order in which a new group would use them. */
class ServerCommandsTest {
  private final RunningService service = RunningService.shared();

  @TempDir Path directory;

  @Test
  void anOperatorSetsUpAUserWhoSignsInAndManagesTokens() throws IOException {
    String operator = service.token();
    Ended added =
        service
            .start(operator, "user", "add", "grace", "--password")
            .type("a long password\r\n")
            .awaitEnd();
    assertThat(added.code()).as(added.err()).isZero();
    service.weft(operator, "group", "add", "navy");
    service.weft(operator, "group", "add", "navy", "grace", "--admin");
    assertThat(service.weft(operator, "user", "list"))
        .containsPattern("grace +false +navy \\(admin\\)");

    String session =
        service.start("", "login", "grace").type("a long password\n").awaitEnd().out().strip();
    String script = service.weft(session, "token", "create", "nightly", "--days=30").strip();
    JsonNode tokens =
        Json.read(service.weft(script, "token", "list", "--format=json"), JsonNode.class);
    assertThat(tokens.findValuesAsString("name")).containsExactly("sign-in", "nightly");
    service.weft(session, "token", "revoke", tokens.at("/1/id").asString());

    Ended revoked = service.start(script, "group", "list").awaitEnd();
    assertThat(revoked.code()).isEqualTo(2);
    assertThat(revoked.err()).contains("refused the token");
    assertThat(service.start(session, "user", "remove", "admin").awaitEnd().err())
        .contains("only an operator");
  }

  @Test
  void aMemberUploadsRunsFindsComparesAndPublishes() throws IOException {
    Team team = Team.create();
    String token = team.member().token();
    Path program = Files.write(directory.resolve("my sum"), Guest.SUM.binary());
    Path input = Files.writeString(directory.resolve("in.txt"), "input");

    String name =
        service
            .weft(
                token,
                "workload",
                "upload",
                "sum",
                "" + program,
                "--file",
                input + ":in.txt",
                "--",
                "-n",
                Specs.fresh())
            .strip();
    Path spec =
        Files.writeString(
            directory.resolve("spec.yaml"),
            "mixes: [[%s, %1$s]]\npolicies: [icount, round-robin]\nsampling: none\n"
                .formatted(name));
    String id = service.weft(token, "submit", "" + spec, "--tag=größe 1", "--priority=-3").strip();

    assertThat(name).isEqualTo(team.name() + "/sum");
    assertThat(service.weft(token, "report", id, "--wait", "--format=json"))
        .isEqualTo(team.member().get(Rest.EXPERIMENTS + "/" + id + "/report").text());
    assertThat(service.weft(token, "publish", id)).isEqualTo("published\n");
    assertThat(service.weft(token, "status", id))
        .contains("succeeded", "4 of 4 done", "größe 1", "-3");
    assertThat(service.weft(token, "list", "--tag=größe 1")).hasLineCount(2).contains(id);
    assertThat(service.weft(token, "results", "--workload", name, "--format=csv"))
        .isEqualTo(team.member().get("/api/v1/results?format=csv&group=" + team.name()).text());
    assertThat(service.weft(token, "compare", id, id, "--policy=icount", "--metric=throughput"))
        .containsPattern("icount +icount +1 +1.000\n")
        .contains("mechanisms icount -> round-robin");
  }

  @Test
  void aCancelledExperimentsReportIsPrintedWithCodeOne() throws IOException {
    String id = service.rest().occupySlot();

    assertThat(service.weft(service.token(), "cancel", id)).isEqualTo("cancelled\n");
    Ended report = service.start(service.token(), "report", id).awaitEnd();

    assertThat(report.code()).isOne();
    assertThat(report.out()).contains("partial");
    assertThat(report.err()).contains("cancelled");
  }
}
