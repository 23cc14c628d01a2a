package dev.weft.api.problems;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;

/** A request that cannot be met, with what would work instead. */
public final class Refusal extends RuntimeException {
  private final ProblemDocument document;
  private @Nullable Duration retryAfter;

  /** Takes the parameter or header at fault as {@code path}, or none for the body as a whole. */
  public Refusal(HttpStatus status, String path, String message) {
    super(message);
    document = ProblemDocument.of(status, path, message);
  }

  /** For a limit that time or other work's end will lift. */
  public static Refusal tooMany(String path, String message, Duration retryAfter) {
    Refusal refusal = new Refusal(HttpStatus.TOO_MANY_REQUESTS, path, message);
    refusal.retryAfter = retryAfter;
    return refusal;
  }

  /** Also for what exists but is hidden from the caller, who must not learn the difference. */
  public static Refusal notFound(String parameter, String listRoute) {
    return new Refusal(
        HttpStatus.NOT_FOUND,
        parameter,
        "there is none such; GET /api/v1" + listRoute + " lists them");
  }

  public static Refusal forbidden(String message) {
    return new Refusal(HttpStatus.FORBIDDEN, HttpHeaders.AUTHORIZATION, message);
  }

  @Nullable Duration retryAfter() {
    return retryAfter;
  }

  ProblemDocument document() {
    return document;
  }
}
