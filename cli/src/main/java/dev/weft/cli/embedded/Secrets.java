package dev.weft.cli.embedded;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;

/** Generated passwords and tokens. */
public final class Secrets {
  private static final int BYTES = 24;

  private Secrets() {}

  public static String generate() {
    byte[] secret = new byte[BYTES];
    new SecureRandom().nextBytes(secret);
    return HexFormat.of().formatHex(secret);
  }

  /**
   * The secret in {@code file}, which is generated if absent and left readable by its owner only.
   */
  static String keptIn(Path file) throws IOException {
    if (!Files.exists(file) || Files.readString(file).isBlank()) {
      // A temporary file is private from the start, and a crash cannot leave half a secret.
      Path draft = Files.createTempFile(file.getParent(), "secret", null);
      Files.writeString(draft, generate() + "\n", StandardOpenOption.SYNC);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    return Files.readString(file).strip();
  }
}
