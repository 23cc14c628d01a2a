package dev.weft.simcore.emulator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The regions translated for one address space. Each hangs on the places at which it is entered.
 */
final class CodeCache {
  /** Beyond this, the quarter that has gone unused for longest is dropped. */
  static final int MOST_REGIONS = 4096;

  private final List<Region> regions = new ArrayList<>();
  private boolean counting;

  /** Waits for the first region, which most copies of an address space never have. */
  private @Nullable RegionChain chain;

  int size() {
    return regions.size();
  }

  RegionChain chain(GuestMemory memory) {
    if (chain == null) {
      chain = new RegionChain(memory);
    }
    return chain;
  }

  /** Chooses between regions that count their nodes' runs and faster ones that do not. */
  void setCounting(boolean wanted) {
    if (wanted != counting) {
      forget(0, Pages.END);
      counting = wanted;
    }
  }

  /** Drops every region if a page table has grown, and says whether it did. */
  boolean followTables(GuestMemory memory) {
    RegionContext context = chain(memory).context;
    boolean stale = !context.hasTablesOf(memory);
    if (stale) {
      forget(0, Pages.END);
      context.takeTablesOf(memory);
    }
    return stale;
  }

  void translate(GuestMemory memory, Place hot) {
    followTables(memory);
    if (regions.size() == MOST_REGIONS) {
      regions.sort(Comparator.comparingLong(region -> region.lastEntered));
      forget(Set.copyOf(regions.subList(0, MOST_REGIONS / 4))::contains);
    }
    Region region = Translator.translate(memory, hot, counting);
    for (RegionPlan.Node node : region.plan.nodes()) {
      node.place().region = region;
      node.place().entry = node.index();
    }
    regions.add(region);
    chain(memory).admit(region);
  }

  /** Drops the regions that have code on the pages from {@code start} up to {@code end}. */
  void forget(long start, long end) {
    forget(region -> region.plan.touches(start, end));
  }

  /** Drops the regions that hold a block. */
  void forget(Block block) {
    forget(region -> region.plan.touches(block.start, block.start + 1));
  }

  private void forget(Predicate<Region> isStale) {
    List<Region> stale = regions.stream().filter(isStale).toList();
    if (!stale.isEmpty()) {
      regions.removeIf(isStale);
      stale.forEach(CodeCache::unhook);
      Objects.requireNonNull(chain).forgetEntries();
    }
  }

  private static void unhook(Region region) {
    region.plan.nodes().forEach(node -> node.place().startAfresh());
  }
}
