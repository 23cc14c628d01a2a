package dev.weft.simcore.emulator;

/** The arithmetic of 4 KiB pages in a 256 GiB address space, which is a user's half of Sv39. */
public final class Pages {
  static final int BITS = 12;
  public static final int SIZE = 1 << BITS;

  /** The first address past the address space. */
  public static final long END = 1L << 38;

  private Pages() {}

  public static long floor(long address) {
    return address & -SIZE;
  }

  public static long ceiling(long address) {
    return floor(address + SIZE - 1);
  }

  public static int offset(long address) {
    return (int) address & (SIZE - 1);
  }

  /** Whether a range of any two numbers lies inside the address space. */
  public static boolean inAddressSpace(long start, long length) {
    return start >= 0 && length >= 0 && start <= END && length <= END - start;
  }

  static long number(long address) {
    return address >>> BITS;
  }
}
