package dev.weft.simcore.mechanism.partition;

import dev.weft.simcore.pipeline.Capacity;
import dev.weft.simcore.pipeline.Limits;
import dev.weft.simcore.pipeline.Partitioner;
import dev.weft.simcore.pipeline.Resource;

/**
 * Divides the fetch queue and ROB as one pool, and the issue queue in proportion, by stopping the
 * fetch of a thread that has reached either bound.
 */
abstract class WindowPartitioner implements Partitioner {
  final Capacity capacity;
  final Shares bounds;

  WindowPartitioner(Capacity capacity) {
    this.capacity = capacity;
    bounds = new Shares(capacity.window(), capacity.threads());
  }

  @Override
  public void impose(Limits limits) {
    for (int thread : bounds.running()) {
      limits.boundInFlight(thread, bounds.scaled(thread, bounds.pool()));
      limits.gateFetch(
          thread,
          Resource.ISSUE_QUEUE,
          bounds.scaled(thread, capacity.total(Resource.ISSUE_QUEUE)));
    }
  }

  @Override
  public double share(int thread) {
    return bounds.fraction(thread);
  }

  @Override
  public void threadLeft(int thread) {
    bounds.remove(thread);
  }
}
