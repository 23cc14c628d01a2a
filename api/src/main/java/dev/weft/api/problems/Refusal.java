package dev.weft.api.problems;

import org.springframework.http.HttpStatus;

/** A request that cannot be met, with what would work instead. */
public final class Refusal extends RuntimeException {
  private final ProblemDocument document;

  /** Takes the parameter or header at fault as {@code path}, or none for the body as a whole. */
  public Refusal(HttpStatus status, String path, String message) {
    super(message);
    document = ProblemDocument.of(status, path, message);
  }

  ProblemDocument document() {
    return document;
  }
}
