package dev.weft.cli;

import dev.weft.cli.backup.BackupFile;
import dev.weft.cli.backup.Stores;
import dev.weft.cli.console.BadInputException;
import dev.weft.cli.embedded.DataDirectory;
import dev.weft.cli.embedded.LogFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.flywaydb.core.api.FlywayException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code weft backup} and {@code weft restore}. */
@Command(
    footer = "%nWithout --data, WEFT_DATABASE_URL and the like are used if set, as by weft api.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
abstract class BackupCommand implements Callable<Integer> {
  @Spec CommandSpec command;

  @Parameters(paramLabel = "FILE", description = "The backup.")
  Path file;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "That of weft serve (default: ~/.local/share/weft).")
  @Nullable Path data;

  abstract void checkFile() throws IOException;

  abstract Stores open(Path location) throws IOException;

  abstract void copy(Stores stores) throws IOException, SQLException;

  @Override
  public Integer call() throws IOException {
    checkFile();
    LogFile.silence();
    Map<String, String> environment = System.getenv();
    try (Stores stores =
        data == null && Stores.areNamedIn(environment)
            ? Stores.of(environment)
            : open(Objects.requireNonNullElse(data, DataDirectory.defaultLocation(environment)))) {
      copy(stores);
    } catch (SQLException | DataAccessException | FlywayException e) {
      throw new IOException(
          "the database failed: " + NestedExceptionUtils.getMostSpecificCause(e).getMessage(), e);
    }
    return ExitCode.OK;
  }

  @Command(
      name = "backup",
      description = "Write an installation's users, results and files to one file, while it runs.")
  static final class Backup extends BackupCommand {
    @Override
    void checkFile() throws IOException {
      if (Files.exists(file)) {
        throw new BadInputException(file + " exists; a backup does not replace another.");
      }
      HostFiles.checkWritable("FILE", file, List.of());
    }

    @Override
    Stores open(Path location) throws IOException {
      return Stores.reading(location);
    }

    @Override
    void copy(Stores stores) throws IOException, SQLException {
      BackupFile.write(
          stores, file, warning -> command.commandLine().getErr().println("warning: " + warning));
    }
  }

  @Command(
      name = "restore",
      description = "Load a backup into a new installation, before it is started.")
  static final class Restore extends BackupCommand {
    @Override
    void checkFile() {
      if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
        throw new BadInputException(
            "cannot read " + file + "; name a file that weft backup wrote.");
      }
    }

    @Override
    Stores open(Path location) throws IOException {
      return Stores.writing(location);
    }

    @Override
    void copy(Stores stores) throws IOException, SQLException {
      BackupFile.read(file, stores);
    }
  }
}
