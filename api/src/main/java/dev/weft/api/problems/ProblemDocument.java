package dev.weft.api.problems;

import dev.weft.experiment.json.Json;
import dev.weft.experiment.spec.Problem;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;

/**
 * The body of every error response.
 *
 * @param detail all the faults, one on each line
 * @param errors each fault, with its path in the spec, or the parameter or header at fault
 */
public record ProblemDocument(
    String type, String title, int status, String detail, List<Problem> errors) {

  /** A document with one fault. */
  public static ProblemDocument of(HttpStatusCode status, String path, String message) {
    return of(status, List.of(new Problem(path, message, null)));
  }

  public static ProblemDocument databaseIsDown() {
    return of(
        HttpStatus.SERVICE_UNAVAILABLE, "", "the database is out of reach; try again shortly");
  }

  public static ProblemDocument of(HttpStatusCode status, List<Problem> errors) {
    String title = status instanceof HttpStatus known ? known.getReasonPhrase() : "Error";
    String detail = errors.stream().map(Problem::toString).collect(Collectors.joining("\n"));
    return new ProblemDocument("about:blank", title, status.value(), detail, errors);
  }

  /** Answers with this document, whatever media types the client said that it accepts. */
  public void send(HttpServletResponse response) throws IOException {
    response.setStatus(status);
    response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
    response.getOutputStream().write(Json.write(this).getBytes(StandardCharsets.UTF_8));
  }
}
