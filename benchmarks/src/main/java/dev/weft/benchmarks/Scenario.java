package dev.weft.benchmarks;

import dev.weft.simcore.catalog.Catalog;
import dev.weft.simcore.catalog.Configuration;
import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.machine.Machine;
import dev.weft.simcore.machine.Preset;
import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.simulation.Simulation;
import dev.weft.simcore.simulation.StopRule;
import dev.weft.simcore.simulation.ThreadWork;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A kind of detailed simulation whose speed is compared with one thread's, on {@code gem5-o3}. */
enum Scenario {
  ONE_THREAD,
  FOUR_THREADS,
  MEMORY_BOUND,
  LARGE_WINDOW,
  /** One thread, in a JVM that has run everything else first. */
  LONG_LIVED;

  /** Past the programs' start-up. */
  private static final long SKIPPED = 100_000_000;

  private static final Machine MACHINE = Preset.named("gem5-o3").machine();

  /** The cores whose geometric mean is this scenario's rate. */
  List<RunningCore> start() throws IOException {
    List<GuestProcess> programs = programs();
    if (this == LONG_LIVED) {
      runEveryPolicy(programs);
    }
    return switch (this) {
      case ONE_THREAD, LONG_LIVED -> eachAlone(MACHINE, programs);
      case FOUR_THREADS -> List.of(new RunningCore(under(MACHINE, "arpa"), programs));
      case MEMORY_BOUND ->
          List.of(
              new RunningCore(
                  under(MACHINE.with("memory.latency", "1000"), "icount"), programs.subList(2, 4)));
      case LARGE_WINDOW ->
          eachAlone(
              MACHINE
                  .with("rob.entries", "768")
                  .with("iq.entries", "256")
                  .with("lsq.entries", "256")
                  .with("registers.int", "1024")
                  .with("registers.fp", "1024"),
              programs);
    };
  }

  /** Each program alone under a policy, on a preset with changes written as key=value. */
  static List<RunningCore> eachAlone(String policy, String preset, List<String> changes)
      throws IOException {
    Machine machine = Preset.named(preset).machine();
    for (String change : changes) {
      machine = machine.with(change.split("=")[0], change.split("=")[1]);
    }
    Configuration configuration = under(machine, policy);
    return programs().stream()
        .map(program -> new RunningCore(configuration, List.of(program)))
        .toList();
  }

  private static List<GuestProcess> programs() throws IOException {
    List<GuestProcess> programs = new ArrayList<>();
    for (Program program : Program.ALL) {
      programs.add(program.start());
      programs.get(programs.size() - 1).hart().run(SKIPPED);
    }
    return programs;
  }

  private static List<RunningCore> eachAlone(Machine machine, List<GuestProcess> programs) {
    return programs.stream()
        .map(program -> new RunningCore(under(machine, "icount"), List.of(program)))
        .toList();
  }

  private static void runEveryPolicy(List<GuestProcess> programs) {
    for (Preset preset : Preset.general()) {
      for (Mechanism mechanism : Catalog.standard().mechanisms()) {
        List<ThreadWork> works =
            programs.stream().map(each -> new ThreadWork(each.copy(), 50_000, 150_000)).toList();
        Configuration configuration = under(preset.machine(), mechanism.id());
        if (configuration.problems(works.size()).isEmpty()) {
          new Simulation(configuration, works, StopRule.FIRST, 50_000).run(() -> false);
        }
      }
    }
  }

  private static Configuration under(Machine machine, String policy) {
    return new Configuration(machine, Catalog.standard().policy(policy));
  }
}
