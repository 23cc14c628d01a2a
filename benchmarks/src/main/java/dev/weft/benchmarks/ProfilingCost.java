package dev.weft.benchmarks;

import dev.weft.simcore.emulator.Hart;
import dev.weft.simcore.sampling.Profiler;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Profiling with basic-block vectors beside a plain functional run. Each run is a new JVM, timed
 * whole, so the JIT's warm-up counts and neither run shapes the other's code.
 */
final class ProfilingCost {
  private static final long INTERVAL = 10_000_000;
  private static final String PLAIN = "plain";
  private static final String PROFILED = "profiled";

  private ProfilingCost() {}

  static List<Figure> measure() throws IOException, InterruptedException {
    List<Double> ratios = new ArrayList<>();
    for (Program program : Program.ALL) {
      Samples seconds = new Samples();
      for (int round = 0; round < Samples.ROUNDS; round++) {
        seconds.add(PLAIN, secondsInNewJvm(program, PLAIN));
        seconds.add(PROFILED, secondsInNewJvm(program, PROFILED));
      }
      Benchmarks.note(
          "%-7s seconds: plain %.2f, profiled %.2f",
          program.name(), seconds.median(PLAIN), seconds.median(PROFILED));
      ratios.add(seconds.median(PROFILED) / seconds.median(PLAIN));
    }
    return List.of(
        Figure.atMost(
            "profiling's time over a plain functional run's", Samples.geometricMean(ratios), 1.5));
  }

  /** One run, given a program's name, its repeat count and the kind of run. */
  public static void main(String[] args) throws IOException {
    Hart hart = new Program(args[0], Integer.parseInt(args[1])).start().hart();
    if (args[2].equals(PLAIN)) {
      hart.run(Long.MAX_VALUE);
    } else {
      Profiler profiler = new Profiler(hart, INTERVAL, 0);
      while (!hart.exited()) {
        profiler.run(Profiler.SLICE);
      }
    }
    System.exit(hart.exitCode());
  }

  private static double secondsInNewJvm(Program program, String kind)
      throws IOException, InterruptedException {
    List<String> java =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseParallelGC",
            "@config/simulation.options",
            "-cp",
            System.getProperty("java.class.path"),
            ProfilingCost.class.getName());
    return Commands.seconds(
        Map.of(), java, List.of(program.name(), String.valueOf(program.repeats()), kind));
  }
}
