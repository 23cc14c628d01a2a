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

  private record Seconds(double ours, double theirs) {}

  static List<Figure> measure() throws IOException, InterruptedException {
    String baseline = System.getenv("WEFT_BASELINE");
    if (baseline == null || !Files.isExecutable(Path.of(baseline, "weft"))) {
      throw new IOException(
          "set WEFT_BASELINE to a checkout to compare with, such as one from git worktree add");
    }
    Commands.seconds(Map.of(), List.of(baseline + "/weft"), List.of("machines")); // Builds it.
    List<Double> whole = new ArrayList<>();
    List<Double> started = new ArrayList<>();
    for (Program program : Program.ALL) {
      Samples samples = new Samples();
      for (int round = 0; round < Samples.ROUNDS; round++) {
        Seconds start = race(baseline, program, "1");
        Seconds all = race(baseline, program, "100M");
        samples.add("whole", all.ours / all.theirs);
        samples.add("started", (all.ours - start.ours) / (all.theirs - start.theirs));
      }
      whole.add(samples.median("whole"));
      started.add(samples.median("started"));
      Benchmarks.note(
          "%-7s %.3f, and %.3f without start-up",
          program.name(), samples.median("whole"), samples.median("started"));
    }
    Benchmarks.note("without start-up: %.3f", Samples.geometricMean(started));
    return List.of(
        Figure.atMost(
            "the plain core's time over the baseline's", Samples.geometricMean(whole), 1.1));
  }

  private static Seconds race(String baseline, Program program, String instructions)
      throws IOException, InterruptedException {
    TakingTurns.Side theirs = side(baseline, program, instructions);
    TakingTurns.Side ours = side(".", program, instructions);
    TakingTurns.run(List.of(theirs, ours), TURN_MILLIS);
    return new Seconds(ours.seconds(), theirs.seconds());
  }

  /** Both are kept to one core, since a virtual machine's can differ in speed by a third. */
  private static TakingTurns.Side side(String checkout, Program program, String instructions) {
    List<String> command = new ArrayList<>(List.of("taskset", "1", checkout + "/weft", "exec"));
    command.addAll(
        List.of("--detailed", "--machine", "gem5-o3", "--max-instructions", instructions));
    command.addAll(program.commandLine());
    return new TakingTurns.Side(
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT),
        Stream::empty);
  }
}
