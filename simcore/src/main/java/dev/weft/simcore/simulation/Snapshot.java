package dev.weft.simcore.simulation;

import dev.weft.simcore.pipeline.Core;
import java.util.SortedMap;
import java.util.TreeMap;

/** Counters at one moment. */
record Snapshot(long cycle, long committed, SortedMap<String, Long> counters) {
  static Snapshot of(Core core, int thread) {
    return new Snapshot(core.cycles(), core.committed(thread), core.counters(thread));
  }

  /** What has happened since {@code earlier}. */
  Snapshot since(Snapshot earlier) {
    SortedMap<String, Long> difference = new TreeMap<>(counters);
    earlier.counters.forEach((name, count) -> difference.merge(name, -count, Long::sum));
    return new Snapshot(cycle - earlier.cycle, committed - earlier.committed, difference);
  }
}
