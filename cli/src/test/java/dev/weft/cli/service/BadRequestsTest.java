package dev.weft.cli.service;

import static dev.weft.cli.service.Rest.EXPERIMENTS;
import static java.net.http.HttpRequest.BodyPublishers.ofByteArray;
import static java.net.http.HttpRequest.BodyPublishers.ofInputStream;
import static java.net.http.HttpRequest.BodyPublishers.ofString;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.experiment.blob.Sha256;
import java.io.ByteArrayInputStream;
import java.util.Collections;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadRequestsTest {
  private static final String BLOBS = "/api/v1/blobs/";
  private static final String SOUND = "{mixes: [[chase]], policies: [icount]}";

  private final Rest rest = RunningService.shared().rest();
  private final String experimentsBefore = rest.get(EXPERIMENTS).header("X-Total-Count");

  @AfterEach
  void nothingWasQueued() {
    assertThat(rest.get(EXPERIMENTS).header("X-Total-Count")).isEqualTo(experimentsBefore);
  }

  @Test
  void everyFaultOfASpecIsListedWithItsPathAndLine() {
    Rest.Reply reply = rest.post("mixes: [[chase, nope]]\npolicies: [icount, arpaa]\n");

    assertThat(reply.faults(422)).containsExactly("mixes[0][1]", "policies[1]");
    assertThat(reply.json(422).at("/errors/1/line").asInt()).isEqualTo(2);
    assertThat(reply.json(422).at("/errors/1/message").asString()).contains("\"arpa\"");
  }

  @Test
  void theServerReadsNoPathThatASpecNames() {
    String ownFile = RunningService.shared().data().resolve("weft.log").toString();
    Rest.Reply reply = rest.post(Specs.small(ownFile, "x", "icount"));

    assertThat(reply.faults(422)).containsExactly("workloads.sum.program");
    assertThat(reply.text()).contains("sha256:");
  }

  @Test
  void aProgramMustBeRiscV() {
    String script = rest.upload("#!/bin/sh\n".getBytes(UTF_8));

    assertThat(rest.post(Specs.small(script, "x", "icount")).faults(422))
        .containsExactly("workloads.sum.program");
  }

  @Test
  void aSpecMayBeNeitherEmptyNorHuge() {
    assertThat(rest.post("").faults(422)).isNotEmpty();
    assertThat(rest.post(SOUND + "\n#" + "x".repeat(1 << 20)).faults(413)).hasSize(1);
  }

  @Test
  void mediaTypesAreCheckedFirst() {
    assertThat(rest.send("POST", EXPERIMENTS, ofString(SOUND)).faults(415))
        .containsExactly("Content-Type");
    String[] wantsXml = {"Content-Type", "application/yaml", "Accept", "text/xml"};
    assertThat(rest.send("POST", EXPERIMENTS, ofString(SOUND), wantsXml).faults(406)).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "GET, /experiments/nonsense, 404, id",
    "POST, /experiments/00000000-0000-0000-0000-000000000000/cancel, 404, id",
    "GET, /experiments/1/report?format=xml, 400, format",
    "GET, /experiments?page=-1&size=0, 400, page size",
    "GET, /experiments?size=many, 400, size",
    "GET, /experiments?since=yesterday, 400, since",
    "GET, /experiments?state=done, 400, state",
    "GET, /results?format=gem5, 400, format",
    "GET, /comparison?baseline=1&experiment=2, 404, baseline",
    "GET, /comparison, 400, baseline",
    "POST, /sign-in, 400, ''",
    "GET, /blobs/abc, 400, hash",
    "GET, /nowhere, 404, ''",
    "DELETE, /machines, 405, ''",
    "GET, /machines;x, 400, ''",
    "GET, /machines%00, 400, ''"
  })
  void everyRefusalIsAProblemDocument(String method, String path, int status, String faults) {
    assertThat(rest.send(method, "/api/v1" + path).faults(status))
        .containsExactly(faults.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{'name': 'Ada Lovelace', 'email': 'ada'} | 422 | email name",
        "{'name': 'ada', 'pasword': 'a long password'} | 422 | pasword",
        "{'name': 'ada', 'password': 'short'} | 422 | password",
        "{'name': ['ada']} | 422 | name",
        "{} | 422 | name",
        "{'name': | 400 | \"\""
      })
  void aBodysFaultsAreNamedAndNothingOfItIsKept(String body, int status, String faults) {
    assertThat(rest.call("POST", "/users", body).faults(status)).containsExactly(faults.split(" "));
    assertThat(rest.read("/users").findValuesAsString("name")).doesNotContain("ada");
  }

  @Test
  void evenAStrangersBodyIsBounded() {
    String huge = "{'name': '" + "x".repeat(1_100_000) + "', 'password': 'x'}";

    assertThat(new Rest(rest.url(), "").call("POST", "/sign-in", huge).faults(413)).hasSize(1);
  }

  @Test
  void aliasBombsDeepNestingAndHugeSweepsAreRefused() {
    StringBuilder bomb = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n");
    for (int level = 1; level < 12; level++) {
      String members = String.join(", ", Collections.nCopies(10, "*a" + (level - 1)));
      bomb.append("a%d: &a%1$d [%s]\n".formatted(level, members));
    }
    String sweep =
        "sweep: {memory.latency: {from: 1, to: 1000}}\nmixes: [standard]\npolicies: [icount]";

    assertThat(rest.post(bomb.toString()).json(422).get("detail").asString())
        .containsIgnoringCase("alias");
    assertThat(rest.post("[".repeat(100_000)).faults(422)).hasSize(1);
    assertThat(rest.post(sweep).json(422).get("detail").asString()).contains("limit of 100,000");
  }

  @Test
  void optionsOfASubmissionAreChecked() {
    assertThat(rest.post(SOUND, "?priority=101&tag=a%0Ab").faults(400))
        .containsExactly("priority", "tag[0]");
    assertThat(rest.post(SOUND, "?group=nobodys").faults(404)).containsExactly("group");
  }

  @Test
  void anUploadWithAnotherHashIsNotStored() {
    byte[] sent = "what was sent".getBytes(UTF_8);
    String claimed = Sha256.of("what was meant".getBytes(UTF_8));

    assertThat(rest.send("PUT", BLOBS + claimed, ofByteArray(sent)).faults(422))
        .containsExactly("hash");
    assertThat(rest.get(BLOBS + claimed).faults(404)).containsExactly("hash");
    assertThat(rest.send("HEAD", BLOBS + Sha256.of(sent)).status()).isEqualTo(404);
  }

  @Test
  void anUploadOfUndeclaredLengthIsStoppedAtTheLimit() {
    rest.upload(new byte[4 << 20]);
    byte[] tooLong = new byte[(4 << 20) + 1];
    String route = BLOBS + Sha256.of(tooLong);

    Rest.Reply reply =
        rest.send("PUT", route, ofInputStream(() -> new ByteArrayInputStream(tooLong)));
    assertThat(reply.faults(413)).hasSize(1);
    assertThat(rest.send("HEAD", route).status()).isEqualTo(404);
  }
}
