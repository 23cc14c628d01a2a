package dev.weft.cli.backup;

import dev.weft.cli.console.BadInputException;
import dev.weft.cli.embedded.DataDirectory;
import dev.weft.cli.embedded.EmbeddedPostgres;
import dev.weft.experiment.blob.DirectoryBlobStore;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.sql.DataSource;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Where an installation keeps its data, held open. */
public final class Stores implements Closeable {
  private static final List<String> VARIABLES =
      List.of("WEFT_DATABASE_URL", "WEFT_DATABASE_USER", "WEFT_DATABASE_PASSWORD", "WEFT_BLOB_DIR");

  final DataSource database;
  final DirectoryBlobStore blobs;
  private final Closeable release;

  private Stores(DataSource database, Path blobs, Closeable release) {
    this.database = database;
    this.blobs = new DirectoryBlobStore(blobs);
    this.release = release;
  }

  /** Tells whether the environment is that of a {@code weft api}. */
  public static boolean areNamedIn(Map<String, String> environment) {
    return environment.containsKey(VARIABLES.get(0));
  }

  public static Stores of(Map<String, String> environment) {
    List<String> values =
        VARIABLES.stream().map(name -> environment.getOrDefault(name, "")).toList();
    if (values.contains("")) {
      throw new BadInputException(
          "set " + VARIABLES.get(values.indexOf("")) + " as for weft api, or give --data.");
    }
    return new Stores(
        new DriverManagerDataSource(values.get(0), values.get(1), values.get(2)),
        Path.of(values.get(3)),
        () -> {});
  }

  /** Those of a {@code weft serve}, which may be running. */
  public static Stores reading(Path location) throws IOException {
    Path postgres = DataDirectory.postgresIn(location);
    if (!Files.isDirectory(postgres)) {
      throw new BadInputException(
          "weft serve has no data in " + location + "; name its directory with --data.");
    }
    Optional<DataDirectory> idle = DataDirectory.tryOpen(location);
    return idle.isPresent()
        ? started(idle.get())
        : new Stores(
            EmbeddedPostgres.ofRunning(postgres), DataDirectory.blobsIn(location), () -> {});
  }

  /** Those of a {@code weft serve} that is not running. */
  public static Stores writing(Path location) throws IOException {
    return started(DataDirectory.open(location));
  }

  private static Stores started(DataDirectory data) throws IOException {
    EmbeddedPostgres postgres = EmbeddedPostgres.start(data.postgres());
    return new Stores(
        postgres.dataSource(),
        data.blobs(),
        () -> {
          try (data) {
            postgres.close();
          }
        });
  }

  @Override
  public void close() throws IOException {
    release.close();
  }
}
