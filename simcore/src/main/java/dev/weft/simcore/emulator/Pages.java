package dev.weft.simcore.emulator;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Pages of 4 KiB, in a 256 GiB address space, which is a user's half of Sv39. A page is an array of
 * little-endian words, since reaching into one takes far less code than a view of bytes does, and
 * the JIT inlines only so much into a translated region.
 */
public final class Pages {
  static final int BITS = 12;
  public static final int SIZE = 1 << BITS;

  static final int WORDS = SIZE / Long.BYTES;

  /** The first address past the address space. */
  public static final long END = 1L << 38;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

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

  static boolean fitsOnePage(long address, int size) {
    return offset(address) <= SIZE - size;
  }

  static boolean fitsOneWord(long address, int size) {
    return ((int) address & Long.BYTES - 1) + size <= Long.BYTES;
  }

  /** Reads 1 to 8 bytes that fit a word, zero-extended. */
  static long getAligned(long[] page, long address, int size) {
    return page[offset(address) / Long.BYTES] >>> (int) address * Byte.SIZE & mask(size);
  }

  /** Reads 1 to 8 bytes that fit the page, zero-extended. */
  static long get(long[] page, long address, int size) {
    int word = offset(address) / Long.BYTES;
    int shift = (int) address * Byte.SIZE & (Long.SIZE - 1);
    long bytes = page[word] >>> shift;
    if (shift + size * Byte.SIZE > Long.SIZE) {
      bytes |= page[word + 1] << -shift;
    }
    return bytes & mask(size);
  }

  /** Writes 1 to 8 bytes that fit the page. */
  static void set(long[] page, long address, int size, long value) {
    int word = offset(address) / Long.BYTES;
    int shift = (int) address * Byte.SIZE & (Long.SIZE - 1);
    long mask = mask(size);
    page[word] = page[word] & ~(mask << shift) | (value & mask) << shift;
    if (shift + size * Byte.SIZE > Long.SIZE) {
      page[word + 1] = page[word + 1] & ~(mask >>> -shift) | (value & mask) >>> -shift;
    }
  }

  static void copyOut(long[] page, int offset, byte[] into, int from, int count) {
    int done = 0;
    for (; done + Long.BYTES <= count; done += Long.BYTES) {
      LONGS.set(into, from + done, get(page, offset + done, Long.BYTES));
    }
    for (; done < count; done++) {
      into[from + done] = (byte) get(page, offset + done, 1);
    }
  }

  static void copyIn(byte[] bytes, int from, long[] page, int offset, int count) {
    int done = 0;
    for (; done + Long.BYTES <= count; done += Long.BYTES) {
      set(page, offset + done, Long.BYTES, (long) LONGS.get(bytes, from + done));
    }
    for (; done < count; done++) {
      set(page, offset + done, 1, bytes[from + done]);
    }
  }

  static long mask(int size) {
    return -1L >>> -Byte.SIZE * size;
  }
}
