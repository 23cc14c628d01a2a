package dev.weft.cli;

import dev.weft.cli.console.BadInputException;
import dev.weft.experiment.spec.LocalFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Files named by a command's arguments, checked before any work is done. */
final class HostFiles {
  private static final int MAX_BYTES = 1 << 30;

  private HostFiles() {}

  /** Reads a whole file, or a pipe such as {@code /dev/stdin}. */
  static byte[] read(String argument, Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] content = Files.size(file) > MAX_BYTES ? null : in.readNBytes(MAX_BYTES + 1);
      if (content == null || content.length > MAX_BYTES) {
        throw new BadInputException(argument + ": " + file + " is past the limit of 1GiB a file.");
      }
      return content;
    } catch (IOException e) {
      throw new BadInputException(
          argument + ": cannot read " + file + ": " + LocalFiles.reason(e) + ".");
    }
  }

  /** Lists the files under a directory; anything else stands for itself. */
  static List<Path> under(String argument, Path path) {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> tree = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
      return tree.filter(Files::isRegularFile).toList();
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(
          argument + ": cannot read all of " + path + ": " + e.getMessage());
    }
  }

  /** Refuses an output file that cannot be written or would overwrite one of the inputs. */
  static void checkWritable(String option, @Nullable Path file, List<Path> inputs)
      throws IOException {
    if (file == null) {
      return;
    }
    Path directory = file.toAbsolutePath().resolveSibling("");
    boolean writable =
        Files.exists(file)
            ? !Files.isDirectory(file) && Files.isWritable(file)
            : Files.isDirectory(directory) && Files.isWritable(directory);
    if (!writable) {
      throw new BadInputException(
          option
              + ": cannot write "
              + file
              + "; name a file in a directory that you can write to.");
    }
    for (Path input : inputs) {
      if (Files.isRegularFile(file) && Files.exists(input) && Files.isSameFile(file, input)) {
        throw new BadInputException(option + ": " + file + " is an input; name another file.");
      }
    }
  }
}
