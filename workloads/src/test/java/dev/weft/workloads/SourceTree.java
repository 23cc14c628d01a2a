package dev.weft.workloads;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The Makefile, C sources, binaries and manifest under one directory. */
record SourceTree(Path root) {
  private static final String MANIFEST = "manifest.sha256";

  static SourceTree committed() {
    return new SourceTree(Path.of(System.getProperty("weft.root"), "workloads"));
  }

  SourceTree copyTo(Path directory) throws IOException {
    for (String file : Stream.concat(files().stream(), Stream.of(MANIFEST)).toList()) {
      Files.createDirectories(directory.resolve(file).getParent());
      Files.copy(root.resolve(file), directory.resolve(file));
    }
    return new SourceTree(directory);
  }

  Path source(String program) {
    return root.resolve("src/main/c/" + program + ".c");
  }

  Path binary(String program) {
    return root.resolve("bin/" + program);
  }

  /** Every input and output of the build, relative to the root. */
  List<String> files() throws IOException {
    try (Stream<Path> sources = Files.walk(root.resolve("src/main/c"));
        Stream<Path> binaries = Files.list(root.resolve("bin"))) {
      return Stream.of(Stream.of(root.resolve("Makefile")), sources, binaries)
          .flatMap(paths -> paths)
          .filter(path -> Files.isRegularFile(path) && !path.toFile().isHidden())
          .map(path -> root.relativize(path).toString())
          .toList();
    }
  }

  /** The versions of the compiler and linker that made the binaries. */
  List<String> recordedToolchain() throws IOException {
    return manifest().stream().filter(line -> line.startsWith("#")).toList();
  }

  /** The files changed, added or removed since make last ran. */
  List<String> outOfStep() throws IOException {
    Map<String, String> recorded = new HashMap<>();
    manifest().stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split(" +", 2))
        .forEach(hashAndFile -> recorded.put(hashAndFile[1], hashAndFile[0]));
    Map<String, String> actual = new HashMap<>();
    for (String file : files()) {
      actual.put(file, sha256(root.resolve(file)));
    }
    return Stream.concat(recorded.keySet().stream(), actual.keySet().stream())
        .distinct()
        .filter(file -> !Objects.equals(recorded.get(file), actual.get(file)))
        .sorted()
        .toList();
  }

  private List<String> manifest() throws IOException {
    return Files.readAllLines(root.resolve(MANIFEST));
  }

  private static String sha256(Path file) throws IOException {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      return HexFormat.of().formatHex(digest.digest(Files.readAllBytes(file)));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every JVM has SHA-256", e);
    }
  }
}
