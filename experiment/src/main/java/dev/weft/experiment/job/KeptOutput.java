package dev.weft.experiment.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.simcore.linux.GuestProcess;

/** As much of a program's output as goes into a job's result. */
final class KeptOutput {
  private static final int BYTES = 4096;
  private static final int LAST_WORDS = 300;

  private KeptOutput() {}

  /** The end of what a process kept of {@code total} bytes, with a note in place of the rest. */
  static String of(byte[] kept, long total) {
    int skipped = Math.max(kept.length - BYTES, 0);
    return (skipped > 0 ? omission(skipped) + "\n" : "")
        + text(kept, skipped)
        + (total > kept.length ? "\n" + omission(total - kept.length) : "");
  }

  /**
   * A sentence to follow a fault, which for a failed assertion is all that says what went wrong.
   */
  static String lastWords(GuestProcess process) {
    byte[] output = process.stderrLength() > 0 ? process.stderr() : process.stdout();
    String words =
        text(output, Math.max(output.length - LAST_WORDS, 0))
            .replaceAll("[\\p{Cc} ]+", " ")
            .strip();
    return words.isEmpty() ? "" : ". Its output ends \"" + words + "\"";
  }

  private static String omission(long bytes) {
    return "[" + bytes + " bytes left out]";
  }

  /** NUL is dropped because Postgres cannot store it in text. */
  private static String text(byte[] output, int from) {
    return new String(output, from, output.length - from, UTF_8).replace("\0", "");
  }
}
