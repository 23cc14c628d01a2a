package dev.weft.simcore.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.linux.Launch;
import dev.weft.simcore.testing.Bench;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArbiterTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 8})
  void itsOrderIsThatOfAListFromWhichTheServedGoToTheBack(int count) {
    ThreadContext[] threads = threads(count);
    Arbiter arbiter = new Arbiter(threads);
    List<ThreadContext> expected = new ArrayList<>(List.of(threads));

    for (int id : new Random(count).ints(200, 0, count).toArray()) {
      arbiter.moveToBack(threads[id]);
      expected.remove(threads[id]);
      expected.add(threads[id]);

      assertThat(inOrder(arbiter, (1 << count) - 1)).containsExactlyElementsOf(expected);
      assertThat(expected.stream().map(arbiter::placeOf))
          .isSorted()
          .doesNotHaveDuplicates()
          .allMatch(place -> place >= 0 && place < 1 << Arbiter.PLACE_BITS);
      assertThat(expected).allMatch(thread -> arbiter.at(arbiter.placeOf(thread)) == thread);
    }
  }

  @Test
  void anyOfEightThreadsCanBePickedOutInTheirOrder() {
    ThreadContext[] threads = threads(8);
    Arbiter arbiter = new Arbiter(threads);
    List<ThreadContext> order =
        IntStream.of(7, 0, 4, 1, 6, 2, 5, 3).mapToObj(id -> threads[id]).toList();
    order.forEach(arbiter::moveToBack);

    for (int set = 0; set < 1 << threads.length; set++) {
      int wanted = set;
      assertThat(inOrder(arbiter, set))
          .containsExactlyElementsOf(
              order.stream().filter(thread -> (wanted >> thread.id & 1) != 0).toList());
    }
  }

  private static List<ThreadContext> inOrder(Arbiter arbiter, int set) {
    List<ThreadContext> order = new ArrayList<>();
    for (long rest = arbiter.lineUp(set); rest != 0; rest = Arbiter.withoutFirst(rest)) {
      order.add(arbiter.firstOf(rest));
    }
    return order;
  }

  private static ThreadContext[] threads(int count) {
    GuestProcess program = GuestProcess.start(Launch.of(Bench.stress(1)));
    Seams seams = Bench.of("").configuration().seams(count);
    return new Structures(seams, Collections.nCopies(count, program)).threads;
  }
}
