package dev.weft.cli;

import java.util.concurrent.atomic.AtomicReference;

/**
 * Memory set aside for saying that there is no more. A guest that has filled the heap can outlive
 * its command: its translated code holds its pages, and the JIT holds any code that it is
 * compiling.
 */
final class HeapReserve {
  private static final long LEAST = 1 << 20;
  private static final long MOST = 32 << 20;

  /** G1 cuts the heap into about so many regions, and can allocate only if a whole one is free. */
  private static final int REGIONS = 2048;

  private static final AtomicReference<byte[]> HELD = new AtomicReference<>();

  private HeapReserve() {}

  static void hold() {
    long region = Runtime.getRuntime().maxMemory() / REGIONS;
    HELD.set(new byte[(int) Math.max(LEAST, Math.min(region, MOST))]);
  }

  static void release() {
    HELD.set(null);
  }
}
