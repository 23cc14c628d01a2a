package dev.weft.simcore.pipeline;

import dev.weft.simcore.emulator.GuestMemory;
import dev.weft.simcore.emulator.Mapping;
import java.util.Arrays;

/**
 * Tells whether a program may touch an address at all. An access that it may not, as wrong paths
 * often make, brings nothing into the TLB or caches. Pages found readable are remembered.
 */
final class MappedPages {
  private static final int PAGE_SHIFT = 12;

  private final long[] known = new long[1024];

  MappedPages() {
    forget();
  }

  boolean contains(GuestMemory memory, long address) {
    long page = address >>> PAGE_SHIFT;
    int slot = (int) page & (known.length - 1);
    if (known[slot] != page) {
      if (!memory.mappings().allow(address, 1, Mapping.READ)) {
        return false;
      }
      known[slot] = page;
    }
    return true;
  }

  /** To be called when the mappings may have changed. */
  void forget() {
    Arrays.fill(known, -1);
  }
}
