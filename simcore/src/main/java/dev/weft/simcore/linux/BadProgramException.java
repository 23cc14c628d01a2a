package dev.weft.simcore.linux;

/** A program, or what it is to be started with, cannot be run. The message says what would work. */
public class BadProgramException extends RuntimeException {
  BadProgramException(String message) {
    super(message);
  }
}
