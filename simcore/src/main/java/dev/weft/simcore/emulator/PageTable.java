package dev.weft.simcore.emulator;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The pages that one kind of access may use with no further check, in a flat array by page number.
 * It is only a cache: it starts empty and grows to the highest page entered, which stays cheap
 * because a process is laid out from the bottom of its address space.
 */
final class PageTable {
  /** Covers 32 GiB. Pages above that always take the slow path. */
  static final int MAX_ENTRIES = 1 << 23;

  private long[][] pages = new long[0][];

  /** The page that holds all of an access, if it is here. */
  long @Nullable [] find(long address, int size) {
    return find(pages, address, size);
  }

  /** The same, but null too if the access leaves its word. */
  long @Nullable [] findAligned(long address, int size) {
    long number = Pages.number(address);
    return number < pages.length && Pages.fitsOneWord(address, size) ? pages[(int) number] : null;
  }

  static long @Nullable [] find(long[][] table, long address, int size) {
    long number = Pages.number(address);
    return number < table.length && Pages.fitsOnePage(address, size) ? table[(int) number] : null;
  }

  /** The table itself, for translated code. It is replaced only in order to grow. */
  long[][] pages() {
    return pages;
  }

  /** Grows the table to a power of two of at least this length. */
  void growToPowerOfTwo(int leastLength) {
    int length = Integer.highestOneBit(2 * Math.max(1, Math.max(leastLength, pages.length)) - 1);
    pages = Arrays.copyOf(pages, length);
  }

  void enter(long address, long[] page) {
    long number = Pages.number(address);
    if (number < MAX_ENTRIES) {
      if (number >= pages.length) {
        pages = Arrays.copyOf(pages, lengthFor(number));
      }
      pages[(int) number] = page;
    }
  }

  /** Removes the pages from start up to end, both on page boundaries. */
  void remove(long start, long end) {
    Arrays.fill(pages, clamp(start), clamp(end), null);
  }

  void clear() {
    Arrays.fill(pages, null);
  }

  /** A length that has room for the page, with some to spare so that growing is rare. */
  static int lengthFor(long number) {
    return (int) Math.min(number + number / 8 + 64, MAX_ENTRIES);
  }

  private int clamp(long address) {
    return (int) Math.min(Pages.number(address), pages.length);
  }
}
