package dev.weft.simcore.guide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.catalog.Policy;
import dev.weft.simcore.simulation.ThreadResult;
import dev.weft.simcore.testing.Bench;
import dev.weft.simcore.testing.Recorded;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The policy in docs/new-policy.md is {@link QueueCap}, which sees only what is public. */
class GuideTest {
  @Test
  void guideShowsTheClassThatIsCompiled() throws IOException {
    String source =
        Files.readString(
            Recorded.ROOT.resolve("simcore/src/test/java/dev/weft/simcore/guide/QueueCap.java"));
    assertThat(Recorded.ROOT.resolve("docs/new-policy.md"))
        .content()
        .contains(source.substring(source.indexOf("/**")));
  }

  @Test
  void threadThatWouldFillTheQueueHoldsAQuarterOfIt() {
    Policy policy = Policy.of(List.of(QueueCap.MECHANISM)).with("queue-cap", "percent", "25");
    ThreadResult thread =
        new Bench(Bench.of("iq.entries=80").machine(), policy)
            .run(Bench.loop("li a1, 1", "div a0, a0, a1\n".repeat(50), 100));
    assertThat((double) thread.counters().get("occupancy.iq") / thread.cycles())
        .isBetween(19.0, 20.0);
  }
}
