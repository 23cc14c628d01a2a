package dev.weft.api.problems;

import dev.weft.experiment.plugin.Plugins;
import dev.weft.experiment.spec.InvalidSpecException;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.transaction.TransactionException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;
import org.springframework.web.servlet.resource.NoResourceFoundException;

/** Turns whatever a controller throws into a problem document. */
@RestControllerAdvice
class ProblemResponses {
  private static final Logger LOG = LoggerFactory.getLogger(ProblemResponses.class);

  @ExceptionHandler
  void respond(Exception failure, HttpServletResponse response) throws IOException {
    if (response.isCommitted() || failure instanceof AsyncRequestNotUsableException) {
      LOG.info("A response was cut short: {}", failure.toString());
      return;
    }
    if (failure instanceof ErrorResponse standard) {
      standard.getHeaders().toSingleValueMap().forEach(response::setHeader);
    }
    if (failure instanceof Refusal refusal && refusal.retryAfter() != null) {
      response.setHeader(HttpHeaders.RETRY_AFTER, Long.toString(refusal.retryAfter().toSeconds()));
    }
    response.resetBuffer();
    describe(failure).send(response);
  }

  private static ProblemDocument describe(Exception failure) {
    if (failure instanceof Refusal refusal) {
      return refusal.document();
    }
    if (failure instanceof InvalidSpecException invalid) {
      return ProblemDocument.of(HttpStatus.UNPROCESSABLE_CONTENT, invalid.problems());
    }
    return BadArguments.describe(failure)
        .orElseGet(
            () ->
                failure instanceof ErrorResponse standard
                    ? reword(standard)
                    : serverFault(failure));
  }

  private static ProblemDocument reword(ErrorResponse error) {
    if (error instanceof HttpMediaTypeNotSupportedException unsupported) {
      String remedy = "send one of " + unsupported.getSupportedMediaTypes();
      return ProblemDocument.of(error.getStatusCode(), HttpHeaders.CONTENT_TYPE, remedy);
    }
    String message =
        error instanceof NoResourceFoundException
            ? "there is no such route; /swagger-ui.html lists them"
            : Objects.requireNonNullElse(error.getBody().getDetail(), "the request was refused");
    return ProblemDocument.of(error.getStatusCode(), "", message);
  }

  private static ProblemDocument serverFault(Exception failure) {
    if (failure instanceof DataIntegrityViolationException) {
      LOG.warn("A request met another that changed the same data", failure);
      return ProblemDocument.of(
          HttpStatus.CONFLICT, "", "something that it names was changed meanwhile; try again");
    }
    LOG.error("A request failed", failure);
    if (failure instanceof DataAccessResourceFailureException
        || failure instanceof TransactionException) {
      return ProblemDocument.databaseIsDown();
    }
    return ProblemDocument.of(
        HttpStatus.INTERNAL_SERVER_ERROR,
        "",
        Plugins.installed().blame(failure).orElse("the server failed; its log has the cause"));
  }
}
