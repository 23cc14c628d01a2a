package dev.weft.benchmarks;

import dev.weft.simcore.setting.Suggestions;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * Runs the benchmarks named on the command line, or those of speed and memory. Exits with 1 if a
 * target is missed.
 */
public final class Benchmarks {
  private Benchmarks() {}

  private interface Benchmark {
    List<Figure> measure() throws IOException, InterruptedException;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Map<String, Benchmark> all = new LinkedHashMap<>();
    all.put("speed", AgainstQemu::measure);
    all.put("scaling", AgainstOneThread::measure);
    all.put("mechanisms", MechanismCost::measure);
    all.put("memory", MemoryUse::measure);
    all.put("profiling", ProfilingCost::measure);
    all.put("jobs", TwoJobs::measure);
    all.put("checkpoints", CheckpointCost::measure);
    all.put("service", ServiceOverhead::measure);
    all.put("scale", Scale::measure);
    all.put("growth", Growth::measure);
    List<String> chosen = args.length == 0 ? List.copyOf(all.keySet()) : List.of(args);
    // These simulate the whole suite, so they run only when named.
    all.put("sampling", SamplingError::measure);
    all.put("workloads", Behaviour::measure);
    // This needs a second checkout.
    all.put("baseline", AgainstBaseline::measure);
    for (String name : chosen) {
      if (!all.containsKey(name)) {
        System.err.println(Suggestions.unknown("benchmark", name, all.keySet()));
        System.exit(2);
      }
    }
    note("Java %s, %d cores", Runtime.version(), Runtime.getRuntime().availableProcessors());
    Runnable stopWatching = Interruption.unwindOnSignal();
    boolean met = true;
    for (String name : chosen) {
      System.out.println(name);
      for (Figure figure : Objects.requireNonNull(all.get(name)).measure()) {
        System.out.println(figure);
        met &= figure.isMet();
      }
    }
    stopWatching.run();
    System.exit(met ? 0 : 1);
  }

  /** Prints a measurement that has no target of its own. */
  static void note(String format, Object... values) {
    System.out.println("        " + String.format(Locale.ROOT, format, values));
  }
}
