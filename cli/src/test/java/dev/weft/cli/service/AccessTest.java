package dev.weft.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.experiment.blob.Sha256;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Walks every route, aimed at one group's real data, as each kind of caller who is not in it. */
class AccessTest {
  /**
   * A route; the status for an admin of another group; the same once the data is published; that
   * for a worker; and any body. A stranger gets 401, unless the line ends in "open".
   */
  private static final String ROUTES =
      """
      GET /sign-in                                 | 200 | 200 | 200 | | open
      POST /sign-in                                | 401 | 401 | 401 | {'name': '{user}', 'password': 'a guess'} | open
      POST /sign-out                               | 204 | 204 | 403
      GET /me                                      | 200 | 200 | 403
      PUT /me/password                             | 422 | 422 | 403 | {'password': 'short'}
      GET /users                                   | 403 | 403 | 403
      POST /users                                  | 403 | 403 | 403 | {'name': 'intruder'}
      PATCH /users/{user}                          | 403 | 403 | 403 | {'operator': true}
      DELETE /users/{user}                         | 403 | 403 | 403
      GET /groups                                  | 200 | 200 | 403
      POST /groups                                 | 403 | 403 | 403 | {'name': 'intruders'}
      DELETE /groups/{group}                       | 403 | 403 | 403
      PUT /groups/{group}/members/{user}           | 404 | 404 | 403 | {'role': 'admin'}
      DELETE /groups/{group}/members/{user}        | 404 | 404 | 403
      GET /tokens?user={user}                      | 403 | 403 | 403
      POST /tokens                                 | 403 | 403 | 403 | {'name': 'x', 'user': '{user}'}
      DELETE /tokens/{id}                          | 404 | 404 | 403
      GET /blobs/{hash}                            | 404 | 404 | 200
      HEAD /blobs/{hash}?group={group}             | 404 | 404 | 200
      PUT /blobs/{hash}?group={group}              | 404 | 404 | 422 | not the file
      GET /workloads                               | 200 | 200 | 403
      PUT /workloads/{group}/{name}                | 404 | 404 | 403 | {'program': 'chase'}
      PATCH /workloads/{group}/{name}              | 404 | 403 | 403 | {'published': true}
      DELETE /workloads/{group}/{name}             | 404 | 403 | 403
      POST /dry-run?group={group}                  | 404 | 404 | 403 | {'mixes': [['chase']], 'policies': ['icount']}
      POST /experiments?group={group}              | 404 | 404 | 403 | {'mixes': [['chase']], 'policies': ['icount']}
      GET /experiments                             | 200 | 200 | 403
      GET /experiments/{id}                        | 404 | 200 | 403
      PATCH /experiments/{id}                      | 404 | 403 | 403 | {'published': true}
      DELETE /experiments/{id}                     | 404 | 403 | 403
      POST /experiments/{id}/cancel                | 404 | 403 | 403
      POST /experiments/{id}/retry                 | 404 | 403 | 403
      GET /experiments/{id}/events                 | 404 | 200 | 403
      GET /experiments/{id}/spec                   | 404 | 200 | 403
      GET /experiments/{id}/report                 | 404 | 200 | 403
      GET /experiments/{id}/jobs                   | 404 | 200 | 403
      GET /experiments/{id}/jobs/{jobId}           | 404 | 200 | 403
      GET /experiments/{id}/jobs/{jobId}/trace     | 404 | 422 | 403
      GET /experiments/{id}/markov?caps=8          | 404 | 200 | 403
      GET /experiments/{id}/mix-choice             | 404 | 422 | 403
      GET /experiments/{id}/rows/{row}/provenance  | 404 | 200 | 403
      GET /comparison?baseline={id}&experiment={id}| 404 | 200 | 403
      GET /results                                 | 200 | 200 | 403
      GET /workers                                 | 200 | 200 | 403
      GET /markov?arrival=1&release=0.5&pool=4     | 200 | 200 | 403
      GET /studies                                 | 200 | 200 | 403
      GET /studies/{study}                         | 200 | 200 | 403
      GET /machines                                | 200 | 200 | 403
      GET /mechanisms                              | 200 | 200 | 403
      GET /mechanisms/{mechanism}/pairs            | 200 | 200 | 403
      GET /mixes                                   | 200 | 200 | 403
      """;

