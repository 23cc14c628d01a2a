package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.pipeline.Statistics;

/** Counts how soon values are redefined and how often they are read. */
final class ValueUses {
  private final Statistics.Counter results;
  private final Statistics.Counter shortLived;
  private final Statistics.Counter committed;
  private final Statistics.Counter redefinedAtCommit;
  private final Statistics.Counter unused;
  private final Statistics.Counter singleUse;

  ValueUses(Statistics statistics) {
    results = statistics.counter("values.written");
    shortLived = statistics.counter("values.shortLived");
    committed = statistics.counter("values.committed");
    redefinedAtCommit = statistics.counter("values.redefinedAtCommit");
    unused = statistics.counter("values.unused");
    singleUse = statistics.counter("values.singleUse");
  }

  void written(Value result) {
    results.add(result.thread);
    shortLived.addIf(result.thread, result.redefined);
  }

  void committed(Value result, Value replaced) {
    int consumers = replaced.earlierConsumers + replaced.consumers;
    committed.add(result.thread);
    redefinedAtCommit.addIf(result.thread, result.redefined);
    unused.addIf(result.thread, consumers == 0);
    singleUse.addIf(result.thread, consumers == 1);
  }
}
