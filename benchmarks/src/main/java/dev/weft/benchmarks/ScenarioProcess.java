package dev.weft.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A scenario in a JVM of its own, so that what the JIT learns from one does not slow another. It
 * runs a stretch whenever it is asked, which lets several take turns.
 */
public final class ScenarioProcess implements AutoCloseable {
  /** The instructions that a stretch is counted in. */
  private static final long UNIT = 500_000;

  private final Process process;
  private final BufferedReader answers;

  /** Geometric means over a scenario's cores, for one stretch. */
  record Rates(double committedMips, double fetchedMips, double ipc) {
    double cyclesPerMicrosecond() {
      return committedMips / ipc;
    }
  }

  ScenarioProcess(Scenario scenario) throws IOException {
    this(List.of(scenario.name()));
  }

  /** Runs each program alone under a policy, on a preset with changes written as key=value. */
  ScenarioProcess(String policy, String preset, List<String> changes) throws IOException {
    this(Stream.concat(Stream.of(policy, preset), changes.stream()).toList());
  }

  private ScenarioProcess(List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.add(ScenarioProcess.class.getName());
    command.addAll(arguments);
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    answers = process.inputReader(StandardCharsets.UTF_8);
  }

  /** Runs up to 255 times half a million instructions. */
  Rates runStretch(int units) throws IOException {
    startStretch(units);
    return awaitStretch();
  }

  void startStretch(int units) throws IOException {
    process.getOutputStream().write(units);
    process.getOutputStream().flush();
  }

  Rates awaitStretch() throws IOException {
    String answer = answers.readLine();
    if (answer == null) {
      throw new IOException("a scenario's process has ended");
    }
    double[] values = Stream.of(answer.split(" ")).mapToDouble(Double::parseDouble).toArray();
    return new Rates(values[0], values[1], values[2]);
  }

  /** Moves it to the same core as the others. */
  void keepToOneCore() throws IOException, InterruptedException {
    Cores.keepToFirst(process);
  }

  @Override
  public void close() {
    process.destroy();
  }

  public static void main(String[] args) throws IOException {
    List<RunningCore> cores =
        args.length == 1
            ? Scenario.valueOf(args[0]).start()
            : Scenario.eachAlone(args[0], args[1], List.of(args).subList(2, args.length));
    for (int units = System.in.read(); units >= 0; units = System.in.read()) {
      long each = units * UNIT / cores.size();
      List<Rates> rates = cores.stream().map(core -> time(core, each)).toList();
      System.out.println(
          Stream.<Function<Rates, Double>>of(Rates::committedMips, Rates::fetchedMips, Rates::ipc)
              .map(part -> String.valueOf(Samples.geometricMean(rates.stream().map(part).toList())))
              .collect(Collectors.joining(" ")));
    }
  }

  private static Rates time(RunningCore core, long instructions) {
    long fetched = core.fetched();
    long cycles = core.cycles();
    long start = System.nanoTime();
    core.run(instructions);
    double micros = (System.nanoTime() - start) / 1e3;
    return new Rates(
        instructions / micros,
        (core.fetched() - fetched) / micros,
        (double) instructions / (core.cycles() - cycles));
  }
}
