package dev.weft.cli.service;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import tools.jackson.databind.JsonNode;

/**
 * A data directory that some release made, packed with the answers that the release gave about it.
 * {@link DataFixtureMaker} makes one, and {@link OldDataTest} opens them all.
 */
final class DataFixture {
  static final Path DIRECTORY = Path.of(System.getProperty("weft.root"), "cli/src/test/data");

  /** In the archive, which unpacks into a home directory. */
  static final String ANSWERS = "answers.json";

  static final String OPERATORS_TOKEN = "test-token-of-admin";
  static final String USERS_TOKEN = "test-token-of-ada";
  static final String PASSWORD = "test-password";

  /** Runs the workload that was uploaded. */
  static final String SPEC =
      """
      mixes: [[lab/sum, lab/sum]]
      policies: [%s]
      sampling: {interval: 10K, warmup: 1K, settle: 1K, maxRegions: 2, tuples: 2}
      """;

  /** A later release may word a report differently, and have another energy model. */
  private static final String LASTING_IN_A_REPORT =
      "/(name|modelVersion|baseline|regions/.*|outputs/.*|rows/\\d+/(mix|policy|partial|sweep/.*"
          + "|metrics/(throughput|weightedIpc|fairness)))";

  private DataFixture() {}

  /** Returns each value that must never change, by its route and its place in the answer. */
  static SortedMap<String, String> answers(String url) {
    Rest operator = new Rest(url, OPERATORS_TOKEN);
    Rest user = new Rest(url, USERS_TOKEN);
    SortedMap<String, String> answers = new TreeMap<>();
    for (String route : List.of("/users", "/groups")) {
      flatten(route + "#", operator.read(route), answers);
    }
    // These follow the server's settings, and its collecting of unused files.
    answers.keySet().removeIf(place -> place.matches("/groups#.*(Bytes|Jobs)"));
    for (String route : List.of("/me", "/tokens")) {
      flatten(route + "#", user.read(route), answers);
    }
    user.read("/workloads")
        .valueStream()
        .filter(workload -> workload.has("group"))
        .forEach(it -> flatten("/workloads#" + it.get("id").asString(), it, answers));
    for (JsonNode experiment : user.read("/experiments")) {
      if (experiment.has("finishedAt")) {
        addExperiment(user, experiment.get("id").asString(), answers);
      }
    }
    for (JsonNode row : user.read("/results")) {
      String key = "/results#%s/%s".formatted(row.get("experiment").asString(), row.get("row"));
      flatten(key, row.path("metrics").path("weightedIpc"), answers);
    }
    return answers;
  }

  private static void addExperiment(Rest user, String id, SortedMap<String, String> answers) {
    String route = "/experiments/" + id;
    List<String> whole = new ArrayList<>(List.of(route, route + "/jobs"));
    user.jobs(id).forEach(job -> whole.add(route + "/jobs/" + job.get("id").asString()));
    whole.forEach(each -> flatten(each + "#", user.read(each), answers));
    answers.put(route + "/spec", user.get(Rest.API + route + "/spec").text());

    SortedMap<String, String> report = new TreeMap<>();
    flatten("", user.report(id), report);
    report.keySet().removeIf(place -> !place.matches(LASTING_IN_A_REPORT));
    report.forEach((place, value) -> answers.put(route + "/report#" + place, value));
  }

  private static void flatten(String place, JsonNode node, SortedMap<String, String> values) {
    if (node.isObject()) {
      node.forEachEntry((name, value) -> flatten(place + "/" + name, value, values));
    } else if (node.isArray()) {
      for (int i = 0; i < node.size(); i++) {
        flatten(place + "/" + i, node.get(i), values);
      }
    } else if (!node.isMissingNode()) {
      values.put(place, node.toString());
    }
  }
}
