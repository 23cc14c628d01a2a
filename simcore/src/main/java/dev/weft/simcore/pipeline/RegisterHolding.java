package dev.weft.simcore.pipeline;

import java.util.Map;

/** One thread's part of a register file, and the results that it has renamed there. */
final class RegisterHolding extends Holding {
  // Each result is written unless it is squashed first.
  long renamed;
  long squashedUnwritten;

  long renamedAt = Integer.MIN_VALUE;

  /** Only a {@link PlainRenamer} draws on the pool. Any other says itself what is to be had. */
  RegisterHolding(Clock clock, Pool pool) {
    super(clock, pool);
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
