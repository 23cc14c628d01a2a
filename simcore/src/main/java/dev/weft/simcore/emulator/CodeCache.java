package dev.weft.simcore.emulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The regions translated for one address space. Each hangs on the places at which it is entered.
 */
final class CodeCache {
  /** Beyond this, all are dropped and those still hot are translated again. */
  static final int MOST_REGIONS = 4096;

  private static final int RECENT_SLOTS = 1 << 13;

  private final List<Region> regions = new ArrayList<>();
  private boolean counting;

  // Both wait for the first region, which most copies of an address space never have.
  private @Nullable RegionContext context;
  private @Nullable Place[] recent = {};

  int size() {
    return regions.size();
  }

  RegionContext context() {
    if (context == null) {
      context = RegisterFields.newContext();
      recent = new Place[RECENT_SLOTS];
    }
    return context;
  }

  /** Chooses between regions that count their nodes' runs and faster ones that do not. */
  void setCounting(boolean wanted) {
    if (wanted != counting) {
      forget(0, Pages.END);
      counting = wanted;
    }
  }

  /** The place at which a region takes over after a branch or jump to {@code pc}, if any does. */
  @Nullable Place entryAt(GuestMemory memory, long pc) {
    int slot = (int) pc >> 1 & RECENT_SLOTS - 1;
    Place place = recent[slot];
    if (place != null && place.pc == pc) {
      return place;
    }
    Block block = memory.knownBlockAt(pc);
    if (block == null || block.within(pc).region == null) {
      return null;
    }
    recent[slot] = block.within(pc);
    return recent[slot];
  }

  void translate(GuestMemory memory, Place hot) {
    if (regions.size() == MOST_REGIONS) {
      forget(0, Pages.END);
    }
    Region region = Translator.translate(memory, hot, counting);
    for (RegionPlan.Node node : region.plan.nodes()) {
      if (node.place().region == null) {
        node.place().region = region;
        node.place().entry = node.index();
      }
    }
    regions.add(region);
  }

  /** Drops the regions that have code on the pages from {@code start} up to {@code end}. */
  void forget(long start, long end) {
    forget(region -> region.plan.touches(start, end));
  }

  void forget(Block block) {
    forget(region -> region.plan.touches(block.start, block.start + 1));
  }

  private void forget(Predicate<Region> isStale) {
    List<Region> stale = regions.stream().filter(isStale).toList();
    if (!stale.isEmpty()) {
      regions.removeIf(isStale);
      stale.forEach(CodeCache::unhook);
      Arrays.fill(recent, null);
    }
  }

  private static void unhook(Region region) {
    for (RegionPlan.Node node : region.plan.nodes()) {
      if (node.place().region == region) {
        node.place().startAfresh();
      }
    }
  }
}
