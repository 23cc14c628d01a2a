package dev.weft.cli.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.weft.experiment.blob.Sha256;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** Lists, queries, provenance and comparisons, over one group's three experiments. */
class ResultsTest {
  private static final Team TEAM = Team.create();
  private static final Rest REST = TEAM.member();
  private static final String OURS = "group=" + TEAM.name();
  private static final Map<String, String> IDS = new HashMap<>();

  @BeforeAll
  static void runThree() {
    String sum = REST.upload(Guest.SUM.binary());
    String argument = Specs.fresh();
    String smallRob = "icount, {name: small, use: icount, set: {rob.entries: 32}}";
    IDS.put(
        "base",
        REST.submit(
            "name: Größe 50%\n" + Specs.small(sum, argument, "icount, arpa"), "?tag=paper"));
    IDS.put(
        "rob",
        TEAM.admin().submit("name: '=SUM(1) \\input{x}'\n" + Specs.small(sum, argument, smallRob)));
    IDS.put(
        "other",
        REST.submit(
            "machine: msim-8wide\n"
                + Specs.small(sum, argument, "icount").replace("sum", "Add")
                + "stop: all"));
    IDS.values().forEach(id -> REST.awaitEnd(id, "succeeded"));
  }

  @ParameterizedTest
  @CsvSource({
    "'', other rob base",
    "size=1&page=1, rob",
    "owner=MEMBER, other base",
    "tag=paper, base",
    "workload=add, other",
    "mechanism=arpa, base",
    "state=succeeded, other rob base",
    "state=failed, ''",
    "since=2020-01-01&until=2999-12-31, other rob base",
    "until=2020-01-01, ''",
    "since=2999-01-01, ''",
    "text=GR%C3%96, base",
    "text=%25, base",
    "text=PAPER, base",
    "text=%27%20or%20true--%00, ''"
  })
  void experimentsAreFiltered(String query, String expected) {
    JsonNode found =
        REST.read("/experiments?" + OURS + "&" + query.replace("MEMBER", TEAM.memberName()));

    assertThat(found.findValuesAsString("id"))
        .isEqualTo(Stream.of(expected.split(" ")).map(IDS::get).filter(Objects::nonNull).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "'', icount icount small icount arpa",
    "machine=msim-8wide, icount",
    "machine=smt-8wide&mix=sum%2Bsum&policy=ICOUNT, icount icount",
    "setting=rob.entries%3D32, small",
    "mechanism=arpa, arpa",
    "workload=sum&tag=paper, icount arpa",
    "modelVersion=0, ''"
  })
  void rowsAreFoundAcrossExperiments(String query, String policies) {
    Rest.Reply reply = REST.get("/api/v1/results?" + OURS + "&" + query);

    assertThat(String.join(" ", reply.json(200).findValuesAsString("policy"))).isEqualTo(policies);
    assertThat(reply.header("X-Total-Count")).isEqualTo("" + reply.json(200).size());
  }

  @Test
  void pagesOfALargeReportJoinUp() {
    Team team = Team.create();
    Rest rest = team.member();
    String mixes =
        IntStream.range(0, 600)
            .mapToObj(i -> "{name: m" + i + ", threads: [sum]}")
            .collect(Collectors.joining(", "));
    rest.run(
        Specs.small(rest.upload(Guest.SUM.binary()), "x", "icount, arpa")
            .replace("[[sum, sum]]", "[" + mixes + "]"));

    Rest.Reply reply = rest.get("/api/v1/results?policy=arpa&size=10&page=51&group=" + team.name());

    assertThat(reply.header("X-Total-Count")).isEqualTo("600");
    assertThat(reply.json(200).findValuesAsString("mix"))
        .isEqualTo(IntStream.range(510, 520).mapToObj(i -> "m" + i).toList());
  }

