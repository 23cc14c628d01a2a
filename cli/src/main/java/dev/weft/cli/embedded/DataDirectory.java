package dev.weft.cli.embedded;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Optional;

/** Where one {@code weft serve} keeps everything, held under a lock that dies with the process. */
public final class DataDirectory implements AutoCloseable {
  private static final String TOKEN = "token";

  /** Postgres puts paths between a shell's double quotes, and Kafka splits them at commas. */
  private static final String FORBIDDEN = "\"$`\\\n,";

  private final Path root;
  private final FileChannel lock;

  private DataDirectory(Path root, FileChannel lock) {
    this.root = root;
    this.lock = lock;
  }

  /** The directory used when none is named, by the XDG convention. */
  public static Path defaultLocation(Map<String, String> environment) {
    String dataHome = environment.getOrDefault("XDG_DATA_HOME", "");
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    return dataHome.isEmpty()
        ? Path.of(home, ".local", "share", "weft")
        : Path.of(dataHome, "weft");
  }

  /** The file that holds the generated admin token of the directory at {@code location}. */
  public static Path tokenFile(Path location) {
    return location.resolve(TOKEN);
  }

  /** Creates the directory if need be, and takes it for this process. */
  public static DataDirectory open(Path location) throws IOException {
    return tryOpen(location)
        .orElseThrow(
            () ->
                new IOException(
                    "another weft serve is using "
                        + location
                        + "; stop it, or choose a directory with --data"));
  }

  /** The same, but gives nothing if another process has it. */
  public static Optional<DataDirectory> tryOpen(Path location) throws IOException {
    Path root = create(location);
    FileChannel lock = FileChannel.open(root.resolve("lock"), CREATE, WRITE);
    if (lock.tryLock() == null) {
      lock.close();
      return Optional.empty();
    }
    return Optional.of(new DataDirectory(root, lock));
  }

  public static Path postgresIn(Path location) {
    return location.resolve("postgres");
  }

  public static Path blobsIn(Path location) {
    return location.resolve("blobs");
  }

  private static Path create(Path location) throws IOException {
    if (location.toAbsolutePath().toString().chars().anyMatch(DataDirectory::isForbidden)) {
      throw new IOException(
          "cannot run in " + location + "; give --data a path with no comma, \", $, ` or \\");
    }
    try {
      if (!Files.isDirectory(location)) {
        Files.createDirectories(location);
        Files.setPosixFilePermissions(location, PosixFilePermissions.fromString("rwx------"));
      }
    } catch (IOException e) {
      throw new IOException(unusable(location), e);
    }
    if (!Files.isWritable(location)) {
      throw new IOException(unusable(location));
    }
    return location.toRealPath();
  }

  private static boolean isForbidden(int character) {
    return FORBIDDEN.indexOf(character) >= 0;
  }

  private static String unusable(Path location) {
    return "cannot keep data in " + location + "; give --data a directory that you may write to";
  }

  public Path root() {
    return root;
  }

  /** The admin token, generated on first use. */
  public String token() throws IOException {
    return Secrets.keptIn(tokenFile(root));
  }

  public Path postgres() {
    return postgresIn(root);
  }

  public Path kafka() {
    return root.resolve("kafka-scratch");
  }

  public Path blobs() {
    return blobsIn(root);
  }

  public Path workerCache() {
    return root.resolve("worker-cache");
  }

  public Path log() {
    return root.resolve("weft.log");
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
