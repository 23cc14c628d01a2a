package dev.weft.simcore.mechanism.window;

import dev.weft.simcore.isa.Registers;
import dev.weft.simcore.pipeline.Activation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Every logical register's {@link Home}, in a region of each thread's that no program maps. */
final class Homes {
  /** The bytes that one entry of a table of compressed tags covers. */
  static final int SPACE_BYTES = 1 << 16;

  private static final long GLOBALS = 0x7000_0000_0000L;
  private static final long WINDOWS = GLOBALS + SPACE_BYTES;

  private final long windowed;
  private final boolean sizedBySaves;
  private final Home[][] globals;
  private final List<List<Home>> slots = new ArrayList<>();

  /**
   * Lays the registers out.
   *
   * @param windowed a bit for each register that windows have
   * @param sizedBySaves whether a window has only those that its function saves, and shares the
   *     others
   * @param stagger the words by which each thread's globals follow the last one's
   */
  Homes(int threads, long windowed, boolean sizedBySaves, int stagger) {
    this.windowed = windowed;
    this.sizedBySaves = sizedBySaves;
    globals = new Home[threads][Registers.COUNT];
    for (int thread = 0; thread < threads; thread++) {
      slots.add(new ArrayList<>());
      for (int name = 1; name < Registers.COUNT; name++) {
        long address = GLOBALS + (long) Long.BYTES * (thread * stagger + rank(~windowed, name));
        globals[thread][name] = new Home(thread, address, -1, name >= Registers.FIRST_FLOAT);
      }
    }
  }

  /** The address of a window's register, where all have {@code size}. */
  static long addressOf(long base, int size, int depth, int index) {
    return base + (long) Long.BYTES * (size * depth + index);
  }

  Home of(int thread, int name, Activation window) {
    if ((windowed >>> name & 1) == 0) {
      return globals[thread][name];
    }
    return at(thread, sizedBySaves ? window.slotOf(name) : first(window) + rank(windowed, name));
  }

  /** A window's first slot. */
  int first(Activation window) {
    return sizedBySaves ? window.base() : window.depth() * Long.bitCount(windowed);
  }

  /** One more than its last. */
  int end(Activation window) {
    return sizedBySaves ? window.top() : first(window) + Long.bitCount(windowed);
  }

  Home at(int thread, int slot) {
    List<Home> own = slots.get(thread);
    while (own.size() <= slot) {
      own.add(new Home(thread, addressOf(WINDOWS, 1, own.size(), 0), own.size(), false));
    }
    return own.get(slot);
  }

  /** Gives up the homes of all a thread's windows but the root. */
  List<Home> forgetWindows(int thread) {
    List<Home> own = slots.get(thread);
    List<Home> above = own.subList(Math.min(end(Activation.ROOT), own.size()), own.size());
    List<Home> forgotten = List.copyOf(above);
    above.clear();
    return forgotten;
  }

  /** All of a thread's that have been asked for. */
  List<Home> all(int thread) {
    return Stream.concat(Arrays.stream(globals[thread]).skip(1), slots.get(thread).stream())
        .toList();
  }

  private static int rank(long set, int name) {
    return Long.bitCount(set & (1L << name) - 1);
  }
}
