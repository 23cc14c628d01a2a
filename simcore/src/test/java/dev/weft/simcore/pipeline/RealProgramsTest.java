package dev.weft.simcore.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.simulation.SimulationResult;
import dev.weft.simcore.simulation.StopRule;
import dev.weft.simcore.simulation.ThreadResult;
import dev.weft.simcore.simulation.ThreadWork;
import dev.weft.simcore.testing.Bench;
import dev.weft.simcore.testing.Guests;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Programs built on real libraries give QEMU's output on the timing core. */
class RealProgramsTest {
  private static List<ThreadWork> all(long length) {
    return Guests.THIRD_PARTY.stream()
        .map(name -> Bench.region(Guests.thirdParty(name), 0, length))
        .toList();
  }

  private static void assertPrintsAsQemuDoes(ThreadWork work) {
    Guests.Outcome expected = Guests.qemu(work.start().elf());
    assertThat(Guests.outcome(work.start()).text()).isNotEmpty().isEqualTo(expected.text());
    assertThat(work.start().hart().exitCode()).isEqualTo(expected.exitCode());
  }

  @Test
  void aloneTheyPrintAsQemuDoesAndRunAboutAsFastAsOnGem5() {
    Map<String, Double> gem5Ipc =
        Map.of("js", 2.374, "jpeg", 1.277, "sparse", 0.869, "paths", 1.208);
    double gaps = 0;
    for (String name : Guests.THIRD_PARTY) {
      ThreadWork work = Bench.whole(Guests.thirdParty(name));
      ThreadResult result = Bench.of("gem5-o3", "").run(work);
      assertPrintsAsQemuDoes(work);
      gaps += Math.abs((double) result.instructions() / result.cycles() / gem5Ipc.get(name) - 1);
    }
    assertThat(gaps / gem5Ipc.size()).isLessThan(0.15);
  }

  @ParameterizedTest
  @MethodSource("dev.weft.simcore.testing.Bench#policies")
  void togetherForAWhile(String policy) {
    boolean sharing = Bench.isForSharing(policy);
    int threads = Bench.threadsFor(policy, 4);
    long length = sharing ? 300_000 : 10_000;
    SimulationResult result =
        (sharing ? Bench.of("").under(policy) : Bench.tightest(policy, threads))
            .run(StopRule.LAST, all(length).subList(0, threads));
    assertThat(result.threads()).extracting(ThreadResult::instructions).containsOnly(length);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("dev.weft.simcore.testing.Bench#backEnds")
  void aloneToTheEndWithTheFewestRegisters(String mechanism) {
    for (ThreadWork work : all(ThreadWork.WHOLE)) {
      Bench.tightest(mechanism, 1).run(work);
      assertPrintsAsQemuDoes(work);
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("dev.weft.simcore.testing.Bench#policies")
  void togetherToTheEnd(String policy) {
    List<ThreadWork> works = all(ThreadWork.WHOLE).subList(0, Bench.threadsFor(policy, 4));
    (Bench.isForSharing(policy) ? Bench.of("").under(policy) : Bench.fitting(policy, works.size()))
        .run(StopRule.LAST, works);
    works.forEach(RealProgramsTest::assertPrintsAsQemuDoes);
  }
}
