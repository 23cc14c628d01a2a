package dev.weft.simcore.mechanism.partition;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.pipeline.Occupancy;
import dev.weft.simcore.pipeline.Partitioner;
import dev.weft.simcore.pipeline.Resource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DcraTest {
  private static final Given FAST = new Given(false, true, Resource.ISSUE_QUEUE, 0);

  private record Given(boolean hasPendingMiss, boolean usesFp, Resource resource, int entries)
      implements Occupancy {
    @Override
    public int inFrontEnd() {
      return 0;
    }

    @Override
    public int inIssueQueue() {
      return held(Resource.ISSUE_QUEUE);
    }

    @Override
    public int held(Resource asked) {
      return asked == resource ? entries : 0;
    }

    @Override
    public boolean usedFpWithin(int cycles) {
      return usesFp;
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 24", "2, 1, 18", "3, 1, 14", "2, 2, 12", "0, 4, 8"})
  void slowThreadStopsJustAboveItsShareOf32Entries(int fast, int slow, int share) {
    List<Given> others = new ArrayList<>(Collections.nCopies(fast, FAST));
    others.addAll(Collections.nCopies(slow - 1, new Given(true, true, Resource.ROB, 0)));
    assertThat(stops(new Given(true, true, Resource.ISSUE_QUEUE, share), others)).isFalse();
    assertThat(stops(new Given(true, true, Resource.ISSUE_QUEUE, share + 1), others)).isTrue();
  }

  @Test
  void slowMemoryLendsLess() {
    // 80 / 2 x (1 + 1 / 6)
    assertThat(Dcra.slowShare(80, 1, 1, 4)).isEqualTo(47);
  }

  @Test
  void fastThreadHasNoLimit() {
    assertThat(stops(new Given(false, true, Resource.ISSUE_QUEUE, 32), List.of(FAST))).isFalse();
  }

  @Test
  void threadThatUsesNoFloatingPointGivesUpItsShareOfThoseRegisters() {
    Given holder = new Given(true, true, Resource.FP_REGISTERS, 250);
    assertThat(stops(holder, List.of(FAST))).isTrue();
    assertThat(stops(holder, List.of(new Given(false, false, Resource.ROB, 0)))).isFalse();
  }

  private static boolean stops(Given thread, List<Given> others) {
    List<Given> all = Stream.concat(others.stream(), Stream.of(thread)).toList();
    Partitioner dcra = Imposed.partitioner("dcra", all.size(), "iq.entries=32", "restraint=0");
    return new Imposed(dcra).veto.stops(thread, all);
  }
}
