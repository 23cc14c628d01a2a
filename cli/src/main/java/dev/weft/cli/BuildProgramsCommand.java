package dev.weft.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.experiment.catalog.RegisteredPrograms;
import dev.weft.experiment.spec.LocalFiles;
import dev.weft.workloads.ThirdPartyProgram;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code weft build-programs}: compiles the third-party programs and registers them. */
@Command(
    name = "build-programs",
    description = "Build js, jpeg, sparse and paths from Debian's packages, for specs to name.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class BuildProgramsCommand implements Callable<Integer> {
  @Spec CommandSpec command;

  @Override
  public Integer call() throws IOException, InterruptedException {
    requirePackages(System.getenv().getOrDefault("PATH", ""), ThirdPartyProgram.all());
    RegisteredPrograms registered = RegisteredPrograms.of(System.getenv());
    Path workshop = createWorkshop(registered.directory());
    try {
      command.commandLine().getErr().println("weft: compiling (about a minute)");
      ThirdPartyProgram.unpackSources(workshop);
      make(workshop);
      for (ThirdPartyProgram program : ThirdPartyProgram.all()) {
        Path file = registered.fileOf(program);
        Files.move(workshop.resolve("out/" + program.name()), file, StandardCopyOption.ATOMIC_MOVE);
        command.commandLine().getOut().println("Registered " + program.name() + ": " + file);
      }
    } finally {
      FileSystemUtils.deleteRecursively(workshop);
    }
    return ExitCode.OK;
  }

  /** Fails with the command that installs whatever is missing. */
  static void requirePackages(String searchPath, List<ThirdPartyProgram> programs)
      throws IOException {
    List<String> missing = new ArrayList<>();
    if (!isOn(searchPath, "make")) {
      missing.add("make");
    }
    if (!isOn(searchPath, "riscv64-linux-gnu-g++")) {
      missing.add("g++-riscv64-linux-gnu");
    }
    programs.stream()
        .filter(program -> !Files.exists(program.libraryFile()))
        .forEach(program -> missing.add(program.library()));
    if (!missing.isEmpty()) {
      throw new IOException(
          "the programs need more packages. On Debian or Ubuntu:\n  sudo apt-get install "
              + String.join(" ", missing));
    }
  }

  private static boolean isOn(String searchPath, String tool) {
    return Stream.of(searchPath.split(File.pathSeparator))
        .anyMatch(directory -> Files.isExecutable(Path.of(directory).resolve(tool)));
  }

  /** Beside the registered files, so that each is replaced in one step or not at all. */
  private static Path createWorkshop(Path directory) throws IOException {
    try {
      return Files.createTempDirectory(Files.createDirectories(directory), "building-");
    } catch (IOException e) {
      throw new IOException(
          "cannot write to "
              + directory
              + ": "
              + LocalFiles.reason(e)
              + "; set WEFT_PROGRAMS to a writable directory",
          e);
    }
  }

  private static void make(Path workshop) throws IOException, InterruptedException {
    String jobs = "--jobs=" + Runtime.getRuntime().availableProcessors();
    Process make =
        new ProcessBuilder("make", "--silent", jobs, "OUT=out")
            .directory(workshop.toFile())
            .redirectErrorStream(true)
            .start();
    String messages = new String(make.getInputStream().readAllBytes(), UTF_8);
    if (make.waitFor() != 0) {
      throw new IOException("the programs did not compile:\n" + messages.strip());
    }
  }
}
