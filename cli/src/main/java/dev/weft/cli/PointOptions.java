package dev.weft.cli;

import dev.weft.cli.console.BadInputException;
import dev.weft.experiment.plan.Sampling;
import dev.weft.experiment.spec.InvalidSpecException;
import dev.weft.experiment.spec.Problem;
import dev.weft.experiment.spec.SamplingValues;
import dev.weft.simcore.sampling.SimPointFiles;
import dev.weft.simcore.sampling.SimPointFiles.Pick;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How {@code simpoints} and {@code cluster} choose points, and where they put them. */
final class PointOptions {
  private static final String POINTS = ".simpoints";
  private static final String WEIGHTS = ".weights";

  /** By the spec's keys, so that defaults and ranges are the spec's. */
  final Map<String, String> values = new LinkedHashMap<>();

  @Option(
      names = "--out",
      paramLabel = "PREFIX",
      description = "Write SimPoint's files, as PREFIX.simpoints and so on.")
  @Nullable String prefix;

  @Option(names = "--max-regions", paramLabel = "N", description = "As a spec's maxRegions.")
  void maxRegions(String value) {
    values.put("maxRegions", value);
  }

  @Option(names = "--seed", paramLabel = "N", description = "As a spec's seed.")
  void seed(String value) {
    values.put("seed", value);
  }

  Sampling sampling() {
    try {
      return SamplingValues.read(values);
    } catch (InvalidSpecException e) {
      Problem first = e.problems().get(0);
      String option = first.path().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
      throw new BadInputException("--" + option + ": " + first.message());
    }
  }

  @Nullable Path file(String extension) {
    return prefix == null ? null : Path.of(prefix + extension);
  }

  void checkWritable(List<Path> inputs) throws IOException {
    HostFiles.checkWritable("--out", file(POINTS), inputs);
    HostFiles.checkWritable("--out", file(WEIGHTS), inputs);
  }

  /** Prints the points, and writes their files if they were asked for. */
  void publish(List<Pick> picks, PrintWriter out) throws IOException {
    if (prefix != null) {
      Files.writeString(Path.of(prefix + POINTS), SimPointFiles.points(picks));
      Files.writeString(Path.of(prefix + WEIGHTS), SimPointFiles.weights(picks));
    }
    out.println("interval  weight");
    picks.forEach(pick -> out.printf(Locale.ROOT, "%-8d  %.6f%n", pick.index(), pick.weight()));
  }
}