  private static final RunningService SERVICE = RunningService.shared();

  private static Holdings hidden;
  private static Holdings published;
  private static Rest outsider;

  private final Rest stranger = new Rest(SERVICE.url(), "");

  record Route(String method, String template, List<Integer> statuses, String body, boolean open) {
    static Route parse(String line) {
      List<String> parts = Stream.of(line.split("\\|")).map(String::strip).toList();
      String[] request = parts.get(0).split(" ");
      List<Integer> statuses = parts.subList(1, 4).stream().map(Integer::valueOf).toList();
      return new Route(
          request[0], request[1], statuses, parts.size() > 4 ? parts.get(4) : "", parts.size() > 5);
    }

    @Override
    public String toString() {
      return method + " " + Rest.API + template.replaceAll("\\?.*", "");
    }
  }

  /**
   * A group with a workload and a finished experiment, and what stands for each part of a route.
   */
  record Holdings(Team team, Map<String, String> values, String token) {
    static Holdings create(boolean publish) {
      Team team = Team.create();
      Rest owner = team.member();
      String program = owner.upload(Guest.SUM.binary());
      String workload = "/workloads/" + team.name() + "/sum";
      owner.call("PUT", workload, "{'program': '%s'}".formatted(program)).json(200);
      String id =
          owner.run("machine: msim-8wide\n" + Specs.small(program, Specs.fresh(), "icount"));
      for (String route : List.of(workload, "/experiments/" + id)) {
        owner.call("PATCH", route, "{'published': %s}".formatted(publish)).json(200);
      }
      return new Holdings(
          team,
          Map.of(
              "{id}",
              id,
              "{jobId}",
              owner.jobs(id).get(0).get("id").asString(),
              "{row}",
              "0",
              "{hash}",
              Sha256.of(Guest.SUM.binary()),
              "{group}",
              team.name(),
              "{user}",
              team.memberName(),
              "{mechanism}",
              "arpa",
              "{study}",
              "001",
              "{name}",
              "sum"),
          owner.read("/tokens").at("/0/id").asString());
    }

    Rest.Reply request(Rest caller, Route route) {
      return caller.call(
          route.method(),
          fill(route.template().replace("tokens/{id}", "tokens/" + token)),
          fill(route.body()));
    }

    private String fill(String template) {
      return values.keySet().stream()
          .reduce(template, (text, key) -> text.replace(key, values.get(key)));
    }
  }

  @BeforeAll
  static void fillTwoGroups() {
    hidden = Holdings.create(false);
    published = Holdings.create(true);
    outsider = Team.create().admin();
  }

  static Stream<Route> routes() {
    return ROUTES.lines().map(Route::parse);
  }

  static Stream<Route> routesWithNoJsonAnswer() {
    JsonNode paths = SERVICE.rest().get("/v3/api-docs").json(200).get("paths");
    return routes()
        .filter(
            it ->
                paths
                    .get(it.toString().split(" ")[1])
                    .get(it.method().toLowerCase(Locale.ROOT))
                    .get("responses")
                    .findValues("application/json")
                    .isEmpty());
  }

  @Test
  void everyRouteThatIsServedIsWalked() {
    Stream<String> served =
        stranger
            .get("/v3/api-docs")
            .json(200)
            .get("paths")
            .propertyStream()
            .flatMap(
                path ->
                    path.getValue().propertyNames().stream()
                        .map(method -> method.toUpperCase(Locale.ROOT) + " " + path.getKey()));

    assertThat(served).containsExactlyInAnyOrderElementsOf(routes().map(Route::toString).toList());
  }

  @ParameterizedTest
  @MethodSource("routes")
  void aStrangerGetsNothing(Route route) {
    Rest guesser = new Rest(SERVICE.url(), SERVICE.token() + "0");

    assertThat(published.request(stranger, route).status())
        .isEqualTo(route.open() ? route.statuses().get(0) : 401);
    assertThat(published.request(guesser, route).status()).isEqualTo(401);
  }

