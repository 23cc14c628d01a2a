package dev.weft.simcore.testing;

import dev.weft.simcore.catalog.Catalog;
import dev.weft.simcore.catalog.Configuration;
import dev.weft.simcore.catalog.Policy;
import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.linux.Launch;
import dev.weft.simcore.machine.Machine;
import dev.weft.simcore.machine.Preset;
import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.simulation.Simulation;
import dev.weft.simcore.simulation.SimulationResult;
import dev.weft.simcore.simulation.StopRule;
import dev.weft.simcore.simulation.ThreadResult;
import dev.weft.simcore.simulation.ThreadWork;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A preset, changed as a test needs, and ways to run programs on it. */
public record Bench(Machine machine, Policy policy) {
  /** Every policy of one mechanism, or those that match the pattern in {@code weft.only}. */
  public static Stream<String> policies() {
    return Catalog.standard().mechanisms().stream()
        .map(Mechanism::id)
        .filter(id -> id.matches(System.getProperty("weft.only", ".*")));
  }

  /** The mechanisms that change what happens to an instruction after dispatch. */
  public static Stream<String> backEnds() {
    return policies().filter(id -> !isForSharing(id));
  }

  /** As many threads, unless a mechanism takes only one. */
  public static int threadsFor(String id, int wanted) {
    return id.equals("conventional-windows") ? 1 : wanted;
  }

  /** Whether a mechanism is there to share the core among threads. */
  public static boolean isForSharing(String id) {
    return Catalog.standard().mechanism(id).slot().isForSharing();
  }

  /** A preset under ICOUNT, with changes written as {@code "key=value key=value"}. */
  public static Bench of(String preset, String changes) {
    return new Bench(Preset.named(preset).machine(), Catalog.standard().policy("icount"))
        .with(changes);
  }

  /** A mechanism on the machine that the catalogue suggests for it. */
  public static Bench exampleOf(String id) {
    Mechanism.Example example = Catalog.standard().mechanism(id).example();
    return new Bench(
        Preset.named(example.machine()).machine().with(example.set()),
        Catalog.standard().policy(example.policy()));
  }

  /** The same, with the fewest rename registers that it accepts for so many threads. */
  public static Bench tightest(String id, int threads) {
    Optional<Setting> own =
        Catalog.standard().mechanism(id).parameters().stream()
            .filter(each -> each.key().equals("registers"))
            .findFirst();
    return IntStream.rangeClosed(1, 1024)
        .mapToObj(
            spare ->
                own.isPresent()
                    ? exampleOf(id).under(id, "registers=" + (own.get().min() + spare - 1))
                    : exampleOf(id).with("registers.eachRename=" + spare))
        .filter(bench -> bench.configuration().problems(threads).isEmpty())
        .findFirst()
        .orElseThrow();
  }

  /** A mechanism's example, or the tightest if that has too few registers for so many threads. */
  public static Bench fitting(String id, int threads) {
    Bench example = exampleOf(id);
    return example.configuration().problems(threads).isEmpty() ? example : tightest(id, threads);
  }

  public static Bench of(String changes) {
    return of(Preset.DEFAULT, changes);
  }

  /** The program in guests/stress.c; a round is about 70 instructions. */
  public static byte[] stress(int rounds) {
    List<String> options =
        List.of("-O2", "-nostdlib", "-static", "-Wl,--no-relax", "-DROUNDS=" + rounds);
    return Guests.compile("gcc", "stress.c", Guests.source("stress.c"), options);
  }

  /**
   * An assembly program that runs {@code setup}, repeats {@code body}, and exits. It leaves s11 to
   * the loop.
   */
  public static byte[] loop(String setup, String body, int iterations) {
    return Guests.assembly(
        """
        .option norvc
        %s
        li s11, %s
        .balign 256
        loop:
        %s
        addi s11, s11, -1
        beqz s11, done
        j loop
        done:
        li a0, 0
        li a7, 93
        ecall
        """
            .formatted(setup, iterations, body));
  }

  public static ThreadWork whole(byte[] program) {
    return region(program, 0, ThreadWork.WHOLE);
  }

  public static ThreadWork region(byte[] program, long warmup, long length) {
    return new ThreadWork(GuestProcess.start(Launch.of(program)), warmup, length);
  }

  public Bench with(String changes) {
    Machine changed = machine;
    for (String change : changes.strip().split("\\s+")) {
      if (!change.isEmpty()) {
        changed = changed.with(change.split("=")[0], change.split("=")[1]);
      }
    }
    return new Bench(changed, policy);
  }

  /** Under a policy, with parameters of its last mechanism written as {@code "key=value"}. */
  public Bench under(String expression, String... parameters) {
    Policy chosen = Catalog.standard().policy(expression);
    for (String parameter : parameters) {
      chosen =
          chosen.with(
              expression.replaceAll(".*\\+", ""), parameter.split("=")[0], parameter.split("=")[1]);
    }
    return new Bench(machine, chosen);
  }

  public Configuration configuration() {
    return new Configuration(machine, policy);
  }

  public SimulationResult run(StopRule rule, List<ThreadWork> works) {
    return new Simulation(configuration(), works, rule, 0).run(() -> false);
  }

  public ThreadResult run(ThreadWork work) {
    return run(StopRule.FIRST, List.of(work)).threads().get(0);
  }

  public ThreadResult run(byte[] program) {
    return run(whole(program));
  }
}
