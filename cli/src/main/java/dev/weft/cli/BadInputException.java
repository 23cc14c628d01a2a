package dev.weft.cli;

/** A command's arguments cannot be used. The message says why, and what would work. */
final class BadInputException extends RuntimeException {
  BadInputException(String message) {
    super(message);
  }
}
