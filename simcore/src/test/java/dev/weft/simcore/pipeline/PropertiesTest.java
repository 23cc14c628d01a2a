package dev.weft.simcore.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.catalog.Catalog;
import dev.weft.simcore.catalog.Pair;
import dev.weft.simcore.isa.Registers;
import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.linux.Launch;
import dev.weft.simcore.mechanism.rename.MergedFile;
import dev.weft.simcore.testing.Bench;
import dev.weft.simcore.testing.Guests;
import dev.weft.simcore.testing.RandomMachines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What must hold on any machine, for any mix, under any policy. The commit check and the watchdog
 * are on throughout.
 */
class PropertiesTest {
  private static final List<byte[]> PROGRAMS =
      List.of(
          Bench.stress(30),
          Bench.stress(150),
          Bench.stress(300),
          Guests.c("#include <stdio.h>\nint main() { printf(\"%g\\n\", 2.5); }"));
  private static final List<String> OUTPUTS =
      PROGRAMS.stream().map(program -> Guests.qemu(program).text()).toList();

  static IntStream seeds() {
    return IntStream.range(0, 60);
  }

  static IntStream manySeeds() {
    return IntStream.range(60, 400);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void randomMachine(int seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int threads = 1 + random.nextInt(8);
    check(RandomMachines.draw(random, threads), random.ints(threads, 0, PROGRAMS.size()).toArray());
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("manySeeds")
  void manyRandomMachines(int seed) {
    randomMachine(seed);
  }

  @ParameterizedTest
  @MethodSource("dev.weft.simcore.testing.Bench#policies")
  void threadsThatExitLeaveTheirResourcesToTheRest(String policy) {
    for (int threads :
        Bench.isForSharing(policy)
            ? new int[] {1, 2, 4, 8}
            : new int[] {Bench.threadsFor(policy, 2)}) {
      check(
          Bench.of("").under(policy),
          IntStream.range(0, threads).map(thread -> thread % PROGRAMS.size()).toArray());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "width=1",
        "width=16",
        "width=32 rob.entries=4096 iq.entries=4096 lsq.entries=4096 fetch.queue=1024 frontend.depth=64",
        "rob.entries=1 iq.entries=1 lsq.entries=2 fetch.queue=1 frontend.depth=1 writeBuffer.entries=1",
        "registers.int=257 registers.fp=257",
        "memory.latency=10000 l1d.missRegisters=1"
      })
  void extremeMachinesRunEightThreads(String changes) {
    check(Bench.of(changes), new int[] {0, 1, 0, 1, 0, 1, 0, 1});
  }

  /** Few registers, poor prediction, loads that pass stores, and a policy that flushes. */
  @ParameterizedTest
  @MethodSource("dev.weft.simcore.testing.Bench#backEnds")
  void everyKindOfSquashInATightBackEnd(String mechanism) {
    for (int threads = 1; threads <= 4; threads++) {
      checkTight(mechanism, threads, threads);
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("dev.weft.simcore.testing.Bench#backEnds")
  void manyTightBackEnds(String mechanism) {
    for (int seed = 5; seed < 45; seed++) {
      checkTight(mechanism, 1 + seed % 4, seed);
    }
  }

  static Stream<Pair> pairs() {
    return Pair.among(Catalog.standard().mechanisms()).stream();
  }

  static Stream<Pair> somePairs() {
    List<Pair> all = new ArrayList<>(pairs().toList());
    Collections.shuffle(all, new Random(1));
    return all.stream().filter(pair -> pair.refusal(1).isEmpty()).limit(20);
  }

  @ParameterizedTest
  @MethodSource("somePairs")
  void twoMechanismsTogether(Pair pair) {
    for (int[] programs : new int[][] {{1}, {0, 0, 0, 0}}) {
      pair.configuration(programs.length)
          .ifPresent(
              core -> run(new Bench(core.machine(), core.policy()), programs, Long.MAX_VALUE));
    }
  }

  @Test
  void cyclesAreNotSkippedWhileOneMechanismAdmitsWhatAnotherHolds() {
    checkTight("banked-issue-aware", 4, 35);
  }

  @Test
  void hazardsEndThoughTheirRegistersGoToYoungerInstructions() {
    check(Bench.exampleOf("ideal-windows").under("no-renaming+ideal-windows"), new int[] {1});
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("pairs")
  void everyPair(Pair pair) {
    twoMechanismsTogether(pair);
  }

  private static void checkTight(String mechanism, int wanted, int seed) {
    int threads = Bench.threadsFor(mechanism, wanted);
    Random random = new Random(seed * 0x9E3779B97F4A7C15L + mechanism.hashCode());
    check(
        RandomMachines.tight(random, mechanism, threads),
        random.ints(threads, 0, seed <= 4 ? 2 : PROGRAMS.size()).toArray());
  }

  private static void check(Bench bench, int[] programs) {
    List<Map<String, Long>> skipping = run(bench, programs, Long.MAX_VALUE);
    if (skipping.get(0).get("cycles") < 1_000_000) {
      assertThat(run(bench, programs, 1))
          .as("counters with every cycle run, on %s", bench)
          .isEqualTo(skipping);
    }
  }

  /** Runs the programs to their ends, passing at most {@code stride} cycles in a step. */
  private static List<Map<String, Long>> run(Bench bench, int[] programs, long stride) {
    List<GuestProcess> processes =
        Arrays.stream(programs)
            .mapToObj(index -> GuestProcess.start(Launch.of(PROGRAMS.get(index))))
            .toList();
    Core core = new Core(bench.configuration().seams(programs.length), processes);
    Capacity capacity = core.structures.capacity;
    ThreadContext[] threads = core.structures.threads;
    for (int running = programs.length, step = 0; running > 0; step++) {
      core.advance(stride == 1 ? core.cycles() + 1 : stride);
      for (ThreadContext thread : threads) {
        if (thread.isHeld() && !thread.left) {
          core.remove(thread.id);
          running--;
        }
      }
      if (step % 1009 == 0 || running == 0) {
        assertConserved(
            core, capacity, bench.machine().settings().flag(CoreSettings.LSQ_HOLDS_WRITES));
      }
    }
    List<Map<String, Long>> counters = new ArrayList<>();
    for (ThreadContext thread : threads) {
      assertThat(Guests.outcome(processes.get(thread.id)).text())
          .isEqualTo(OUTPUTS.get(programs[thread.id]));
      Map<String, Long> ofThread = core.counters(thread.id);
      long stalled =
          ofThread.entrySet().stream()
              .filter(each -> each.getKey().startsWith("stall."))
              .mapToLong(Map.Entry::getValue)
              .sum();
      assertThat(stalled + ofThread.get("commitCycles")).isEqualTo(core.cycles());
      ofThread.put("cycles", core.cycles());
      ofThread.putAll(core.sharedCounters());
      counters.add(ofThread);
    }
    return counters;
  }

  /** Counts again, from the instructions in flight, what the core keeps running totals of. */
  private static void assertConserved(Core core, Capacity capacity, boolean writesHoldEntries) {
    Map<Resource, Integer> used = new EnumMap<>(Resource.class);
    int left = 0;
    for (ThreadContext thread : core.structures.threads) {
      left += thread.left ? 1 : 0;
      for (Resource resource : Resource.values()) {
        if (isRegisters(resource) && !takesOneForEachResult(core)) {
          used.merge(resource, thread.holding(resource).held(), Integer::sum);
          continue;
        }
        Window window = thread.window;
        int counted =
            (int)
                LongStream.range(window.head, window.tail)
                    .filter(at -> holds(window.at(at), at < window.dispatched, resource))
                    .count();
        counted +=
            writesHoldEntries && resource == Resource.LOAD_STORE_QUEUE
                ? core.structures.writeBuffer.heldBy(thread.id)
                : 0;
        counted += resource == Resource.ISSUE_QUEUE ? thread.lingeringEntries : 0;
        assertThat(thread.holding(resource).held()).as("%s", resource).isEqualTo(counted);
        used.merge(resource, counted, Integer::sum);
      }
    }
    if (left == core.structures.threads.length) {
      assertThat(core.structures.threads).allMatch(thread -> !thread.hasPendingMiss());
      assertThat(core.structures.registers.registersInUse()).as("leaked registers").isZero();
      assertThat(used)
          .containsEntry(Resource.INT_REGISTERS, 0)
          .containsEntry(Resource.FP_REGISTERS, 0);
    }
    int inherited = left * RegisterSettings.PER_THREAD;
    for (Resource resource : Resource.values()) {

      assertThat(used.get(resource))
          .as("%s", resource)
          .isLessThanOrEqualTo(capacity.total(resource) + (isRegisters(resource) ? inherited : 0));
    }
    if (takesOneForEachResult(core)) {
      assertThat(core.structures.registers.registersInUse())
          .isEqualTo(
              used.get(Resource.INT_REGISTERS)
                  + used.get(Resource.FP_REGISTERS)
                  + (capacity.threads() - left) * Registers.COUNT);
    }
  }

  private static boolean takesOneForEachResult(Core core) {
    return core.structures.registers instanceof PlainRenamer
        || core.structures.registers instanceof MergedFile;
  }

  private static boolean isRegisters(Resource resource) {
    return resource == Resource.INT_REGISTERS || resource == Resource.FP_REGISTERS;
  }

  private static boolean holds(Uop uop, boolean dispatched, Resource resource) {
    boolean renamed = dispatched && !uop.runsAlone();
    int register = uop.instruction.rd();
    return switch (resource) {
      case FRONT_END -> !dispatched;
      case ROB -> dispatched;
      case ISSUE_QUEUE -> uop.inIssueQueue || uop.keepsQueueEntry;
      case LOAD_STORE_QUEUE -> renamed && uop.instruction.accessSize() > 0;
      case INT_REGISTERS -> renamed && register != 0 && register < Registers.FIRST_FLOAT;
      case FP_REGISTERS -> renamed && register >= Registers.FIRST_FLOAT;
    };
  }
}
