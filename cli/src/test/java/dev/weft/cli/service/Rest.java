package dev.weft.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.experiment.blob.Sha256;
import dev.weft.experiment.json.Json;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Plain HTTP calls, as a user's script would make them. An empty token sends none. */
record Rest(String url, String token) {
  static final String API = "/api/v1";
  static final String EXPERIMENTS = API + "/experiments";

  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  record Reply(HttpResponse<String> response) {
    int status() {
      return response.statusCode();
    }

    String text() {
      return response.body();
    }

    String header(String name) {
      return response.headers().firstValue(name).orElse("");
    }

    JsonNode json(int expectedStatus) {
      assertThat(status()).as(text()).isEqualTo(expectedStatus);
      return Json.read(text(), JsonNode.class);
    }

    /** Checks that this is a problem document, and returns the paths of its faults. */
    List<String> faults(int expectedStatus) {
      JsonNode problem = json(expectedStatus);
      assertThat(header("Content-Type")).startsWith("application/problem+json");
      assertThat(problem.get("status").asInt()).isEqualTo(expectedStatus);
      return problem.get("errors").valueStream().map(e -> e.get("path").asString()).toList();
    }
  }

  Reply send(String method, String path, BodyPublisher body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url + path))
            .method(method, body)
            .timeout(WeftProcess.PATIENCE);
    if (headers.length > 0) {
      request.headers(headers);
    }
    if (!token.isEmpty()) {
      request.header("Authorization", "Bearer " + token);
    }
    return new Reply(HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join());
  }

  Reply send(String method, String path) {
    return send(method, path, BodyPublishers.noBody());
  }

  /** Sends JSON, in which single quotes stand for double ones. The route is under /api/v1. */
  Reply call(String method, String route, String json) {
    return send(
        method,
        API + route,
        BodyPublishers.ofString(json.replace('\'', '"')),
        "Content-Type",
        "application/json");
  }

  /** Returns the body of a route under /api/v1. */
  JsonNode read(String route) {
    return get(API + route).json(200);
  }

  Reply get(String path) {
    return send("GET", path);
  }

  Reply post(String spec) {
    return post(spec, "");
  }

  Reply post(String spec, String query, String... headers) {
    String[] all =
        Stream.concat(Stream.of("Content-Type", "application/yaml"), Stream.of(headers))
            .toArray(String[]::new);
    return send("POST", EXPERIMENTS + query, BodyPublishers.ofString(spec), all);
  }

  /** Returns the reference by which a spec names the content. */
  String upload(byte[] content) {
    String hash = Sha256.of(content);
    Reply reply = send("PUT", "/api/v1/blobs/" + hash, BodyPublishers.ofByteArray(content));
    assertThat(reply.status()).as(reply.text()).isEqualTo(204);
    return "sha256:" + hash;
  }

  /** Returns the new experiment's id. */
  String submit(String spec) {
    return submit(spec, "");
  }

  String submit(String spec, String query) {
    return post(spec, query).json(201).get("id").asString();
  }

  /** Submits a spec, and returns its experiment's id once it has succeeded. */
  String run(String spec) {
    String id = submit(spec);
    awaitEnd(id, "succeeded");
    return id;
  }

  void delete(String id) {
    assertThat(send("DELETE", EXPERIMENTS + "/" + id).status()).isEqualTo(204);
  }

  int count(String id, String jobs) {
    return experiment(id).get("jobs").get(jobs).asInt();
  }

  JsonNode experiment(String id) {
    return get(EXPERIMENTS + "/" + id).json(200);
  }

  JsonNode report(String id) {
    return get(EXPERIMENTS + "/" + id + "/report").json(200);
  }

  List<JsonNode> jobs(String id) {
    return get(EXPERIMENTS + "/" + id + "/jobs?size=1000").json(200).valueStream().toList();
  }

  JsonNode cancel(String id) {
    return send("POST", EXPERIMENTS + "/" + id + "/cancel").json(200);
  }

  /** Waits for the experiment to end, checks how it did, and returns its job counts. */
  JsonNode awaitEnd(String id, String expectedState) {
    JsonNode ended = WeftProcess.patiently().until(() -> experiment(id), e -> e.has("finishedAt"));
    assertThat(ended.get("state").asString()).as("%s", jobs(id)).isEqualTo(expectedState);
    return ended.get("jobs");
  }

  /** Waits for the experiment's first job to meet a condition. */
  JsonNode awaitFirstJob(String id, Predicate<JsonNode> condition) {
    return WeftProcess.patiently()
        .until(() -> jobs(id), jobs -> !jobs.isEmpty() && condition.test(jobs.get(0)))
        .get(0);
  }

  /** Submits a job that never ends, and waits until it has a slot. */
  String occupySlot() {
    String id = submit(Specs.endless(upload(Guest.ENDLESS.binary())));
    awaitFirstJob(id, Rest::isRunning);
    return id;
  }

  /** Submits a small experiment of jobs that have never been run. */
  String submitSmall() {
    return submit(Specs.small(upload(Guest.SUM.binary()), Specs.fresh(), "icount, round-robin"));
  }

  static boolean isRunning(JsonNode job) {
    return job.get("state").asString().equals("running");
  }
}
