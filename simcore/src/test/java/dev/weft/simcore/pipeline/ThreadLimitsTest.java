package dev.weft.simcore.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.linux.Launch;
import dev.weft.simcore.testing.Bench;
import dev.weft.simcore.testing.Guests;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With early release a thread can hold fewer registers than its own, which counts as negative. */
class ThreadLimitsTest {
  private static final int RENAME_REGISTERS = 100;
  private static final byte[] PROGRAM = Guests.assembly("nop");

  private final Structures core =
      new Structures(
          Bench.of("registers.eachRename=" + RENAME_REGISTERS).configuration().seams(1),
          List.of(GuestProcess.start(Launch.of(PROGRAM))));
  private final ThreadContext thread = core.threads[0];
  private final Limits limits = new ThreadLimits(core);

  @ParameterizedTest
  @CsvSource({
    "7, 8, false",
    "8, 8, true",
    "-1, 0, false",
    "0, 0, true",
    "100, " + Limits.NONE + ", false",
    "-2, " + Limits.NONE + ", false",
    "-31, " + Limits.NONE + ", false"
  })
  void aLimitBindsOnceThatManyAreHeld(int held, int limit, boolean binds) {
    for (RegisterClass file : RegisterClass.BOTH) {
      core.access.registersHeld(0, file).count(held);
      limits.gateFetch(0, file.resource(), limit);
      limits.cap(0, file.resource(), limit);

      assertThat(thread.ifKeptFromFetching(0) != 0).as("fetch gate").isEqualTo(binds);
      assertThat(thread.holding(file.resource()).room())
          .isEqualTo(Math.min(limit, RENAME_REGISTERS) - held);

      limits.gateFetch(0, file.resource(), Limits.NONE);
    }
  }
}
