package dev.weft.simcore.text;

import org.jspecify.annotations.Nullable;

/** A text file cannot be used. The message names the file and line, and what would work. */
public final class BadTextException extends RuntimeException {
  private final @Nullable Integer line;
  private final String reason;

  /** The line counts from 1, and is absent when no one line is at fault. */
  public BadTextException(String file, @Nullable Integer line, String reason) {
    super(file + (line == null ? "" : ", line " + line) + ": " + reason);
    this.line = line;
    this.reason = reason;
  }

  public @Nullable Integer line() {
    return line;
  }

  /** The message without the file and line. */
  public String reason() {
    return reason;
  }
}
