package dev.weft.experiment.spec;

import dev.weft.simcore.setting.Quantities;
import dev.weft.simcore.text.BadTextException;
import dev.weft.simcore.text.TextLines;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A spec's bytes as text, with plain line endings. */
final class SpecText {
  private SpecText() {}

  /** {@code name} is what a fault in the encoding calls the file. */
  static String decode(byte[] bytes, String name) {
    if (bytes.length > SpecReader.MAX_BYTES) {
      throw refusal(
          "the spec is larger than "
              + Quantities.formatBytes(SpecReader.MAX_BYTES)
              + "; split the experiment, and name inputs as files rather than pasting them in.",
          null);
    }
    try {
      TextLines lines = new TextLines(name, new ByteArrayInputStream(bytes));
      StringBuilder text = new StringBuilder();
      for (String line = lines.next(); line != null; line = lines.next()) {
        text.append(line).append(lines.terminated() ? "\n" : "");
      }
      return text.toString();
    } catch (BadTextException e) {
      throw refusal(e.reason(), e.line());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static int lineAt(String text, int index) {
    return 1 + (int) text.chars().limit(index).filter(c -> c == '\n').count();
  }

  static InvalidSpecException refusal(String message, @Nullable Integer line) {
    return new InvalidSpecException(List.of(new Problem("", message, line)));
  }
}
