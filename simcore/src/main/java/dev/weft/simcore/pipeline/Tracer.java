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

  // By instruction id.
  private final long[] dispatchedAt;
  private final long[] issuedAt;

  private boolean on;
  private long from = Clock.NEVER;
  private long until = Clock.NEVER;

  Tracer(Values values, Clock clock, Completions completions, int uops) {
    dispatchedAt = new long[uops];
    issuedAt = new long[uops];
    this.clock = clock;
    this.completions = completions;
    depth = values.number(CoreSettings.DEPTH);
  }

  void watch(long firstCycle, long cycles) {
    on = true;
    from = firstCycle;
    until = firstCycle + cycles;
  }

  /** Whether the stages should report to it. */
  boolean isOn() {
    return on;
  }

  /** The instructions from {@code first} on have just been dispatched. */
  void dispatched(Window window, long first) {
    for (long sequence = first; sequence < window.dispatched; sequence++) {
      dispatchedAt[window.at(sequence).id] = clock.now();
      issuedAt[window.at(sequence).id] = Clock.NEVER;
    }
  }

  void issued(Uop uop) {
    issuedAt[uop.id] = clock.now();
  }

  /** The instructions from {@code first} on are about to be squashed. */
  void squashed(Window window, long first) {
    for (long sequence = window.tail - 1; sequence >= first; sequence--) {
      left(window.at(sequence), false);
    }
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
            dispatched ? dispatchedAt[uop.id] : Clock.NEVER,
            dispatched ? issuedAt[uop.id] : Clock.NEVER,
            finishedAt <= clock.now() ? finishedAt : Clock.NEVER,
            clock.now(),
            committed,
            renamed
                ? List.of(uop.source1.number(), uop.source2.number(), uop.source3.number())
                : List.of(),
            (renamed ? uop.destination : Tag.ZERO).number()));
  }

  boolean isDoneWith(Window window) {
    return clock.now() >= until
        && (window.head == window.tail || window.oldest.dispatchAt - depth >= until);
  }

  List<Passage> passages() {
    return List.copyOf(passages);
  }
}
