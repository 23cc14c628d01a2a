package dev.weft.simcore.emulator;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Pages of 4 KiB, held as byte arrays, in a 256 GiB address space, which is a user's half of Sv39.
 */
public final class Pages {
  static final int BITS = 12;
  public static final int SIZE = 1 << BITS;

  /** The first address past the address space. */
  public static final long END = 1L << 38;

  private static final VarHandle SHORTS = view(short[].class);
  private static final VarHandle INTS = view(int[].class);
  private static final VarHandle LONGS = view(long[].class);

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

  static long getLong(byte[] page, long address) {
    return (long) LONGS.get(page, offset(address));
  }

  static int getInt(byte[] page, long address) {
    return (int) INTS.get(page, offset(address));
  }

  /** Reads 1 to 8 bytes that fit the page, zero-extended. */
  static long get(byte[] page, long address, int size) {
    // One wide read and two shifts cost less than a branch on the size that the host mispredicts.
    int offset = offset(address);
    int start = Math.min(offset, SIZE - Long.BYTES);
    long bytes = (long) LONGS.get(page, start) >>> (Byte.SIZE * (offset - start));
    return bytes & (-1L >>> (Long.SIZE - Byte.SIZE * size));
  }

  /** Writes 1, 2, 4 or 8 bytes that fit the page. */
  static void set(byte[] page, long address, int size, long value) {
    if (size == Long.BYTES) {
      LONGS.set(page, offset(address), value);
    } else if (size == Integer.BYTES) {
      INTS.set(page, offset(address), (int) value);
    } else if (size == Short.BYTES) {
      SHORTS.set(page, offset(address), (short) value);
    } else {
      page[offset(address)] = (byte) value;
    }
  }

  private static VarHandle view(Class<?> arrayType) {
    return MethodHandles.byteArrayViewVarHandle(arrayType, ByteOrder.LITTLE_ENDIAN);
  }
}
