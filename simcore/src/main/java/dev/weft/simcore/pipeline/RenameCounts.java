package dev.weft.simcore.pipeline;

import java.util.Map;

/** The results of one class that a thread has renamed. */
final class RenameCounts {
  // Each result is written unless it is squashed first.
  long renamed;
  long squashedUnwritten;

  /** Kept up only for floating-point results, which are all that a policy asks about. */
  long renamedAt = Integer.MIN_VALUE;

  void count(int results, long now) {
    renamed += results;
    renamedAt = now;
  }

  void report(RegisterClass file, Map<String, Long> counters) {
    counters.put("renamed." + file.key(), renamed);
    counters.put("registerWrites." + file.key(), renamed - squashedUnwritten);
  }
}
