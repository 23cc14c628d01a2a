package dev.weft.simcore.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.weft.simcore.catalog.Configuration;
import dev.weft.simcore.pipeline.Epoch;
import dev.weft.simcore.simulation.Simulation;
import dev.weft.simcore.simulation.SimulationResult;
import dev.weft.simcore.simulation.StopRule;
import dev.weft.simcore.simulation.ThreadResult;
import dev.weft.simcore.simulation.ThreadWork;
import dev.weft.simcore.testing.Bench;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the policies do to a thread that computes beside one that waits for memory. */
class PoliciesOnTheCoreTest {
  private static final byte[] COMPUTES =
      Bench.loop("", "addi a0, a0, 1\naddi a1, a1, 1\naddi a2, a2, 1\n".repeat(16), 1_000_000);

  /** Each load misses and needs the one before it; what follows it waits too. */
  private static final byte[] WAITS =
      Bench.loop(
          ".lcomm big, 1<<28\nla s0, big\nli s1, 4160",
          "ld a0, 0(s0)\nadd s0, s0, a0\nadd s0, s0, s1\n" + "add a1, a1, a0\n".repeat(8),
          60_000);

  private static SimulationResult mix(Bench bench, long length) {
    return bench.run(
        StopRule.FIRST, List.of(Bench.region(COMPUTES, 0, length), Bench.region(WAITS, 0, length)));
  }

  private static double mean(ThreadResult thread, String resource) {
    return (double) thread.counters().get("occupancy." + resource) / thread.cycles();
  }

  @Test
  void icountKeepsTheWaitingThreadFromCloggingTheQueueAsRoundRobinLetsIt() {
    long icount = mix(Bench.of("fetch.threads=1").under("icount"), 20_000).cycles();
    long roundRobin = mix(Bench.of("fetch.threads=1").under("round-robin"), 20_000).cycles();
    assertThat(icount).isLessThan(roundRobin / 2);
  }

  @Test
  void roundRobinGivesLikeThreadsEqualTurns() {
    List<ThreadWork> works =
        IntStream.range(0, 3).mapToObj(thread -> Bench.region(COMPUTES, 5000, 50_000)).toList();
    assertThat(Bench.of("").under("round-robin").run(StopRule.FIRST, works).threads())
        .allSatisfy(thread -> assertThat(thread.instructions()).isGreaterThan(49_000));
  }

  @Test
  void boundHoldsAThreadToItsShareOfTheWindow() {
    Bench bench = Bench.of("iq.entries=1024 lsq.entries=256").under("static-partition");
    ThreadResult waiting = mix(bench, 200_000).threads().get(1);
    assertThat(mean(waiting, "rob") + mean(waiting, "frontEnd")).isBetween(140.0, 144.0);
  }

  @Test
  void hardPartitionCapsTheIssueQueueWhereGatingOvershoots() {
    assertThat(mean(mix(Bench.of("").under("static-partition"), 200_000).threads().get(1), "iq"))
        .isGreaterThan(40);
    assertThat(
            mean(
                mix(Bench.of("").under("static-partition", "hard=true"), 200_000).threads().get(1),
                "iq"))
        .isBetween(38.0, 40.0);
  }

  @Test
  void arpaMovesTheWindowToTheComputingThreadTwoEntriesAnEpoch() {
    List<Epoch> epochs = mix(Bench.of("").under("arpa", "epoch=2000"), 600_000).epochs();
    for (int epoch = 2; epoch < 60; epoch++) {
      double step =
          epochs.get(epoch).threads().get(0).share()
              - epochs.get(epoch - 1).threads().get(0).share();
      assertThat(step * 288)
          .isCloseTo(
              epochs.get(epoch - 1).threads().get(0).share() > 251.0 / 288 ? 0 : 2, within(1e-6));
    }
    assertThat(epochs.get(60).threads().get(1).share() * 288).isCloseTo(36, within(1e-6));
  }

  @Test
  void eachDecisionStopsTheCoreFor200Cycles() {
    SimulationResult result = mix(Bench.of("").under("arpa", "epoch=2000"), 200_000);
    long decisions = (result.cycles() + 200) / 2200;
    assertThat(decisions).isGreaterThan(10);
    assertThat(result.threads())
        .allSatisfy(
            thread -> assertThat(thread.counters().get("stall.policy")).isEqualTo(200 * decisions));
  }

  @Test
  void settlingKeepsThePolicysStateAndNothingElse() {
    Configuration arpa = Bench.of("").under("arpa", "epoch=1000").configuration();
    List<ThreadWork> works =
        List.of(Bench.region(COMPUTES, 0, 30_000), Bench.region(WAITS, 0, 30_000));
    SimulationResult settled =
        new Simulation(arpa, works, StopRule.FIRST, 100_000).run(() -> false);
    assertThat(settled.epochs().get(0).threads().get(0).share() * 288)
        .as("from 144, towards 252")
        .isGreaterThan(240);
    assertThat(works.get(0).start().hart().instructions()).isEqualTo(30_000);
    assertThat(settled.threads().get(0).counters().get("l1i.misses"))
        .as("the caches are cold again")
        .isPositive();
  }

  @Test
  void policyWithoutStateIgnoresSettling() {
    Bench bench = Bench.of("").under("static-partition");
    List<ThreadWork> works =
        List.of(Bench.region(COMPUTES, 0, 30_000), Bench.region(WAITS, 0, 30_000));
    assertThat(
            new Simulation(bench.configuration(), works, StopRule.FIRST, Long.MAX_VALUE)
                .run(() -> false))
        .isEqualTo(mix(bench, 30_000));
  }
}
