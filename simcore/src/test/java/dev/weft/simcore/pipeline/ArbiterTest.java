package dev.weft.simcore.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.linux.Launch;
import dev.weft.simcore.testing.Bench;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArbiterTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 8})
  void itsOrderIsThatOfAListFromWhichTheServedGoToTheBack(int count) {
    GuestProcess program = GuestProcess.start(Launch.of(Bench.stress(1)));
    ThreadContext[] threads =
        new Structures(
                Bench.of("").configuration().seams(count), Collections.nCopies(count, program))
            .threads;
    Arbiter arbiter = new Arbiter(threads);
    List<ThreadContext> expected = new ArrayList<>(List.of(threads));

    for (int id : new Random(count).ints(200, 0, count).toArray()) {
      arbiter.moveToBack(threads[id]);
      expected.remove(threads[id]);
      expected.add(threads[id]);

      assertThat(
              LongStream.iterate(arbiter.queue(), rest -> rest != 0, Arbiter::rest)
                  .mapToObj(arbiter::firstOf))
          .containsExactlyElementsOf(expected);
    }
  }

  @Test
  void anyOfEightThreadsCanBePickedOutInTheirOrder() {
    long[] entries = {8, 1, 5, 2, 7, 3, 6, 4};
    for (int wanted = 0; wanted < 1 << entries.length; wanted++) {
      long waiting = 0x04_06_03_07_02_05_01_08L;
      long picked = 0;
      List<Long> expected = new ArrayList<>();
      for (int place = 0; place < entries.length; place++) {
        boolean isWanted = (wanted >> place & 1) != 0;
        picked = Arbiter.append(picked, waiting, isWanted ? -1 : 0);
        waiting = Arbiter.rest(waiting);
        if (isWanted) {
          expected.add(entries[place]);
        }
      }

      assertThat(LongStream.iterate(picked, rest -> rest != 0, Arbiter::rest).map(it -> it & 0xFF))
          .containsExactlyElementsOf(expected);
    }
  }
}
