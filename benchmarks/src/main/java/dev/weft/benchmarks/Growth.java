package dev.weft.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** How one experiment's time and memory grow when a part of it is ten times as large. */
final class Growth {
  private static final Program PROGRAM = Program.ALL.get(1);
  private static final int FACTOR = 10;
  private static final long POLL_MILLISECONDS = 50;

  private record Cost(double seconds, double mebibytes) {}

  private Growth() {}

  static List<Figure> measure() throws IOException, InterruptedException {
    Cost usual = cost(1, 1);
    Cost longer = cost(FACTOR, 1);
    Cost wider = cost(1, FACTOR);
    return List.of(
        Figure.atMost("time for 10 times the program", longer.seconds() / usual.seconds(), FACTOR),
        Figure.atMost(
            "time for regions 10 times as long", wider.seconds() / usual.seconds(), FACTOR));
  }

  private static Cost cost(int length, int interval) throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.create()) {
      Path spec =
          Files.writeString(
              scratch.resolve("spec.yaml"),
              """
              workloads: {one: {program: "%s", args: [%s]}}
              mixes: [[one]]
              policies: [icount]
              sampling: {interval: %sM}
              maxInstructions: 100G
              """
                  .formatted(PROGRAM.path(), PROGRAM.repeats() * length, 5 * interval));
      ProcessBuilder builder =
          new ProcessBuilder("./weft", "run", spec.toString())
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.DISCARD);
      builder.environment().put("WEFT_CACHE", scratch.resolve("cache").toString());
      Cost cost = watch(builder.start());
      Benchmarks.note(
          "program x%d, interval x%d: %.1f s, %.0f MiB resident",
          length, interval, cost.seconds(), cost.mebibytes());
      return cost;
    }
  }

  private static Cost watch(Process process) throws IOException, InterruptedException {
    long start = System.nanoTime();
    double peak = 0;
    while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakMebibytes(process));
    }
    if (process.exitValue() != 0) {
      throw new IOException("weft run exited with code " + process.exitValue());
    }
    return new Cost((System.nanoTime() - start) / 1e9, peak);
  }

  /** As Linux reports it; 0 elsewhere, and once the process has ended. */
  private static double peakMebibytes(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
          .sum();
    } catch (IOException gone) {
      return 0;
    }
  }
}
