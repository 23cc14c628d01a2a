package dev.weft.experiment.catalog;

import dev.weft.experiment.blob.Sha256;
import dev.weft.workloads.ThirdPartyProgram;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The third-party programs that a user has built. Only the command line looks here. */
public record RegisteredPrograms(Path directory) {
  /** The command that fills the directory. */
  public static final String COMMAND = "weft build-programs";

  /** Those in {@code $WEFT_PROGRAMS}, or else {@code weft-programs} in the XDG data directory. */
  public static RegisteredPrograms of(Map<String, String> environment) {
    Function<String, Optional<Path>> variable =
        name -> Optional.ofNullable(environment.get(name)).filter(v -> !v.isBlank()).map(Path::of);
    Path home = variable.apply("HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
    Path data =
        variable
            .apply("XDG_DATA_HOME")
            .filter(Path::isAbsolute)
            .orElse(home.resolve(".local/share"));
    return new RegisteredPrograms(
        variable.apply("WEFT_PROGRAMS").orElse(data.resolve("weft-programs")).toAbsolutePath());
  }

  /** Returns where a program's executable is kept. */
  public Path fileOf(ThirdPartyProgram program) {
    return directory.resolve(program.name());
  }

  /** Tells whether a program has been built. */
  public boolean has(ThirdPartyProgram program) {
    return Files.isRegularFile(fileOf(program));
  }

  /** Describes those that have been built. */
  public List<WorkloadView> views() throws IOException {
    List<WorkloadView> views = new ArrayList<>();
    for (ThirdPartyProgram each : ThirdPartyProgram.all()) {
      if (has(each)) {
        String hash = Sha256.of(Files.readAllBytes(fileOf(each)));
        views.add(
            new WorkloadView(each.name(), each.workloadClass(), each.summary(), each.args(), hash));
      }
    }
    return views;
  }
}
