package dev.weft.api.problems;

import dev.weft.experiment.spec.Problem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.util.ClassUtils;
import org.springframework.validation.FieldError;
import org.springframework.validation.method.ParameterErrors;
import org.springframework.validation.method.ParameterValidationResult;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;

/** Words the faults that Spring finds in a request's parameters and JSON body. */
final class BadArguments {
  private BadArguments() {}

  static Optional<ProblemDocument> describe(Exception failure) {
    if (failure instanceof HandlerMethodValidationException invalid) {
      List<ParameterValidationResult> results = invalid.getParameterValidationResults();
      return Optional.of(
          document(
              results.get(0).getMethodParameter(), results.stream().flatMap(BadArguments::faults)));
    }
    if (failure instanceof MethodArgumentNotValidException invalid) {
      return Optional.of(
          document(
              invalid.getParameter(), invalid.getFieldErrors().stream().map(BadArguments::fault)));
    }
    if (failure instanceof MethodArgumentTypeMismatchException mismatch) {
      return Optional.of(
          ProblemDocument.of(HttpStatus.BAD_REQUEST, mismatch.getName(), explain(mismatch)));
    }
    if (failure instanceof MissingServletRequestParameterException missing) {
      return Optional.of(
          ProblemDocument.of(HttpStatus.BAD_REQUEST, missing.getParameterName(), "is required"));
    }
    return failure instanceof HttpMessageNotReadableException
        ? Optional.of(unreadable(failure.getCause()))
        : Optional.empty();
  }

  private static ProblemDocument document(MethodParameter at, Stream<Problem> faults) {
    boolean inBody = at.hasParameterAnnotation(RequestBody.class);
    return ProblemDocument.of(
        inBody ? HttpStatus.UNPROCESSABLE_CONTENT : HttpStatus.BAD_REQUEST,
        faults.sorted(Comparator.comparing(Problem::path)).toList());
  }

  private static Stream<Problem> faults(ParameterValidationResult result) {
    if (result instanceof ParameterErrors fields) {
      return fields.getFieldErrors().stream().map(BadArguments::fault);
    }
    String name = String.valueOf(result.getMethodParameter().getParameterName());
    String message = String.valueOf(result.getResolvableErrors().get(0).getDefaultMessage());
    return Stream.of(new Problem(name, message, null));
  }

  private static Problem fault(FieldError error) {
    String message =
        error.contains(TypeMismatchException.class)
            ? explain(error.unwrap(TypeMismatchException.class))
            : String.valueOf(error.getDefaultMessage());
    return new Problem(error.getField(), message, null);
  }

  private static String explain(TypeMismatchException mismatch) {
    Object value =
        mismatch.getValue() instanceof String[] all ? String.join(",", all) : mismatch.getValue();
    return "\"" + value + "\" is not " + kindOf(mismatch.getRequiredType());
  }

  private static String kindOf(@Nullable Class<?> type) {
    Class<?> boxed = ClassUtils.resolvePrimitiveIfNecessary(type == null ? Object.class : type);
    if (boxed.isEnum()) {
      return "one of " + Arrays.toString(boxed.getEnumConstants()).toLowerCase(Locale.ROOT);
    }
    return switch (boxed.getSimpleName()) {
      case "Boolean" -> "true or false";
      case "Integer", "Long" -> "a whole number";
      case "LocalDate" -> "a date such as 2027-01-31";
      case "String" -> "text";
      case "List", "ArrayList" -> "a list";
      default -> "an object";
    };
  }

  /** Jackson's own messages name Java classes, and may quote a password. */
  private static ProblemDocument unreadable(@Nullable Throwable cause) {
    if (cause instanceof StreamConstraintsException) {
      return ProblemDocument.of(
          HttpStatus.CONTENT_TOO_LARGE, "", "a body may have at most 1 MiB and 40 levels");
    }
    if (!(cause instanceof MismatchedInputException mismatch) || mismatch.getPath().isEmpty()) {
      return ProblemDocument.of(HttpStatus.BAD_REQUEST, "", "the body must be a JSON object");
    }
    String message =
        cause instanceof UnrecognizedPropertyException unknown
            ? "there is no such field; use " + unknown.getKnownPropertyIds()
            : "must be " + kindOf(mismatch.getTargetType());
    String field = String.valueOf(mismatch.getPath().get(0).getPropertyName());
    return ProblemDocument.of(HttpStatus.UNPROCESSABLE_CONTENT, field, message);
  }
}
