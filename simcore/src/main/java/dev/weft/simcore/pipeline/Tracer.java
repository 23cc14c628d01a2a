package dev.weft.simcore.pipeline;

import dev.weft.simcore.setting.Values;
import java.util.ArrayList;
import java.util.List;

/**
 * Collects the {@link Passage} of every instruction that is fetched in a window of cycles. It
 * changes nothing.
 */
final class Tracer {
  private final Clock clock;
  private final Completions completions;
  private final int depth;
  private final List<Passage> passages = new ArrayList<>();
  private long from = Clock.NEVER;
  private long until = Clock.NEVER;

  Tracer(Values values, Clock clock, Completions completions) {
    this.clock = clock;
    this.completions = completions;
    depth = values.number(CoreSettings.DEPTH);
  }

  void watch(long firstCycle, long cycles) {
    from = firstCycle;
    until = firstCycle + cycles;
  }

  /** Whether instructions that leave the pipeline now can be of interest. */
  boolean isOn() {
    return clock.now() >= from;
  }

  void left(Uop uop, boolean committed) {
    long fetchedAt = uop.dispatchAt - depth;
    if (fetchedAt < from || fetchedAt >= until) {
      return;
    }
    boolean dispatched = uop.sequence < uop.context.window.dispatched;
    boolean renamed = dispatched && !uop.runsAlone();
    long finishedAt =
        dispatched && uop.commitAt != Clock.NEVER
            ? uop.commitAt - completions.commitAfter(0)
            : Clock.NEVER;
    passages.add(
        new Passage(
            uop.thread(),
            uop.sequence,
            uop.pc,
            uop.instruction,
            fetchedAt,
            dispatched ? uop.dispatchedAt : Clock.NEVER,
            dispatched && uop.issuedAt > uop.dispatchedAt ? uop.issuedAt : Clock.NEVER,
            finishedAt <= clock.now() ? finishedAt : Clock.NEVER,
            clock.now(),
            committed,
            renamed ? List.of(uop.source1, uop.source2, uop.source3) : List.of(),
            renamed ? uop.destination : Renamer.ZERO));
  }

  List<Passage> passages() {
    return List.copyOf(passages);
  }
}
