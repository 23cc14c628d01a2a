package dev.weft.simcore.mechanism.rob;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.weft.simcore.pipeline.ByHand;
import dev.weft.simcore.pipeline.CoreSettings;
import dev.weft.simcore.simulation.ThreadResult;
import dev.weft.simcore.testing.Bench;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RobOperandsTest {
  private static ByHand under(String policy, String... parameters) {
    return new ByHand(Bench.of("rob-4wide", "").under(policy, parameters));
  }

  /** A load that never finishes is instruction 0; x1 = 41 has been written back behind it. */
  private static ByHand behindALoad(String policy, String... parameters) {
    return under(policy, parameters).dispatch("ld x9, 0(x2); li x1, 41").execute(1).cycles(1);
  }

  @ParameterizedTest
  @CsvSource({"FIFO, 1", "LRU, 0"})
  void aReadKeepsAValueOnlyUnderLru(Latches.Policy policy, int survivor) {
    Latches latches = new Latches(new Latches.Shape(policy, 2, 0, 0, false, false, false));
    List<Result> abc = List.of(new Result(), new Result(), new Result());
    latches.insert(abc.get(0));
    latches.insert(abc.get(1));
    latches.read(latches.find(abc.get(0)));
    latches.insert(abc.get(2));

    assertThat(abc)
        .filteredOn(result -> latches.find(result) != Latches.MISS)
        .containsExactly(abc.get(survivor), abc.get(2));
  }

  @Test
  void withoutPortsAConsumerWaitsForOneLateBroadcastAtCommit() {
    ByHand core =
        behindALoad("rob-no-read-ports").dispatch("addi x3, x1, 1; addi x4, x1, 2").cycles(20);
    assertThat(core.canIssue(2)).isFalse();

    core.execute(0).commitThrough(1).cycles(1).issue(2, 3);
    assertThat(core.result(2)).isEqualTo(42);
    assertThat(core.counter("lateForwards")).isOne();
  }

  @ParameterizedTest
  @CsvSource({
    "rl-fifo, operands.latched",
    "rob-base-1, operands.buffers",
    "rob-distributed, operands.buffers",
    "rl-distributed, operands.latched"
  })
  void aLatchOrAPortMakesItReadyAtDispatch(String policy, String origin) {
    ByHand core = behindALoad(policy).dispatch("addi x3, x1, 1").issue(2);

    assertThat(core.result(2)).isEqualTo(42);
    assertThat(core.counter(origin)).isOne();
  }

  @ParameterizedTest
  @CsvSource({"'addi x3, x1, 1', false", "'addi x3, x2, 1', true"})
  void onlyAMarkedEntryNeedsABusToCommit(String next, boolean commits) {
    ByHand core = under("rob-no-read-ports").dispatch("li x1, 41").execute(0).cycles(1);
    core.dispatch(next + "; li x4, 0; li x5, 0; li x6, 0; li x7, 0");
    IntStream.rangeClosed(2, 5).forEach(index -> core.finishesAfter(index, 2));

    assertThat(core.cycles(1).tryCommit()).isEqualTo(commits);
  }

  @ParameterizedTest
  @CsvSource({"'add x1, x2, x3', 32", "'mul x1, x2, x3', 4"})
  void aFullComponentStallsDispatch(String instruction, int room) {
    ByHand core =
        under("rob-distributed", "aluEntries=8", "multiplyEntries=4")
            .dispatch((instruction + ";").repeat(room));

    assertThat(core.fetch(instruction).tryDispatch()).isFalse();
  }

  @Test
  void twoResultsOfOneComponentAreReadAndCommittedInDifferentCycles() {
    ByHand core =
        under("rob-distributed")
            .dispatch("mul x1, x2, x3; mul x4, x2, x2")
            .execute(0)
            .cycles(1)
            .execute(1)
            .cycles(2);
    assertThat(core.fetch("add x5, x1, x4").tryDispatch()).isFalse();
    assertThat(core.cycles(1).tryDispatch()).isTrue();
    assertThat(core.issue(2).result(2)).isEqualTo(6 + 4);

    assertThat(core.commitThrough(0).tryCommit()).isFalse();
    assertThat(core.cycles(1).tryCommit()).isTrue();
  }

  @Test
  void aUnitInOrderTakesItsOldestFirst() {
    ByHand core =
        under("rob-distributed-inorder-fu").dispatch("mul x1, x2, x3; mul x4, x2, x2; li x5, 0");

    assertThat(core.select(1, 2)).containsExactly(2);
  }

  @Test
  void groupsOfSourcesBeyondThePortsMiss() {
    ByHand core = behindALoad("rl-fifo", "readPorts=1").dispatch("addi x3, x1, 1; addi x4, x1, 2");

    assertThat(core.select(2, 3)).containsExactly(2);
  }

  @Test
  void aValueThatIsRenamedBeforeItsWritebackSkipsTheLatches() {
    String load = "ld x1, 0(x2)";
    String add = "add x1, x3, x4";

    assertThat(
            under("rl-selective-caching")
                .dispatch(load + ";" + add)
                .execute(0)
                .cycles(1)
                .counter("latchWrites"))
        .isZero();
    assertThat(
            under("rl-selective-caching")
                .dispatch(load)
                .execute(0)
                .dispatch(add)
                .cycles(1)
                .counter("latchWrites"))
        .isOne();
  }

  @ParameterizedTest
  @CsvSource({"rl-fifo, false", "rl-selective-caching, true"})
  void shortLivedValuesNoLongerPushOutTheOneThatIsWanted(String policy, boolean hits) {
    ByHand core = behindALoad(policy, "latches=2");
    core.dispatch("li x5, 0; li x6, 0; li x5, 1; li x6, 1").execute(2, 3).cycles(1);

    assertThat(core.dispatch("addi x3, x1, 1").canIssue(6)).isEqualTo(hits);
  }

  @Test
  void aValueThatOnlyAWrongPathRenamedComesAtItsCommit() {
    ByHand core =
        under("rl-selective-caching")
            .dispatch("li x1, 41; li x1, 0")
            .execute(0)
            .cycles(1)
            .squashFrom(1);
    assertThat(core.dispatch("addi x3, x1, 1").canIssue(1)).isFalse();

    assertThat(core.commitThrough(0).cycles(1).issue(1).result(1)).isEqualTo(42);
  }

  @ParameterizedTest
  @CsvSource({"rl-flush-selective, true", "rl-flush-all, false"})
  void onlyASelectiveFlushKeepsOlderResults(String flush, boolean hits) {
    ByHand core = behindALoad("rl-lru", "flush=" + flush).dispatch("nop").squashFrom(2);

    assertThat(core.dispatch("addi x3, x1, 1").canIssue(2)).isEqualTo(hits);
  }

  @Test
  void withoutSquashesNoInstructionAsksForAShortLivedValue() {
    Bench bench =
        Bench.of("rob-4wide", "branch.perfect=true").under("rl-selective-caching", "latches=256");
    byte[] program =
        Bench.loop(
            "li s1, 3",
            "div a0, s11, s1\n"
                + "addi a1, s11, 1\naddi a2, a1, 1\n".repeat(6)
                + "nop\n".repeat(20)
                + "add a3, a1, a2",
            200);
    ThreadResult result = bench.run(program);

    assertThat(result.counters()).containsEntry("operands.late", 0L);
    assertThat(result.counters().get("operands.latched")).isGreaterThan(200);
    assertThat(result.counters().get("values.shortLived")).isGreaterThan(1000);
  }

  @Test
  void theSlowerBaselinesAddAStageAndThenACycleToEachResult() {
    byte[] chain = Bench.loop("", "add a0, a0, s1\n".repeat(50), 200);
    Bench bench = Bench.of("rob-4wide", "l1i.perfect=true");

    assertThat(
            bench
                .under("rob-base-2")
                .configuration()
                .seams(1)
                .capacity()
                .settings()
                .number(CoreSettings.DEPTH))
        .isEqualTo(5);
    assertThat(bench.under("rob-base-2").run(chain).cycles() / 10_000.0).isCloseTo(1, within(0.03));
    assertThat(bench.under("rob-base-partial-bypass").run(chain).cycles() / 10_000.0)
        .isCloseTo(2, within(0.03));
  }

  @ParameterizedTest
  @CsvSource({
    "merged-file+rl-fifo, takes any free register",
    "rob-base-1+rl-lru, all its source ports"
  })
  void whatCannotWorkIsRefused(String policy, String reason) {
    assertThat(Bench.of("").under(policy).configuration().problems(1))
        .singleElement()
        .satisfies(problem -> assertThat(problem.message()).contains(reason));
  }
}