  @Test
  void aRowHasItsReportsFiguresAndLeadsToItsProvenance() {
    JsonNode row = REST.read("/results?" + OURS + "&policy=small").get(0);
    JsonNode reported = REST.report(IDS.get("rob")).at("/rows/1");
    JsonNode source =
        REST.read(
            "/experiments/%s/rows/%s/provenance"
                .formatted(row.get("experiment").asString(), row.get("row")));

    assertThat(row.get("metrics")).isEqualTo(reported.get("metrics"));
    assertThat(row.get("changes").toString()).isEqualTo("{\"rob.entries\":\"32\"}");
    assertThat(source.get("modelVersion"))
        .isEqualTo(REST.report(IDS.get("rob")).get("modelVersion"));
    assertThat(source.at("/core/machine/rob.entries").asInt()).isEqualTo(32);
    assertThat(source.at("/alone/machine/rob.entries").asInt()).isGreaterThan(32);
    assertThat(source.at("/threads/1/workload/program").asString())
        .isEqualTo(Sha256.of(Guest.SUM.binary()));
    assertThat(source.at("/threads/0/regions"))
        .isEqualTo(REST.report(IDS.get("rob")).at("/regions/sum"));
    assertThat(source.get("jobs").findValuesAsString("id"))
        .containsAll(reported.get("tuples").findValuesAsString("job"));
    assertThat(source.get("jobs"))
        .allMatch(job -> job.has("worker") && job.get("hostSeconds").asDouble() > 0);
  }

  @Test
  void aComparisonGivesRatiosDifferencesAndReasons() {
    JsonNode entries = REST.read(comparison()).get("entries");
    double base = REST.report(IDS.get("base")).at("/rows/0/metrics/weightedIpc").asDouble();
    double small = REST.report(IDS.get("rob")).at("/rows/1/metrics/weightedIpc").asDouble();

    assertThat(entries.at("/0/ratios/weightedIpc").asDouble()).isEqualTo(1.0);
    assertThat(entries.at("/1/ratios/weightedIpc").asDouble())
        .isCloseTo(small / base, within(1e-12));
    assertThat(entries.at("/1/differences").findValuesAsString("key"))
        .containsExactly("rob.entries");
    assertThat(entries.at("/2/ratios")).isEmpty();
    assertThat(entries.at("/2/reasons/0").asString()).isEqualTo("the stop rule differs");
    assertThat(REST.get(Rest.API + comparison() + "&policy=arpaa").faults(422))
        .containsExactly("policy");
  }

  @Test
  void exportsKeepNamesAsText() {
    for (String route : List.of("/results?" + OURS, comparison())) {
      assertThat(REST.get(Rest.API + route + "&format=csv").text())
          .contains("\n'=SUM(1) \\input{x},");
      assertThat(REST.get(Rest.API + route + "&format=latex").text())
          .contains("\n=SUM(1) \\textbackslash{}input\\{x\\} & ");
    }
    assertThat(REST.get(Rest.EXPERIMENTS + "/" + IDS.get("base") + "/report?format=latex").text())
        .contains("sum+sum & arpa & ");
  }

  @Test
  void theReportIsDrawnAsAnImage() {
    Rest.Reply reply = REST.get(Rest.EXPERIMENTS + "/" + IDS.get("base") + "/report?format=svg");

    assertThat(reply.header("Content-Type")).startsWith("image/svg+xml");
    assertThat(reply.text()).startsWith("<svg ").contains("<title>Größe 50%: ", "<circle ");
  }

  @Test
  void theSpecComesBackAsItWasSent() {
    assertThat(REST.get(Rest.EXPERIMENTS + "/" + IDS.get("base") + "/spec").text())
        .startsWith("name: Größe 50%\nworkloads:");
  }

  @Test
  void aReportThatAnotherVersionStoredIsBuiltAgain() throws IOException {
    String id = IDS.get("base");
    JsonNode before = REST.report(id);
    JdbcClient database = RunningService.shared().database();

    database
        .sql(
            "with old as (update experiment set report_version = 0 where id = :id) update experiment_document set report = 'x' where experiment_id = :id")
        .param("id", UUID.fromString(id))
        .update();

    assertThat(REST.report(id)).isEqualTo(before);
    WeftProcess.patiently().until(() -> REST.read("/results?tag=paper&" + OURS).size() == 2);
    assertThat(REST.report(id)).isEqualTo(before);
  }

  private static String comparison() {
    return "/comparison?baseline=%s&experiment=%s&experiment=%s"
        .formatted(IDS.get("base"), IDS.get("rob"), IDS.get("other"));
  }
}
