package dev.weft.simcore.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.linux.Launch;
import dev.weft.simcore.simulation.ThreadWork;

/** Runs a program on the functional model, and on the timing core under its commit check. */
public final class BothModels {
  private static final Bench CORE = Bench.of("");

  private BothModels() {}

  /** Returns the finished process, once the two models are seen to agree on it. */
  public static GuestProcess run(Launch launch) {
    GuestProcess functional = Guests.run(launch);
    GuestProcess timed = onCore(launch);
    assertThat(timed.hart().exited()).isTrue();
    assertThat(timed.hart().exitCode()).isEqualTo(functional.hart().exitCode());
    assertThat(timed.hart().state()).isEqualTo(functional.hart().state());
    assertThat(timed.stdout()).isEqualTo(functional.stdout());
    assertThat(timed.stderr()).isEqualTo(functional.stderr());
    assertThat(timed.unsupportedSystemCalls()).isEqualTo(functional.unsupportedSystemCalls());
    return functional;
  }

  /** Runs a program to its end on the timing core alone. */
  public static GuestProcess onCore(Launch launch) {
    GuestProcess process = GuestProcess.start(launch);
    long committed = CORE.run(new ThreadWork(process, 0, ThreadWork.WHOLE)).instructions();
    assertThat(committed).isEqualTo(process.hart().instructions());
    return process;
  }
}
