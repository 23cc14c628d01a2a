package dev.weft.simcore.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClockTest {
  private static final long NOW = 10;
  private static final long LIMIT = 100;

  @ParameterizedTest
  @CsvSource({
    "0, true, 100",
    "10, true, 100",
    "11, false, 11",
    "40, false, 40",
    "500, false, 100",
    Clock.NEVER + ", false, 100"
  })
  void idleStretchEndsAtTheCycleAwaited(long cycle, boolean reached, long end) {
    Clock clock = atNow();

    assertThat(clock.hasCome(cycle)).isEqualTo(reached);
    assertThat(clock.ifCome(cycle)).isEqualTo(reached ? -1 : 0);
    assertThat(clock.reached(cycle)).isEqualTo(reached);
    assertThat(clock.advance(LIMIT)).isEqualTo(end - NOW);
  }

  private static Clock atNow() {
    Clock clock = new Clock();
    clock.advance(NOW);
    return clock;
  }
}
