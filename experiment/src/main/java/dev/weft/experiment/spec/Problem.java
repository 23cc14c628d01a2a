package dev.weft.experiment.spec;

import org.jspecify.annotations.Nullable;

/**
 * One fault in a spec.
 *
 * @param path where, such as {@code policies[1]}; empty for the spec as a whole
 * @param message what is wrong and what would work
 * @param line counted from 1; absent when no one line is at fault
 */
public record Problem(String path, String message, @Nullable Integer line) {
  @Override
  public String toString() {
    return (line == null ? "" : "line " + line + ": ")
        + (path.isEmpty() ? "" : path + ": ")
        + message;
  }
}
