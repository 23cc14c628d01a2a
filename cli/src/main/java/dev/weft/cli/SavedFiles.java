package dev.weft.cli;

import dev.weft.cli.console.BadInputException;
import dev.weft.experiment.spec.LocalFiles;
import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.linux.WrittenFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of {@code weft exec} that copies out the files that the guest wrote. */
final class SavedFiles {
  private static final String OPTION = "--save-files";

  @Option(
      names = OPTION,
      paramLabel = "DIR",
      description =
          "Copy the files that the guest creates or changes into a new or empty directory.")
  @Nullable Path directory;

  /** Makes the directory before the run, so that a bad one costs no time. */
  void prepare() {
    if (directory == null) {
      return;
    }
    try (Stream<Path> entries = Files.list(Files.createDirectories(directory))) {
      if (entries.findAny().isPresent()) {
        throw new BadInputException(OPTION + ": " + directory + " is not empty; name a new one.");
      }
    } catch (IOException e) {
      throw new BadInputException(
          OPTION + ": cannot make the directory " + directory + ": " + LocalFiles.reason(e) + ".");
    }
  }

  void save(GuestProcess process) throws IOException {
    if (directory == null) {
      return;
    }
    for (WrittenFile file : process.writtenFiles()) {
      Path copy = directory.resolve(file.path().substring(1));
      try {
        Files.createDirectories(copy.resolveSibling(""));
        Files.write(copy, file.contents().get(), StandardOpenOption.CREATE_NEW);
      } catch (IOException e) {
        throw new IOException(OPTION + ": cannot write " + copy + ": " + LocalFiles.reason(e), e);
      }
    }
  }
}
