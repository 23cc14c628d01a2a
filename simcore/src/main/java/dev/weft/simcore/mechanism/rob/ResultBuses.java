package dev.weft.simcore.mechanism.rob;

import dev.weft.simcore.mechanism.operand.WritePorts;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.CoreSettings;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Uop;

/**
 * The buses that forward results to the issue queue, one for each slot of the width. A result that
 * is forwarded again at commit gets one only if no new result wants it.
 */
final class ResultBuses {
  /**
   * How long it waits before it books ahead, as other threads could keep the buses busy for ever.
   */
  private static final int PATIENCE = 8;

  private final CoreAccess core;
  private final WritePorts buses;
  private final Statistics.Stall lacking;

  ResultBuses(CoreAccess core) {
    this.core = core;
    buses = new WritePorts(core, 1, core.settings().number(CoreSettings.WIDTH));
    lacking = core.statistics().stall("lackingBus");
  }

  long book(Uop uop, long earliest) {
    return buses.settle(uop, 0, earliest);
  }

  void cancel(Uop uop) {
    buses.cancel(uop);
  }

  boolean canForwardLate(Result result) {
    if (result.busAt <= core.now() || buses.isFree(0, 0)) {
      return true;
    }
    result.waitingSince = Math.min(result.waitingSince, core.now());
    if (core.now() - result.waitingSince >= PATIENCE && result.busAt == Result.NEVER) {
      result.busAt = buses.bookFrom(0, core.now());
    }
    return lacking.unless(false, result.thread);
  }

  void forwardLate(Result result) {
    if (result.busAt > core.now()) {
      buses.bookFrom(0, core.now());
    }
  }
}
