package dev.weft.simcore.emulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Tells an observer how many instructions ran in each basic block, whether interpreted or
 * translated.
 */
final class BlockProfile {
  private final BlockObserver observer;
  private final List<Region> counted = new ArrayList<>();

  // The basic block that has begun and not ended.
  private long open;
  private long unreported;

  BlockProfile(BlockObserver observer, long pc) {
    this.observer = observer;
    open = pc;
  }

  /** Where the last branch or jump led. */
  long basicBlock() {
    return open;
  }

  void ran(long instructions) {
    unreported += instructions;
  }

  /** What follows belongs to the basic block at {@code pc}. */
  void begin(long pc) {
    report(open, unreported);
    unreported = 0;
    open = pc;
  }

  void entered(Region region) {
    if (!region.hasCounts) {
      region.hasCounts = true;
      counted.add(region);
    }
  }

  void finish() {
    begin(open);
    for (Region region : counted) {
      for (RegionPlan.Node node : region.plan.nodes()) {
        report(node.place().basicBlock, region.counts[node.index()] * node.block().length);
      }
      Arrays.fill(region.counts, 0);
      region.hasCounts = false;
    }
  }

  private void report(long pc, long instructions) {
    for (long left = instructions; left > 0; left -= Integer.MAX_VALUE) {
      observer.block(pc, (int) Math.min(left, Integer.MAX_VALUE));
    }
  }
}
