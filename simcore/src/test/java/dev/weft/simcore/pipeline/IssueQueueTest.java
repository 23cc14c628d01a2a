package dev.weft.simcore.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.linux.Launch;
import dev.weft.simcore.testing.Bench;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IssueQueueTest {
  private final Structures core =
      new Structures(
          Bench.of("").configuration().seams(1),
          List.of(GuestProcess.start(Launch.of(Bench.stress(1)))));
  private final IssueQueue queue = core.issueQueue;
  private final Tag[] tags = Stream.generate(this::pending).limit(3).toArray(Tag[]::new);
  private int entered;

  @ParameterizedTest
  @CsvSource({"0,1,2", "0,2,1", "1,0,2", "1,2,0", "2,0,1", "2,1,0"})
  void anInstructionIsReadyOnceItsLastTagIs(int first, int second, int last) {
    Uop uop = enter(tags[0], tags[1], tags[2]);

    assertThat(wokenBy(tags[first])).isEmpty();
    assertThat(wokenBy(tags[second])).isEmpty();
    assertThat(wokenBy(tags[last])).containsExactly(uop);
  }

  @Test
  void oneThatNamesATagTwiceIsWokenOnce() {
    Uop uop = enter(tags[0], tags[0], Tag.ZERO);

    assertThat(wokenBy(tags[0])).containsExactly(uop);
  }

  @Test
  void aTagThatIsWithheldAgainHoldsUpOnlyLaterInstructions() {
    Uop earlier = enter(tags[0], tags[1], Tag.ZERO);
    assertThat(wokenBy(tags[1])).isEmpty();
    queue.withhold(tags[1]);
    Uop later = enter(tags[0], tags[1], Tag.ZERO);

    assertThat(wokenBy(tags[0])).containsExactly(earlier);
    assertThat(wokenBy(tags[1])).containsExactly(later);
  }

  @Test
  void aSquashedInstructionLeavesTheOthersWaitingInOrderOfAge() {
    Uop oldest = enter(tags[0], tags[1], Tag.ZERO);
    Uop middle = enter(tags[1], Tag.ZERO, Tag.ZERO);
    Uop youngest = enter(tags[0], tags[1], Tag.ZERO);
    assertThat(wokenBy(tags[0])).isEmpty();

    queue.squash(youngest);

    assertThat(wokenBy(tags[1])).containsExactly(oldest, middle);
  }

  private Tag pending() {
    Tag tag = new Tag(0);
    queue.withhold(tag);
    return tag;
  }

  private Uop enter(Tag first, Tag second, Tag third) {
    Uop uop = core.uops[entered++];
    queue.add(uop, first, second, third);
    return uop;
  }

  private List<Uop> wokenBy(Tag tag) {
    queue.valueReady(tag, 0);
    List<Uop> woken = new ArrayList<>();
    for (Uop uop = queue.ready.takeCandidates(); uop != null; uop = uop.nextInLine) {
      woken.add(uop);
    }
    return woken;
  }
}
