package dev.weft.simcore.mechanism.partition;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.pipeline.Partitioner;
import dev.weft.simcore.pipeline.Resource;
import dev.weft.simcore.setting.Problem;
import dev.weft.simcore.testing.Bench;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RobAdaptationTest {
  private static GivenEpoch wonByFirst() {
    return new GivenEpoch(900, 100, 100, 100);
  }

  @Test
  void bankComesFromTheOthersEvenlyAndThenAtRandom() {
    Partitioner arpa = Imposed.partitioner("arpa-aa", 4, "");
    wonByFirst().full(1000, 500).end(arpa, 1);
    List<Integer> bounds = List.copyOf(Imposed.bounds(arpa));
    assertThat(bounds.get(0)).isEqualTo(72);
    assertThat(bounds.subList(1, 4)).allMatch(bound -> bound <= 70);
    assertThat(bounds.stream().mapToInt(bound -> bound).sum()).isEqualTo(280);
    assertThat(new Imposed(arpa).poweredRob.values()).containsExactly(248);
  }

  @ParameterizedTest
  @CsvSource({"1000, 4000", "3072, 0"})
  void busyReferenceOrFullRobWithEveryBankOnIsAPlainStep(long robFull, long atBound) {
    Partitioner arpa = Imposed.partitioner("arpa-aa", 4, "");
    wonByFirst().full(robFull, atBound).end(arpa, 1);
    assertThat(Imposed.bounds(arpa)).containsExactly(78, 70, 70, 70);
    assertThat(new Imposed(arpa).poweredRob.values()).containsExactly(256);
  }

  @Test
  void bankThatComesBackGoesToTheReference() {
    Partitioner arpa = Imposed.partitioner("arpa-aa", 2, "");
    new GivenEpoch(900, 100).full(3071, 3072).end(arpa, 2);
    assertThat(Imposed.bounds(arpa)).containsExactly(144, 128);
    new GivenEpoch(900, 100).full(3072, 0).end(arpa, 1);
    assertThat(Imposed.bounds(arpa)).containsExactly(152, 128);
    assertThat(new Imposed(arpa).poweredRob.values()).containsExactly(248);
  }

  @Test
  void donorsKeepTheFirstFloorHoweverManyBanksAreOff() {
    Partitioner arpa = Imposed.partitioner("arpa-aa", 2, "");
    new GivenEpoch(900, 0).end(arpa, 100);
    // 13 banks take the loser from 144 to 40, and plain steps from there to 36.
    assertThat(Imposed.bounds(arpa)).containsExactly(148, 36);
    assertThat(new Imposed(arpa).poweredRob.values()).containsExactly(256 - 13 * 8);
  }

  @Test
  void lastThreadGetsEveryBankBack() {
    Partitioner arpa = Imposed.partitioner("arpa-aa", 2, "");
    new GivenEpoch(900, 0).end(arpa, 5);
    arpa.threadLeft(0);
    assertThat(new Imposed(arpa).poweredRob).isEqualTo(Map.of(1, 256));
  }

  @Test
  void arpaAaIsRefusedPrivateRobs() {
    assertThat(Bench.of("msim-8wide", "").under("arpa-aa").configuration().problems(2))
        .extracting(Problem::key)
        .containsExactly("rob.shared");
  }

  @Test
  void issueBoundThreadLosesBanksThatABlockedOneGains() {
    Partitioner adaptive = Imposed.partitioner("adap-rob", 2, "");
    new GivenEpoch().inIssueQueue(40, 40).robRefused(9, 9).end(adaptive, 1);
    assertThat(caps(adaptive)).containsExactly(128, 128);
    new GivenEpoch().inIssueQueue(5, 40.5).end(adaptive, 3);
    assertThat(caps(adaptive)).containsExactly(128, 104);
    assertThat(new Imposed(adaptive).poweredRob.values()).containsOnly(232);
    new GivenEpoch().inIssueQueue(5, 60).robRefused(1, 1).end(adaptive, 50);
    assertThat(caps(adaptive)).containsExactly(240, 16);
  }

  @Test
  void scarceBanksGoToEachThreadThatWantsOne() {
    Partitioner adaptive = Imposed.partitioner("adap-rob", 4, "");
    new GivenEpoch().inIssueQueue(5, 5, 5, 60).robRefused(1, 1, 1, 1).end(adaptive, 4);
    assertThat(List.copyOf(caps(adaptive)).subList(0, 3)).allMatch(cap -> cap > 64);
  }

  @Test
  void privateRobNeverGrowsPastItsSize() {
    Partitioner adaptive = Imposed.partitioner("adap-rob", 2, "rob.shared=false rob.entries=64");
    new GivenEpoch().inIssueQueue(5, 60).robRefused(1, 1).end(adaptive, 50);
    assertThat(new Imposed(adaptive).poweredRob.values()).containsExactly(64, 16);
  }

  private static Collection<Integer> caps(Partitioner partitioner) {
    return new Imposed(partitioner).caps.get(Resource.ROB).values();
  }
}
