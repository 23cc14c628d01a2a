package dev.weft.api.problems;

import dev.weft.experiment.spec.InvalidSpecException;
import dev.weft.experiment.spec.Problem;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.transaction.CannotCreateTransactionException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.servlet.resource.NoResourceFoundException;

/** Turns whatever a controller throws into a problem document. */
@RestControllerAdvice
class ProblemResponses {
  private static final Logger LOG = LoggerFactory.getLogger(ProblemResponses.class);

  @ExceptionHandler
  void respond(Exception failure, HttpServletResponse response) throws IOException {
    if (response.isCommitted()) {
      LOG.info("A response was cut short: {}", failure.toString());
      return;
    }
    if (failure instanceof ErrorResponse standard) {
      standard.getHeaders().toSingleValueMap().forEach(response::setHeader);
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
    if (failure instanceof HandlerMethodValidationException invalid) {
      return ProblemDocument.of(HttpStatus.BAD_REQUEST, parameterFaults(invalid));
    }
    if (failure instanceof MethodArgumentTypeMismatchException mismatch) {
      String expected = mismatch.getRequiredType() == boolean.class ? "true or false" : "a number";
      String message = "\"" + mismatch.getValue() + "\" is not " + expected;
      return ProblemDocument.of(HttpStatus.BAD_REQUEST, mismatch.getName(), message);
    }
    return failure instanceof ErrorResponse standard ? reword(standard) : serverFault(failure);
  }

  private static List<Problem> parameterFaults(HandlerMethodValidationException invalid) {
    return invalid.getParameterValidationResults().stream()
        .map(
            result ->
                new Problem(
                    String.valueOf(result.getMethodParameter().getParameterName()),
                    String.valueOf(result.getResolvableErrors().get(0).getDefaultMessage()),
                    null))
        .toList();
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
    LOG.error("A request failed", failure);
    if (failure instanceof DataAccessResourceFailureException
        || failure instanceof CannotCreateTransactionException) {
      return ProblemDocument.of(
          HttpStatus.SERVICE_UNAVAILABLE, "", "the database is out of reach; try again shortly");
    }
    return ProblemDocument.of(
        HttpStatus.INTERNAL_SERVER_ERROR, "", "the server failed; its log has the cause");
  }
}
