package dev.weft.cli.embedded;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.springframework.util.FileSystemUtils;
import org.tukaani.xz.XZInputStream;

/** Unpacks the Postgres build that Maven fetched for this platform. */
final class PostgresBinaries {
  /** As in the pom. The major version is also docker-compose.yml's, and fixes the disk format. */
  private static final String VERSION = "17.5";

  private PostgresBinaries() {}

  /** Returns the directory that holds {@code initdb} and {@code pg_ctl}. */
  static Path installIn(Path directory) throws IOException {
    Path home = directory.resolve(VERSION);
    if (!Files.isDirectory(home)) {
      Path draft = directory.resolve(VERSION + ".new");
      FileSystemUtils.deleteRecursively(draft);
      unpack(draft);
      Files.move(draft, home);
    }
    return home.resolve("bin");
  }

  private static void unpack(Path home) throws IOException {
    try (var tar = new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(open())))) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        Path file = home.resolve(entry.getName());
        Files.createDirectories(entry.isDirectory() ? file : file.getParent());
        if (entry.isSymbolicLink()) {
          Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
        } else if (!entry.isDirectory()) {
          Files.copy(tar, file);
          Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
        }
      }
    }
  }

  private static InputStream open() throws IOException {
    String os = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String processor = System.getProperty("os.arch");
    String platform =
        (os.startsWith("mac") ? "darwin" : os)
            + "-"
            + switch (processor) {
              case "amd64" -> "x86_64";
              case "aarch64" -> "arm_64";
              default -> processor;
            };
    InputStream archive =
        PostgresBinaries.class.getResourceAsStream("/postgres-" + platform + ".txz");
    if (archive == null) {
      throw new IOException(
          "there is no embedded Postgres for "
              + platform
              + "; use weft api and weft worker with your own servers (docs/operations.md)");
    }
    return archive;
  }
}
