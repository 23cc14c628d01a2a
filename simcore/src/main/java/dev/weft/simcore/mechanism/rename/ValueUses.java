package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.Statistics;
import java.util.stream.Stream;

/** Counts how soon one thread's values are redefined and how often they are read. */
final class ValueUses {
  private long results;
  private long shortLived;
  private long committed;
  private long redefinedAtCommit;

  /** Those without a consumer, with one, and with more. */
  private final long[] byConsumers = new long[3];

  /** One for each thread. */
  static ValueUses[] of(CoreAccess core) {
    ValueUses[] uses =
        Stream.generate(ValueUses::new).limit(core.threads()).toArray(ValueUses[]::new);
    Statistics statistics = core.statistics();
    statistics.derive("values.written", thread -> uses[thread].results);
    statistics.derive("values.shortLived", thread -> uses[thread].shortLived);
    statistics.derive("values.committed", thread -> uses[thread].committed);
    statistics.derive("values.redefinedAtCommit", thread -> uses[thread].redefinedAtCommit);
    statistics.derive("values.unused", thread -> uses[thread].byConsumers[0]);
    statistics.derive("values.singleUse", thread -> uses[thread].byConsumers[1]);
    return uses;
  }

  void written(Value result) {
    results++;
    shortLived += result.redefined ? 1 : 0;
  }

  void committed(Value result, Value replaced) {
    committed++;
    redefinedAtCommit += result.redefined ? 1 : 0;
    byConsumers[Math.min(2, replaced.earlierConsumers + replaced.consumers)]++;
  }
}
