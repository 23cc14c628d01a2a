package dev.weft.experiment.spec;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.experiment.blob.BlobStore;
import dev.weft.experiment.catalog.Catalogs;
import dev.weft.experiment.catalog.RegisteredPrograms;
import dev.weft.experiment.plan.Plan;
import dev.weft.simcore.setting.Quantities;
import dev.weft.simcore.setting.Suggestions;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Stores the local files that a spec names, and puts {@code sha256:HEX} references in their place.
 * This is the only code that follows a spec's paths, and only the command line calls it.
 */
public final class LocalFiles {
  private final Path directory;
  private final BlobStore blobs;
  private final Faults faults;
  private int fileCount;

  private LocalFiles(Path directory, BlobStore blobs, Faults faults) {
    this.directory = directory;
    this.blobs = blobs;
    this.faults = faults;
  }

  /**
   * Stores a spec's files and returns the spec to submit: JSON in UTF-8, with each value still on
   * its line. Only the syntax and the files are checked.
   *
   * @throws InvalidSpecException if the spec or one of its files cannot be used
   * @throws IOException if the blob store fails
   */
  public static byte[] upload(Path specFile, BlobStore blobs) throws IOException {
    return upload(specFile, blobs, RegisteredPrograms.of(System.getenv()));
  }

  static byte[] upload(Path specFile, BlobStore blobs, RegisteredPrograms registered)
      throws IOException {
    Faults faults = new Faults();
    Node spec = new LocalFiles(directoryOf(specFile), blobs, faults).store(specFile, registered);
    faults.throwIfAny();
    return SpecWriter.write(spec).getBytes(UTF_8);
  }

  /**
   * Stores a spec's files and validates all of it.
   *
   * @throws InvalidSpecException with the faults of both the files and the spec
   * @throws IOException if the blob store fails
   */
  public static Plan read(Path specFile, BlobStore blobs) throws IOException {
    return read(specFile, blobs, RegisteredPrograms.of(System.getenv()));
  }

  static Plan read(Path specFile, BlobStore blobs, RegisteredPrograms registered)
      throws IOException {
    Faults faults = new Faults();
    Node spec = new LocalFiles(directoryOf(specFile), blobs, faults).store(specFile, registered);
    return SpecReader.read(spec, faults, blobs, Library.EMPTY);
  }

