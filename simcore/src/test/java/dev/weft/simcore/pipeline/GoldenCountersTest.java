package dev.weft.simcore.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.catalog.Configuration;
import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.linux.Launch;
import dev.weft.simcore.machine.Preset;
import dev.weft.simcore.simulation.Simulation;
import dev.weft.simcore.simulation.SimulationResult;
import dev.weft.simcore.simulation.StopRule;
import dev.weft.simcore.simulation.ThreadResult;
import dev.weft.simcore.simulation.ThreadWork;
import dev.weft.simcore.testing.Bench;
import dev.weft.simcore.testing.Recorded;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Stored results are reused for as long as their model versions match, so a counter may change only
 * with a version. These values are the core's own: they show that it has not changed, not that it
 * is right. To change one, raise the version and run this test with {@code -Dweft.record}.
 */
class GoldenCountersTest {
  private static final String VERSIONS = "versions";
  private static final List<GuestProcess> STARTED = new ArrayList<>();

  static Stream<Arguments> cases() {
    return Stream.concat(
        Preset.general().stream().map(preset -> Arguments.of(preset.name(), "icount")),
        Bench.policies()
            .filter(policy -> !policy.equals("icount") && Bench.isForSharing(policy))
            .map(policy -> Arguments.of(Preset.DEFAULT, policy)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void countersChangeOnlyWithAVersion(String preset, String policy) throws IOException {
    Configuration configuration = Bench.of(preset, "").under(policy).configuration();
    compare(
        preset + "." + policy,
        lines(configuration, new Simulation(configuration, works(100_000), StopRule.ALL, 300_000)));
  }

  /** Each on its example's machine, where it matters. */
  @ParameterizedTest
  @MethodSource("dev.weft.simcore.testing.Bench#backEnds")
  void backEndsCountersChangeOnlyWithAVersion(String id) throws IOException {
    Configuration configuration = Bench.exampleOf(id).configuration();
    if (configuration.seams(1).windowed() != 0) {
      Configuration tight = Bench.tightest(id, 1).configuration();
      List<ThreadWork> calls = List.of(new ThreadWork(started("game"), 0, 20_000));
      compare(id + ".calls", lines(tight, new Simulation(tight, calls, StopRule.LAST, 0)));
    }
    compare(
        id,
        lines(
            configuration,
            new Simulation(
                configuration,
                works(10_000).subList(1, 1 + Bench.threadsFor(id, 2)),
                StopRule.LAST,
                0)));
  }

  private static void compare(String name, Map<String, String> now) throws IOException {
    Path file = Recorded.ROOT.resolve("simcore/src/test/resources/golden/" + name + ".txt");
    Map<String, String> recorded = new TreeMap<>();
    if (Files.exists(file)) {
      Files.readAllLines(file)
          .forEach(line -> recorded.put(line.split(": ")[0], line.split(": ")[1]));
    }
    if (now.get(VERSIONS).equals(recorded.get(VERSIONS))) {
      assertThat(now)
          .as("a counter has changed while the model versions have not")
          .containsAllEntriesOf(recorded);
    } else {
      assertThat(Recorded.RECORDING)
          .as("%s is of other model versions; run with -Dweft.record", file)
          .isTrue();
    }
    if (Recorded.RECORDING) {
      Files.write(
          file,
          now.entrySet().stream().map(entry -> entry.getKey() + ": " + entry.getValue()).toList());
    }
  }

  /** Committed binaries, so that no compiler comes into it. */
  private static List<ThreadWork> works(long length) throws IOException {
    if (STARTED.isEmpty()) {
      for (String name : List.of("hashjoin", "interp", "matmul", "stream")) {
        STARTED.add(started(name));
      }
    }
    return STARTED.stream().map(process -> new ThreadWork(process.copy(), 50_000, length)).toList();
  }

  private static GuestProcess started(String name) throws IOException {
    GuestProcess process =
        GuestProcess.start(
            Launch.of(Files.readAllBytes(Recorded.ROOT.resolve("workloads/bin").resolve(name))));
    process.hart().run(10_000_000);
    return process;
  }

  private static Map<String, String> lines(Configuration configuration, Simulation simulation) {
    SimulationResult result = simulation.run(() -> false);
    Map<String, String> lines =
        new TreeMap<>(Map.of(VERSIONS, configuration.modelVersions().toString()));
    for (ThreadResult thread : result.threads()) {
      Map<String, Long> counters = new TreeMap<>(thread.counters());
      counters.put("cycles", thread.cycles());
      counters.forEach(
          (name, count) ->
              lines.merge(name, count.toString(), (before, next) -> before + " " + next));
    }
    return lines;
  }
}
