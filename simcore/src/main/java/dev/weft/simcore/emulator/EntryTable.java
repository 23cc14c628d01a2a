package dev.weft.simcore.emulator;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where regions were lately entered, by address. Every call, return or jump between regions waits
 * for this lookup, so it is direct-mapped and follows no pointer but the one to the region.
 */
final class EntryTable {
  private static final int SLOTS = 1 << 12;
  private static final int ENTRY_BITS = 16;

  /** Stands for an odd address, which no jump has. */
  private static final long EMPTY = -1;

  /** An address, and in the low bits the index of its node. */
  private final long[] tags = new long[SLOTS];

  private final @Nullable Region[] regions = new Region[SLOTS];

  EntryTable() {
    clear();
  }

  @Nullable Region regionAt(long pc) {
    return tags[slot(pc)] >>> ENTRY_BITS == pc ? regions[slot(pc)] : null;
  }

  /** For an address that has a region here. */
  int entryAt(long pc) {
    return (int) tags[slot(pc)] & (1 << ENTRY_BITS) - 1;
  }

  void add(Place place) {
    tags[slot(place.pc)] = place.pc << ENTRY_BITS | place.entry;
    regions[slot(place.pc)] = place.region;
  }

  void clear() {
    Arrays.fill(tags, EMPTY);
    Arrays.fill(regions, null);
  }

  private static int slot(long pc) {
    return (int) pc >> 1 & SLOTS - 1;
  }
}