  /**
   * Stores the files of one entry of {@code workloads}, whose paths are relative to the working
   * directory, and returns the entry to send.
   */
  public static String uploadWorkload(byte[] entry, BlobStore blobs) throws IOException {
    Faults faults = new Faults();
    LocalFiles files = new LocalFiles(Path.of("").toAbsolutePath(), blobs, faults);
    try {
      Node stored = mapEntries(SpecParser.parseAny(entry, faults), files::field);
      faults.throwIfAny();
      return SpecWriter.write(stored);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static Path directoryOf(Path specFile) {
    return specFile.toAbsolutePath().resolveSibling("");
  }

  /** Says why a file cannot be read, in a few words. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    return Objects.requireNonNullElse(reason, failure.toString());
  }

  private Node store(Path specFile, RegisteredPrograms registered) throws IOException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(specFile)) {
      bytes = in.readNBytes(SpecReader.MAX_BYTES + 1);
    } catch (IOException e) {
      throw SpecText.refusal("cannot read " + specFile + ": " + reason(e) + ".", null);
    }
    try {
      return mapEntries(
          new RegisteredNames(registered, directory).declareIn(SpecParser.parse(bytes, faults)),
          this::section);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private Node section(String key, Node value) {
    return switch (key.toLowerCase(Locale.ROOT)) {
      case "workloads" -> mapEntries(value, (name, workload) -> mapEntries(workload, this::field));
      case TechnologyReader.KEY ->
          mapEntries(
              singleFile(value),
              (name, part) ->
                  name.equalsIgnoreCase(TechnologyReader.FILE) ? singleFile(part) : part);
      default -> value;
    };
  }

  private Node field(String key, Node value) {
    return switch (key.toLowerCase(Locale.ROOT)) {
      case "program" -> replace(value, this::program);
      case "stdin" -> singleFile(value);
      case ImportedRegions.KEY ->
          mapEntries(value, (name, part) -> ImportedRegions.isFile(name) ? singleFile(part) : part);
      case "files" -> files(value);
      default -> value;
    };
  }

  private Node singleFile(Node value) {
    return replace(value, node -> file(node, locate(node)));
  }

  private Node files(Node node) {
    return node instanceof Node.Entries
        ? mapEntries(node, (name, value) -> files(value))
        : replace(node, path -> fileOrDirectory(path, locate(path), 0));
  }

  /** Leaves references as they are, and values of the wrong shape for validation to refuse. */
  private Node replace(Node node, UnaryOperator<Node> stored) {
    if (!(node instanceof Node.Text text) || WorkloadsReader.isReference(text)) {
      return node;
    }
    Optional<Node> reference = faults.read(node, stored::apply);
    if (reference.isEmpty()) {
      faults.silence(node);
    }
    return reference.orElse(node);
  }

  private Node program(Node node) {
    Path path = locate(node);
    String name = node.word("a path");
    if (Catalogs.bundled(name).isPresent()) {
      if (Files.isRegularFile(path)) {
        throw node.fault(
            name
                + " is both a bundled program and a file beside the spec. Write ./"
                + name
                + " for the file; for the bundled program, move the file.");
      }
      return node;
    }
    if (!Files.isRegularFile(path)) {
      WorkloadsReader.refuseThirdParty(node, name);
    }
    Optional<String> near = Suggestions.closest(name, Catalogs.bundledNames());
    if (near.isPresent() && !name.contains("/") && !Files.exists(path)) {
      throw node.fault(
          "there is no file " + path + ". Did you mean the bundled \"" + near.get() + "\"?");
    }
    try (InputStream in = open(node, path)) {
      WorkloadsReader.checkProgram(node, name, in);
    } catch (IOException e) {
      throw unreadable(node, path, e);
    }
    return file(node, path);
  }

  private Node fileOrDirectory(Node node, Path path, int depth) {
    if (!Files.isDirectory(path)) {
      return file(node, path);
    }
    if (depth == Limits.DIRECTORY_DEPTH) {
      throw node.fault(path + " lies too deep; look for a link that leads back to its parent.");
    }
    Map<String, Node> members = new LinkedHashMap<>();
    for (Path member : list(node, path)) {
      String name = member.getFileName().toString();
      Node child = new Node.Empty(node.path(), node.line());
      members.put(name, fileOrDirectory(child, member, depth + 1));
    }
    return new Node.Entries(node.path(), node.line(), members);
  }

  private static List<Path> list(Node node, Path path) {
    try (Stream<Path> members = Files.list(path)) {
      return members.sorted().toList();
    } catch (IOException e) {
      throw unreadable(node, path, e);
    }
  }

  private Node file(Node node, Path path) {
    if (++fileCount > Limits.FILES) {
      throw node.fault("the spec names more than " + Limits.FILES + " files; name fewer.");
    }
    try (InputStream in = open(node, path)) {
      return new Node.Text(node.path(), node.line(), WorkloadsReader.REFERENCE + blobs.put(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static InputStream open(Node node, Path path) {
    try {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        throw node.fault(path + " is not an ordinary file; name one.");
      }
      if (Files.size(path) > Limits.FILE_BYTES) {
        throw node.fault(
            path
                + " is past the limit of "
                + Quantities.formatBytes(Limits.FILE_BYTES)
                + " a file.");
      }
      return Files.newInputStream(path);
    } catch (IOException e) {
      throw unreadable(node, path, e);
    }
  }

  private Path locate(Node node) {
    try {
      return directory.resolve(node.word("a path").replaceFirst("^\\./+", ""));
    } catch (InvalidPathException e) {
      throw node.fault("is not a path: " + e.getReason() + ".");
    }
  }

  private static InvalidSpecException unreadable(Node node, Path path, IOException failure) {
    return node.fault(
        "cannot read " + path + ": " + reason(failure) + ". Paths are relative to the spec.");
  }

  private static Node mapEntries(Node node, BiFunction<String, Node, Node> change) {
    if (!(node instanceof Node.Entries mapping)) {
      return node;
    }
    Map<String, Node> changed = new LinkedHashMap<>();
    mapping.values().forEach((key, value) -> changed.put(key, change.apply(key, value)));
    return new Node.Entries(node.path(), node.line(), changed);
  }
}
