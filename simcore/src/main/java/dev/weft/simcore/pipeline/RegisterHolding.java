package dev.weft.simcore.pipeline;

import java.util.Map;

/** One thread's part of a register file, and the results that it has renamed there. */
final class RegisterHolding extends Holding {
  // Each result is written unless it is squashed first.
  long renamed;
  long squashedUnwritten;

  long renamedAt = Integer.MIN_VALUE;

  /** Whether a register is to be had is for the renamer to say, so the pool has no end. */
  RegisterHolding(Clock clock) {
    super(clock, new Pool(UNLIMITED));
  }

  void countRenamed() {
    renamed++;
    renamedAt = clock.now();
  }

  void report(RegisterClass file, Map<String, Long> counters) {
    counters.put("renamed." + file.key(), renamed);
    counters.put("registerWrites." + file.key(), renamed - squashedUnwritten);
  }
}
