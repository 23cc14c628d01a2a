package dev.weft.simcore.emulator;

import org.jspecify.annotations.Nullable;

/** Passes control from region to region, while the registers stay in their context. */
final class RegionChain {
  /** A chain ends after this many instructions, so that the JIT can replace its loop. */
  private static final int LONGEST = 1 << 20;

  final RegionContext context = RegisterFields.newContext();

  private final EntryTable entries = new EntryTable();
  private final GuestMemory memory;
  private long age;
  private int executed;
  private RegionPlan.@Nullable Site stop;

  RegionChain(GuestMemory memory) {
    this.memory = memory;
  }

  /** The instructions that the last run executed, in nodes that ran to their end. */
  int executed() {
    return executed;
  }

  /** The site before which the last run stopped, unless it ended on a branch or jump. */
  RegionPlan.@Nullable Site stop() {
    return stop;
  }

  /** Notes a region that is new. */
  void admit(Region region) {
    // Each region must be looked up again, which shows those that are still in use.
    forgetEntries();
    region.lastEntered = ++age;
  }

  void forgetEntries() {
    entries.clear();
  }

  /**
   * Runs fewer than {@code max} instructions, which must exceed the first region's reach, and gives
   * the next PC.
   */
  long run(Region first, int firstEntry, long max, @Nullable BlockProfile profile) {
    int most = (int) Math.min(max, LONGEST);
    first.lastEntered = age;
    Region region = first;
    int entry = firstEntry;
    int done = 0;
    while (true) {
      if (profile != null) {
        profile.entered(region);
      }
      long next = region.run(entry);
      done += context.executed;
      Region following = regionAt(next);
      if (following == null || following.reach >= most - done) {
        executed = done;
        stop = Region.isStop(next) ? region.siteOf(next) : null;
        return stop == null ? next : stop.pc();
      }
      region = following;
      entry = entries.entryAt(next);
    }
  }

  private @Nullable Region regionAt(long next) {
    Region region = entries.regionAt(next);
    return region != null || Region.isStop(next) ? region : lookUp(next);
  }

  private @Nullable Region lookUp(long pc) {
    Block block = memory.knownBlockAt(pc);
    Place place = block == null ? null : block.within(pc);
    if (place == null || place.region == null) {
      return null;
    }
    entries.add(place);
    place.region.lastEntered = age;
    return place.region;
  }
}
