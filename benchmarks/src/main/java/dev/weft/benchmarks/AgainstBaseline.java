package dev.weft.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Detailed simulation beside that of another checkout, which {@code $WEFT_BASELINE} names. Each
 * side is a whole {@code weft exec}, from its start.
 */
final class AgainstBaseline {
  private static final long TURN_MILLIS = 200;

  private AgainstBaseline() {}

  static List<Figure> measure() throws IOException, InterruptedException {
    String baseline = System.getenv("WEFT_BASELINE");
    if (baseline == null || !Files.isExecutable(Path.of(baseline, "weft"))) {
      throw new IOException(
          "set WEFT_BASELINE to a checkout to compare with, such as one from git worktree add");
    }
    Commands.seconds(Map.of(), List.of(baseline + "/weft"), List.of("machines")); // Builds it.
    List<Double> ratios = new ArrayList<>();
    for (Program program : Program.ALL) {
      Samples samples = new Samples();
      for (int round = 0; round < Samples.ROUNDS; round++) {
        TakingTurns.Side theirs = side(baseline, program);
        TakingTurns.Side ours = side(".", program);
        TakingTurns.run(List.of(theirs, ours), TURN_MILLIS);
        samples.add("ratio", ours.seconds() / theirs.seconds());
      }
      ratios.add(samples.median("ratio"));
      Benchmarks.note("%-7s %.3f", program.name(), samples.median("ratio"));
    }
    return List.of(
        Figure.atMost(
            "the plain core's time over the baseline's", Samples.geometricMean(ratios), 1.1));
  }

  /** Both are kept to one core, since a virtual machine's can differ in speed by a third. */
  private static TakingTurns.Side side(String checkout, Program program) {
    List<String> command = new ArrayList<>(List.of("taskset", "1", checkout + "/weft", "exec"));
    command.addAll(List.of("--detailed", "--machine", "gem5-o3", "--max-instructions", "100M"));
    command.addAll(program.commandLine());
    return new TakingTurns.Side(
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT),
        Stream::empty);
  }
}
