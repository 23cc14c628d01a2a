package dev.weft.simcore.cache;

import dev.weft.simcore.setting.Values;

/**
 * Fetches ahead of each load or store that has twice running moved by the same stride (after Chen
 * and Baer, "Effective Hardware-Based Data Prefetching for High-Performance Processors"). Strides
 * are in lines, so an instruction that walks within a line prefetches once for that line.
 */
final class StridePrefetcher {
  private static final int CONFIDENT = 2;
  private static final int MOST_CONFIDENT = 3;

  private final Cache cache;
  private final int lineShift;
  private final int degree;
  private final int distance;
  private final long[] sites;
  private final long[] lastAddresses;
  private final long[] strides;
  private final int[] confidence;

  StridePrefetcher(Values values, Cache cache) {
    this.cache = cache;
    lineShift = Integer.numberOfTrailingZeros(values.number(CacheSettings.LINE));
    degree = values.number(CacheSettings.PREFETCH_DEGREE);
    distance = values.number(CacheSettings.PREFETCH_DISTANCE);
    sites = new long[values.number(CacheSettings.PREFETCH_ENTRIES)];
    lastAddresses = new long[sites.length];
    strides = new long[sites.length];
    confidence = new int[sites.length];
  }

  /** Learns from an access by the instruction at {@code pc}, and prefetches if it has a pattern. */
  void observe(int thread, long pc, long address, long cycle) {
    long site = AddressSpaces.physical(thread, pc) >>> 1;
    int entry = (int) (site ^ site >>> 11) & (sites.length - 1);
    long stride = address - lastAddresses[entry];
    boolean newLine = (address ^ lastAddresses[entry]) >>> lineShift != 0;
    lastAddresses[entry] = address;
    if (sites[entry] != site) {
      sites[entry] = site;
      confidence[entry] = 0;
      strides[entry] = 0;
    } else if (stride != 0) {
      learn(entry, stride);
      if (newLine && confidence[entry] >= CONFIDENT) {
        prefetch(thread, address, strides[entry], cycle);
      }
    }
  }

  private void learn(int entry, long stride) {
    if (stride == strides[entry]) {
      confidence[entry] = Math.min(MOST_CONFIDENT, confidence[entry] + 1);
    } else if (confidence[entry] > 1) {
      confidence[entry]--;
    } else {
      strides[entry] = stride;
      confidence[entry] = 1;
    }
  }

  private void prefetch(int thread, long address, long stride, long cycle) {
    long step =
        Math.abs(stride) >> lineShift == 0 ? (long) Long.signum(stride) << lineShift : stride;
    for (int ahead = distance; ahead < distance + degree; ahead++) {
      cache.prefetch(AddressSpaces.physical(thread, address + ahead * step), cycle);
    }
  }
}
