package dev.weft.simcore.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Four counts in one number, against four numbers. */
class EntriesTest {
  private static final long[] ONES = {
    Entries.LOAD_STORE_QUEUE, Entries.ISSUE_QUEUE, Entries.INT_REGISTER, Entries.FP_REGISTER
  };
  private static final int[] EDGES = {-Entries.UNLIMITED, -64, -1, 0, 1, 2, Entries.UNLIMITED};

  @Test
  void noCountDisturbsAnother() {
    Random random = new Random(1);
    for (int round = 0; round < 5000; round++) {
      int[] first = draw(random);
      int[] second = draw(random);
      int[] wanted = random.ints(ONES.length, 0, 2).toArray();

      assertThat(unpack(pack(first) - pack(second)))
          .isEqualTo(kinds().map(kind -> first[kind] - second[kind]).toArray());
      assertThat(unpack(Entries.least(pack(first), pack(second))))
          .isEqualTo(kinds().map(kind -> Math.min(first[kind], second[kind])).toArray());
      assertThat(Entries.margin(pack(first)) < 0)
          .isEqualTo(kinds().anyMatch(kind -> first[kind] < 0));
      assertThat(Entries.suffice(Entries.biased(pack(first)), pack(wanted)))
          .isEqualTo(kinds().allMatch(kind -> wanted[kind] == 0 || first[kind] >= 1));
    }
  }

  @Test
  void aLiftedLimitLeavesTheOthersAlone() {
    long limits = Entries.with(pack(5, -1, 7, 0), Entries.INT_REGISTER, Limits.NONE);

    assertThat(unpack(limits)).containsExactly(5, -1, Entries.UNLIMITED, 0);
  }

  @Test
  void theLargestMachineFitsInACount() {
    long own = (long) CoreSettings.MOST_THREADS * RegisterSettings.PER_THREAD;

    assertThat(
            List.of(
                CoreSettings.ROB.max(),
                CoreSettings.ISSUE_QUEUE.max(),
                CoreSettings.LSQ.max(),
                RegisterSettings.INT.total().max(),
                RegisterSettings.INT.rename().max() + own))
        .allMatch(size -> size < Entries.UNLIMITED);
  }

  private static IntStream kinds() {
    return IntStream.range(0, ONES.length);
  }

  private static int[] draw(Random random) {
    return kinds().map(kind -> EDGES[random.nextInt(EDGES.length)]).toArray();
  }

  private static long pack(int... counts) {
    return kinds().mapToLong(kind -> counts[kind] * ONES[kind]).sum();
  }

  private static int[] unpack(long entries) {
    return Arrays.stream(ONES).mapToInt(one -> Entries.count(entries, one)).toArray();
  }
}
