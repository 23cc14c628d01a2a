package dev.weft.simcore.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Files that a test keeps equal to what the code gives. {@code -Dweft.record} writes them anew. */
public final class Recorded {
  public static final Path ROOT = Path.of(System.getProperty("weft.root"));
  public static final boolean RECORDING = System.getProperty("weft.record") != null;

  private Recorded() {}

  public static void assertCurrent(Path file, String expected) throws IOException {
    if (RECORDING) {
      Files.writeString(file, expected);
    }
    assertThat(file).as("out of date; run this test with -Dweft.record").hasContent(expected);
  }
}
