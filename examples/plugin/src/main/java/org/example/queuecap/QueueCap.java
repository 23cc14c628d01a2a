package org.example.queuecap;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.Capacity;
import dev.weft.simcore.pipeline.Limiter;
import dev.weft.simcore.pipeline.Limits;
import dev.weft.simcore.pipeline.Resource;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.Values;
import java.util.List;
import java.util.Map;

/** Lets no thread hold more than a part of the issue queue. */
final class QueueCap implements Limiter {
  static final Setting PERCENT =
      Setting.count("percent", 50, 1, 100, "percent", "The most that one thread may hold.");

  static final Mechanism MECHANISM =
      new Mechanism(
          "queue-cap",
          Slot.PARTITIONER,
          1,
          List.of(),
          "A thread cannot dispatch beyond its part of the issue queue.",
          List.of(PERCENT),
          new Mechanism.Example("smt-8wide", Map.of(), "queue-cap", "icount"),
          (seams, parameters, capacity) -> seams.withLimiter(new QueueCap(parameters, capacity)));

  private final int threads;
  private final int entries;

  private QueueCap(Values parameters, Capacity capacity) {
    threads = capacity.threads();
    entries = Math.max(1, capacity.total(Resource.ISSUE_QUEUE) * parameters.number(PERCENT) / 100);
  }

  @Override
  public void impose(Limits limits) {
    for (int thread = 0; thread < threads; thread++) {
      limits.cap(thread, Resource.ISSUE_QUEUE, entries);
    }
  }
}
