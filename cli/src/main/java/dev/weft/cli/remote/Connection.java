package dev.weft.cli.remote;

import dev.weft.client.ApiClient;
import dev.weft.client.ApiException;
import dev.weft.client.ProblemDocument;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.spec.InvalidSpecException;
import dev.weft.experiment.spec.Problem;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import tools.jackson.core.JacksonException;

/** Sets up the generated client, and words its failures for a user. */
final class Connection {
  private static final int UNPROCESSABLE = 422;

  interface Request<T> {
    T send() throws ApiException;
  }

  private final Endpoint endpoint;
  private final ApiClient client;

  Connection(Endpoint endpoint) {
    this.endpoint = endpoint;
    this.client = clientThat(request -> request.timeout(Duration.ofMinutes(5)));
  }

  ApiClient client() {
    return client;
  }

  /** Returns a client that makes a last change to each request. */
  ApiClient clientThat(Consumer<HttpRequest.Builder> change) {
    ApiClient changed = new ApiClient();
    changed.updateBaseUri(endpoint.url());
    return changed
        .setHttpClientBuilder(HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1))
        .setConnectTimeout(Duration.ofSeconds(10))
        .setRequestInterceptor(
            request ->
                change.accept(request.header("Authorization", "Bearer " + endpoint.token())));
  }

  <T> T send(Request<T> request) throws IOException {
    try {
      return request.send();
    } catch (ApiException e) {
      throw explain(e);
    }
  }

  /** Turns one of the client's classes into another that has the same JSON. */
  <T> T convert(Object model, Class<T> type) {
    return Json.read(client.getObjectMapper().writeValueAsString(model), type);
  }

  private IOException explain(ApiException failure) {
    int status = failure.getCode();
    if (failure.getCause() instanceof IOException) {
      return new IOException(
          "cannot reach " + endpoint + ". Start weft serve, or name the server with --server.");
    }
    if (status == HttpURLConnection.HTTP_UNAUTHORIZED
        || status == HttpURLConnection.HTTP_FORBIDDEN) {
      return new RefusedException(
          endpoint
              + " refused the token from "
              + endpoint.tokenSource()
              + ". Set WEFT_TOKEN to the one in the server's sign-in link.");
    }
    Optional<ProblemDocument> problem = problemIn(failure);
    if (problem.isEmpty()) {
      return new IOException(endpoint + " does not answer as a Weft server does; check --server.");
    }
    if (status == UNPROCESSABLE) {
      throw new InvalidSpecException(
          problem.get().getErrors().stream().map(fault -> convert(fault, Problem.class)).toList());
    }
    String message = endpoint + ": " + problem.get().getDetail();
    return status < HttpURLConnection.HTTP_INTERNAL_ERROR
        ? new RefusedException(message)
        : new IOException(message);
  }

  private Optional<ProblemDocument> problemIn(ApiException failure) {
    try {
      String body = Objects.requireNonNullElse(failure.getResponseBody(), "");
      return Optional.ofNullable(client.getObjectMapper().readValue(body, ProblemDocument.class))
          .filter(problem -> problem.getDetail() != null);
    } catch (JacksonException e) {
      return Optional.empty();
    }
  }
}
