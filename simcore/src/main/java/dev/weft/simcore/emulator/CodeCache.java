package dev.weft.simcore.emulator;

import dev.weft.simcore.isa.FloatUnit;
import java.util.ArrayList;
import java.util.List;

/** The regions translated for one address space. Each hangs on the block at its entry. */
final class CodeCache {
  /** Beyond this, all are dropped and those still hot are translated again. */
  static final int MOST_REGIONS = 4096;

  private final List<Region> regions = new ArrayList<>();
  private boolean counting;

  int size() {
    return regions.size();
  }

  /** Chooses between regions that count their nodes' runs and faster ones that do not. */
  void setCounting(boolean wanted) {
    if (wanted != counting) {
      forget(0, Pages.END);
      counting = wanted;
    }
  }

  void translate(GuestMemory memory, Block entry, FloatUnit floatUnit) {
    if (regions.size() == MOST_REGIONS) {
      forget(0, Pages.END);
    }
    Region region = Translator.translate(new RegionPlan(memory, entry), floatUnit, counting);
    entry.region = region;
    regions.add(region);
  }

  /** Drops the regions that have code on the pages from {@code start} up to {@code end}. */
  void forget(long start, long end) {
    regions.removeIf(
        region -> {
          boolean stale = region.plan.touches(start, end);
          if (stale) {
            region.plan.nodes().get(0).block().startAfresh();
          }
          return stale;
        });
  }
}