  @ParameterizedTest
  @MethodSource("routes")
  void anotherGroupReadsOnlyWhatIsPublishedAndChangesNothing(Route route) {
    Rest.Reply reply = hidden.request(outsider, route);

    assertThat(reply.status()).as(reply.text()).isEqualTo(route.statuses().get(0));
    assertThat(reply.text())
        .doesNotContain(hidden.team().name() + "\"", hidden.team().name() + "/");
    assertThat(published.request(outsider, route).status()).isEqualTo(route.statuses().get(1));
  }

  @ParameterizedTest
  @MethodSource("routes")
  void aWorkerReachesOnlyBlobsAndAMonitorNothing(Route route) {
    Rest worker = new Rest(SERVICE.url(), RunningService.WORKER_TOKEN);
    Rest monitor = new Rest(SERVICE.url(), RunningService.METRICS_TOKEN);

    assertThat(published.request(worker, route).status()).isEqualTo(route.statuses().get(2));
    assertThat(published.request(monitor, route).status())
        .isEqualTo(route.open() ? route.statuses().get(0) : 403);
  }

  /** A generated client asks only for the types that an operation can answer with. */
  @ParameterizedTest
  @MethodSource("routesWithNoJsonAnswer")
  void aRouteWithNoJsonAnswerAcceptsAClientThatAsksOnlyForProblems(Route route) {
    String[] headers = {"Accept", "application/problem+json", "Content-Type", "application/json"};
    String path = Rest.API + route.template().replaceAll("\\{\\w+}", "none");

    Rest.Reply reply =
        SERVICE
            .rest()
            .send(route.method(), path, HttpRequest.BodyPublishers.ofString("{}"), headers);

    assertThat(reply.status()).isNotEqualTo(406);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/experiments", "/results", "/workloads"})
  void listsShowAnotherGroupWhatIsPublished(String route) {
    assertThat(outsider.read(route).findValuesAsString("group"))
        .contains(published.team().name())
        .doesNotContain(hidden.team().name());
  }

  @Test
  void aMemberSeesAColleaguesExperimentButOnlyAnAdminChangesIt() {
    Team team = Team.create();
    String admins = "/experiments/" + team.admin().submitSmall();
    String members = "/experiments/" + team.member().submitSmall();

    team.member().read(admins);
    assertThat(team.member().call("DELETE", admins, "").status()).isEqualTo(403);
    assertThat(
            team.member()
                .call(
                    "PUT",
                    "/groups/%s/members/%s".formatted(team.name(), team.memberName()),
                    "{'role': 'admin'}")
                .status())
        .isEqualTo(403);
    assertThat(team.admin().call("DELETE", members, "").status()).isEqualTo(204);
  }

  @Test
  void metricsAreForTheMonitorAndOperators() {
    String route = "/actuator/prometheus";

    assertThat(new Rest(SERVICE.url(), RunningService.METRICS_TOKEN).get(route).text())
        .contains("weft_slots 2.0", "weft_jobs_open ", "jvm_memory_used_bytes")
        .containsPattern("weft_attempts_total\\{outcome=\"succeeded\"} [1-9]");
    assertThat(SERVICE.rest().get(route).status()).isEqualTo(200);
    assertThat(outsider.get(route).status()).isEqualTo(403);
    assertThat(stranger.get(route).status()).isEqualTo(401);
  }

  @Test
  void aStrangerIsToldWhatToSend() {
    Rest.Reply reply = stranger.get(Rest.EXPERIMENTS);

    assertThat(reply.faults(401)).containsExactly("Authorization");
    assertThat(reply.header("WWW-Authenticate")).isEqualTo("Bearer");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/v3/api-docs", "/swagger-ui/index.html", "/actuator/health/readiness"})
  void descriptionsAndProbesAreOpenUnderAStrictPolicy(String path) {
    Rest.Reply reply = stranger.get(path);

    assertThat(reply.status()).isEqualTo(200);
    assertThat(reply.header("Content-Security-Policy")).contains("script-src 'self';");
  }
}
