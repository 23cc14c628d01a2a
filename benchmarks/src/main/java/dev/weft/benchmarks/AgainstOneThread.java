package dev.weft.benchmarks;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Harder kinds of detailed simulation beside the simplest, once the JIT has settled. */
final class AgainstOneThread {
  private static final int WARM_UP_UNITS = 36;
  private static final int UNITS = 4;
  private static final int ROUNDS = 21;

  private AgainstOneThread() {}

  static List<Figure> measure() throws IOException, InterruptedException {
    Map<Scenario, ScenarioProcess> processes = new EnumMap<>(Scenario.class);
    Samples samples = new Samples();
    try {
      for (Scenario scenario : Scenario.values()) {
        processes.put(scenario, new ScenarioProcess(scenario));
      }
      for (ScenarioProcess process : processes.values()) {
        process.runStretch(WARM_UP_UNITS);
        process.keepToOneCore();
      }
      for (int round = 0; round < ROUNDS; round++) {
        runRound(processes, samples);
      }
    } finally {
      processes.values().forEach(ScenarioProcess::close);
    }
    for (Scenario scenario : Scenario.values()) {
      Benchmarks.note(
          "%-12s %.2f MIPS at IPC %.2f",
          scenario, samples.median(scenario + " mips"), samples.median(scenario + " ipc"));
    }
    return List.of(
        Figure.atLeast(
            "4 threads' rate under ARPA over one thread's",
            samples.median(Scenario.FOUR_THREADS + " rate"),
            0.7),
        Figure.atMost(
            "IPC of the memory-bound mix", samples.median(Scenario.MEMORY_BOUND + " ipc"), 0.3),
        Figure.atLeast(
            "its rate over one thread's", samples.median(Scenario.MEMORY_BOUND + " rate"), 0.5),
        Figure.atMost(
            "time per fetched instruction with a window 4 times larger",
            samples.median(Scenario.LARGE_WINDOW + " time per fetch"),
            1.3),
        Figure.atMost(
            "time in a JVM that has run every policy over a fresh one's",
            1 / samples.median(Scenario.LONG_LIVED + " rate"),
            1.15));
  }

  private static void runRound(Map<Scenario, ScenarioProcess> processes, Samples samples)
      throws IOException {
    Map<Scenario, ScenarioProcess.Rates> rates = new EnumMap<>(Scenario.class);
    for (Map.Entry<Scenario, ScenarioProcess> entry : processes.entrySet()) {
      rates.put(entry.getKey(), entry.getValue().runStretch(UNITS));
    }
    ScenarioProcess.Rates base = Objects.requireNonNull(rates.get(Scenario.ONE_THREAD));
    rates.forEach(
        (scenario, measured) -> {
          samples.add(scenario + " mips", measured.committedMips());
          samples.add(scenario + " ipc", measured.ipc());
          samples.add(scenario + " rate", measured.committedMips() / base.committedMips());
          samples.add(scenario + " time per fetch", base.fetchedMips() / measured.fetchedMips());
        });
  }
}
