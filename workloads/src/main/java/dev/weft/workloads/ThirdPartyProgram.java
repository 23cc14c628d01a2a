package dev.weft.workloads;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A program on someone else's library. Weft ships only the driver, so users build it themselves.
 *
 * @param source the driver's file in programs/
 * @param args a repeat count that makes it about as long as a bundled program
 * @param library the Debian package that it is built from
 * @param libraryFile a file that shows that package to be installed
 */
public record ThirdPartyProgram(
    String source,
    String workloadClass,
    String summary,
    List<String> args,
    String library,
    Path libraryFile) {

  private static final List<ThirdPartyProgram> ALL =
      List.of(
          new ThirdPartyProgram(
              "js.c",
              "ILP",
              "JavaScript on the Duktape interpreter",
              List.of("37"),
              "duktape-dev",
              Path.of("/usr/share/duktape/duktape.c")),
          new ThirdPartyProgram(
              "jpeg.c",
              "ILP",
              "JPEG encoding and decoding with stb",
              List.of("51"),
              "libstb-dev",
              Path.of("/usr/include/stb/stb_image.h")),
          new ThirdPartyProgram(
              "sparse.cpp",
              "MEM",
              "Conjugate gradients with Eigen",
              List.of("63"),
              "libeigen3-dev",
              Path.of("/usr/include/eigen3/Eigen/Sparse")),
          new ThirdPartyProgram(
              "paths.cpp",
              "MEM",
              "Shortest paths with Boost Graph",
              List.of("125"),
              "libboost-dev",
              Path.of("/usr/include/boost/graph/adjacency_list.hpp")));

  /** All four. */
  public static List<ThirdPartyProgram> all() {
    return ALL;
  }

  /** The program with this name in any letter case, if there is one. */
  public static Optional<ThirdPartyProgram> named(String name) {
    return ALL.stream().filter(program -> program.name().equalsIgnoreCase(name)).findFirst();
  }

  /** Writes the drivers and their Makefile into a directory. */
  public static void unpackSources(Path directory) throws IOException {
    unpack("Makefile", directory);
    for (ThirdPartyProgram program : ALL) {
      unpack(program.source, directory);
    }
  }

  /** The name by which a spec refers to it, which is also its executable's. */
  public String name() {
    return source.substring(0, source.indexOf('.'));
  }

  private static void unpack(String file, Path directory) throws IOException {
    try (InputStream in = ThirdPartyProgram.class.getResourceAsStream("programs/" + file)) {
      Files.copy(Objects.requireNonNull(in, file), directory.resolve(file));
    }
  }
}
