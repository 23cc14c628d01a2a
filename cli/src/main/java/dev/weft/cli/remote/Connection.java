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
import java.util.function.Function;
import tools.jackson.core.JacksonException;

/** Sets up the generated client, and words its failures for a user. */
public final class Connection {
  private static final int UNPROCESSABLE = 422;
  private static final int TOO_MANY = 429;

  interface Request<T> {
    T send() throws ApiException;
  }

  /** A call on one of the generated APIs. */
  public interface Call<A, T> {
    T on(A api) throws ApiException;
  }

  /** A call that answers with nothing. */
  public interface Order<A> {
    void on(A api) throws ApiException;
  }

  private final Endpoint endpoint;
  private final ApiClient client;

  public Connection(Endpoint endpoint) {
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
        .setRequestInterceptor(request -> change.accept(authorised(request)));
  }

  private HttpRequest.Builder authorised(HttpRequest.Builder request) {
    return endpoint.token().isEmpty()
        ? request
        : request.header("Authorization", "Bearer " + endpoint.token());
  }

  /** Makes a call, as in {@code ask(UsersApi::new, UsersApi::listUsers)}. */
  public <A, T> T ask(Function<ApiClient, A> api, Call<A, T> call) throws IOException {
    return send(() -> call.on(api.apply(client)));
  }

  public <A> void tell(Function<ApiClient, A> api, Order<A> order) throws IOException {
    ask(
        api,
        it -> {
          order.on(it);
          return true;
        });
  }

  <T> T send(Request<T> request) throws IOException {
    try {
      return request.send();
    } catch (ApiException e) {
      throw explain(e);
    }
  }

  /**
   * The same for a request that carries a spec, whose faults are then listed as a local run's are.
   */
  <T> T sendSpec(Request<T> request) throws IOException {
    try {
      return request.send();
    } catch (ApiException e) {
      Optional<ProblemDocument> problem = problemIn(e);
      if (e.getCode() == UNPROCESSABLE && problem.isPresent()) {
        throw new InvalidSpecException(
            problem.get().getErrors().stream()
                .map(fault -> convert(fault, Problem.class))
                .toList());
      }
      throw explain(e);
    }
  }

  /** Returns one of the client's objects, or a list of them, as the REST API gave it. */
  public String json(Object model) {
    return Json.pretty(convert(model, Object.class));
  }

  /** Turns one of the client's classes into another that has the same JSON. */
  public <T> T convert(Object model, Class<T> type) {
    return Json.read(client.getObjectMapper().writeValueAsString(model), type);
  }

  private IOException explain(ApiException failure) {
    int status = failure.getCode();
    if (failure.getCause() instanceof IOException) {
      return new IOException(
          "cannot reach " + endpoint + ". Start weft serve, or name the server with --server.");
    }
    if (status == HttpURLConnection.HTTP_UNAUTHORIZED && !endpoint.token().isEmpty()) {
      return new RefusedException(
          endpoint
              + " refused the token from "
              + endpoint.tokenSource()
              + ". Set WEFT_TOKEN to one from weft login, or from the server's sign-in link.");
    }
    Optional<ProblemDocument> problem = problemIn(failure);
    if (problem.isEmpty()) {
      return new IOException(endpoint + " does not answer as a Weft server does; check --server.");
    }
    String message = endpoint + ": " + problem.get().getDetail();
    return status < HttpURLConnection.HTTP_INTERNAL_ERROR && status != TOO_MANY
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
