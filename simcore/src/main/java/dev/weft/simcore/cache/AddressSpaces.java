package dev.weft.simcore.cache;

/** Places each thread's virtual addresses in a physical range of its own. */
final class AddressSpaces {
  static final int MOST_THREADS = 8;
  static final int PAGE_BYTES = 4096;

  private static final int THREAD_SHIFT = 48;
  private static final long OFFSET_MASK = (1L << THREAD_SHIFT) - 1;

  /**
   * An odd number of pages, so that the threads' stacks and code do not all fall on the same sets.
   */
  private static final long STAGGER = 0x9E37L * PAGE_BYTES;

  private AddressSpaces() {}

  static long physical(int thread, long address) {
    return (long) thread << THREAD_SHIFT | (address + thread * STAGGER) & OFFSET_MASK;
  }

  static int threadOf(long physical) {
    return (int) (physical >>> THREAD_SHIFT) & (MOST_THREADS - 1);
  }
}
