package dev.weft.simcore.mechanism.partition;

import static dev.weft.simcore.mechanism.partition.Imposed.bounds;
import static dev.weft.simcore.mechanism.partition.Imposed.gates;
import static dev.weft.simcore.mechanism.partition.Imposed.partitioner;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.pipeline.Partitioner;
import dev.weft.simcore.pipeline.Resource;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The worked examples of the partitioning policies, and their arithmetic. */
class PartitionerTest {
  private static void endEpochs(Partitioner partitioner, int epochs, long... committed) {
    new GivenEpoch(committed).end(partitioner, epochs);
  }

  @Test
  void arpaFavoursTheEfficientThreadEvenIfItIsSlower() {
    Arpa arpa = (Arpa) partitioner("arpa", 2, "rob.entries=38");
    arpa.bounds.favour(0, 15, 0);
    assertThat(bounds(arpa)).containsExactly(50, 20);
    endEpochs(arpa, 1, 2000, 1000);
    assertThat(bounds(arpa)).containsExactly(48, 22);
  }

  @Test
  void arpaTakesFromEveryLoserAndScalesTheIssueQueue() {
    Partitioner arpa = partitioner("arpa", 4, "");
    assertThat(bounds(arpa)).containsExactly(72, 72, 72, 72);
    endEpochs(arpa, 1, 900, 100, 100, 100);
    assertThat(bounds(arpa)).containsExactly(78, 70, 70, 70);
    assertThat(gates(arpa, Resource.ISSUE_QUEUE)).containsExactly(21, 19, 19, 19);
  }

  @Test
  void arpaReachesItsFloorAfter54EpochsAndStays() {
    Partitioner arpa = partitioner("arpa", 2, "");
    endEpochs(arpa, 53, 1000, 0);
    assertThat(bounds(arpa)).containsExactly(250, 38);
    endEpochs(arpa, 1, 1000, 0);
    assertThat(bounds(arpa)).containsExactly(252, 36);
    endEpochs(arpa, 10, 1000, 0);
    assertThat(bounds(arpa)).containsExactly(252, 36);
    assertThat(arpa.settleCycles()).isEqualTo(54 * (32_768 + 200));
  }

  @Test
  void donorNearTheFloorGivesWhatItCan() {
    Partitioner arpa = partitioner("arpa", 2, "", "delta=100");
    endEpochs(arpa, 2, 1000, 0);
    assertThat(bounds(arpa)).containsExactly(252, 36);
  }

  @Test
  void arpaBreaksTiesBothWays() {
    Partitioner arpa = partitioner("arpa", 2, "");
    Set<Integer> steps = new HashSet<>();
    for (int epoch = 0; epoch < 20; epoch++) {
      int before = bounds(arpa).iterator().next();
      endEpochs(arpa, 1, 0, 0);
      steps.add(bounds(arpa).iterator().next() - before);
    }
    assertThat(steps).containsExactlyInAnyOrder(-2, 2);
  }

  @Test
  void poolIsSplitEvenlyAgainWhenAThreadLeaves() {
    Partitioner arpa = partitioner("arpa", 4, "");
    endEpochs(arpa, 5, 900, 100, 100, 100);
    arpa.threadLeft(1);
    assertThat(new Imposed(arpa).inFlight).isEqualTo(Map.of(0, 96, 2, 96, 3, 96));
  }

  @Test
  void staticPartitionGivesEqualSharesAndNeverDecides() {
    Partitioner soft = partitioner("static-partition", 4, "");
    assertThat(bounds(soft)).containsOnly(72);
    assertThat(gates(soft, Resource.ISSUE_QUEUE)).containsOnly(20);
    assertThat(new Imposed(soft).caps).isEmpty();
    assertThat(soft.epochCycles()).isZero();
    Imposed hard = new Imposed(partitioner("static-partition", 4, "", "hard=true"));
    assertThat(hard.caps.get(Resource.LOAD_STORE_QUEUE).values()).containsOnly(16);
  }

  @Test
  void hillClimbingMovesItsAnchorToTheBestTrial() {
    Partitioner hill = partitioner("hill-climbing", 2, "registers.intRename=192");
    assertThat(gates(hill, Resource.INT_REGISTERS)).containsExactly(100, 92);
    endEpochs(hill, 1, 1000, 1000);
    assertThat(gates(hill, Resource.INT_REGISTERS)).containsExactly(92, 100);
    endEpochs(hill, 1, 1000, 1100);
    // The anchor is now (92, 100), and thread 0 is on trial again.
    assertThat(gates(hill, Resource.INT_REGISTERS)).containsExactly(96, 96);
    endEpochs(hill, 1, 1000, 1000);
    assertThat(gates(hill, Resource.INT_REGISTERS)).containsExactly(88, 104);
  }

  @Test
  void hillClimbingScalesTheRobAndIssueQueueWithTheRegisters() {
    Partitioner hill = partitioner("hill-climbing", 4, "registers.intRename=128");
    assertThat(gates(hill, Resource.INT_REGISTERS)).containsExactly(44, 28, 28, 28);
    assertThat(gates(hill, Resource.ROB)).containsExactly(88, 56, 56, 56);
    assertThat(gates(hill, Resource.ISSUE_QUEUE)).containsExactly(27, 17, 17, 17);
  }

  @Test
  void hillClimbingAsksForTheTimeToCrossItsRange() {
    assertThat(partitioner("hill-climbing", 2, "").settleCycles())
        .isEqualTo(2 * 30 * (65_536 + 200));
    assertThat(partitioner("hill-climbing", 2, "", "delta=2").settleCycles())
        .isEqualTo(2 * 62 * (65_536 + 200));
  }

  @Test
  void hillClimbingStillMovesWhenAShareIsOneStep() {
    assertThat(
            gates(
                partitioner("hill-climbing", 4, "registers.intRename=16"), Resource.INT_REGISTERS))
        .containsExactly(10, 2, 2, 2);
  }

  @Test
  void hillClimbingLeavesEveryThreadOneStep() {
    Partitioner hill = partitioner("hill-climbing", 2, "");
    for (int round = 0; round < 50; round++) {
      endEpochs(hill, 1, 2000, 0);
      endEpochs(hill, 1, 1000, 0);
    }
    assertThat(gates(hill, Resource.INT_REGISTERS)).containsExactly(252, 4);
  }
}
