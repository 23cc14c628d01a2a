package dev.weft.simcore.pipeline;

import java.util.concurrent.atomic.AtomicBoolean;

/** The layout of a core in the host's memory. */
final class HostHeap {
  private static final AtomicBoolean PACKED = new AtomicBoolean();

  private HostHeap() {}

  /**
   * A process's first core is built while its classes load, and their garbage leaves each of its
   * parts on a page of its own, which costs 3% in TLB misses. A running core allocates nothing, so
   * no collection would ever close the gaps.
   */
  static void packFirstCore() {
    if (!PACKED.getAndSet(true)) {
      System.gc();
    }
  }
}
